/** Extension points: checks, functions and field types that layouts use by name. */
@NullMarked
package org.payfile.spi;

import org.jspecify.annotations.NullMarked;
