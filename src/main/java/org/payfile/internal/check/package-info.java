/** Structure and rules, which reading and writing both go through. */
@NullMarked
package org.payfile.internal.check;

import org.jspecify.annotations.NullMarked;
