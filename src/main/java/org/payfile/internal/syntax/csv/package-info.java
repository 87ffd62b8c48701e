/** Delimited rows and their headings. */
@NullMarked
package org.payfile.internal.syntax.csv;

import org.jspecify.annotations.NullMarked;
