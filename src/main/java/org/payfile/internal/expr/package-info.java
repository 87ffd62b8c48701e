/** The expression language: parsed and type-checked at load, then run on unboxed rows. */
@NullMarked
package org.payfile.internal.expr;

import org.jspecify.annotations.NullMarked;
