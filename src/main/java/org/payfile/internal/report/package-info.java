/** Reports as text, JSON, CSV and HTML, made from the public API alone. */
@NullMarked
package org.payfile.internal.report;

import org.jspecify.annotations.NullMarked;
