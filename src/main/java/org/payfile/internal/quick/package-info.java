/**
 * The usual forms of values, read and written by code that the generated classes call. Each is a
 * record, so that the JIT compiler takes its limits for constants.
 */
@NullMarked
package org.payfile.internal.quick;

import org.jspecify.annotations.NullMarked;
