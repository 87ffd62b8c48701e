/** Matches a receiver's replies with the file that was sent. */
@NullMarked
package org.payfile.internal.reconcile;

import org.jspecify.annotations.NullMarked;
