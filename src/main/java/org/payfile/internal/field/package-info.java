/** From cells to checked values, and back. */
@NullMarked
package org.payfile.internal.field;

import org.jspecify.annotations.NullMarked;
