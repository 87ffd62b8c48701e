/** Workbooks. Only this package uses Apache POI. */
@NullMarked
package org.payfile.internal.container.sheet;

import org.jspecify.annotations.NullMarked;
