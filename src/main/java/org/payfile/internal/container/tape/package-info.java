/** Tape images and their labels. */
@NullMarked
package org.payfile.internal.container.tape;

import org.jspecify.annotations.NullMarked;
