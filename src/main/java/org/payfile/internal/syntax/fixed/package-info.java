/** Lines whose cells have fixed widths. */
@NullMarked
package org.payfile.internal.syntax.fixed;

import org.jspecify.annotations.NullMarked;
