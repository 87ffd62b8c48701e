/** From lines to checked records, finding its place again after a fault. */
@NullMarked
package org.payfile.internal.read;

import org.jspecify.annotations.NullMarked;
