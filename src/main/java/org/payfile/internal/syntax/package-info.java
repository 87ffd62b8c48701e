/** From bytes to lines and cells, and back. A syntax yields offsets, never strings. */
@NullMarked
package org.payfile.internal.syntax;

import org.jspecify.annotations.NullMarked;
