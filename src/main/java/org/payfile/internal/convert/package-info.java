/** Records carried from another layout or from a user's table. */
@NullMarked
package org.payfile.internal.convert;

import org.jspecify.annotations.NullMarked;
