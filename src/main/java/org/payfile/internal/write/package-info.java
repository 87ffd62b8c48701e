/** From values to checked lines. */
@NullMarked
package org.payfile.internal.write;

import org.jspecify.annotations.NullMarked;
