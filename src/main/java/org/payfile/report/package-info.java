/** Reports as text, JSON, CSV and HTML, for a program to show or store. */
@NullMarked
package org.payfile.report;

import org.jspecify.annotations.NullMarked;
