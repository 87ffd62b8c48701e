/** Workbooks. Reading needs Apache POI, which only {@code Workbooks} may be reached without. */
@NullMarked
package org.payfile.internal.sheet;

import org.jspecify.annotations.NullMarked;
