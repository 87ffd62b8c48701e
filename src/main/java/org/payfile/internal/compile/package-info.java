/**
 * Generates a hidden class for each record that occurs often. That code only accepts, and hands
 * every doubt to the interpreter.
 */
@NullMarked
package org.payfile.internal.compile;

import org.jspecify.annotations.NullMarked;
