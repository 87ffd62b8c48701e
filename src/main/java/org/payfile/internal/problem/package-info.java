/**
 * What is wrong with a file. A {@link org.payfile.internal.problem.Fault} is found in a line or a
 * cell, and becomes a {@link org.payfile.Problem} once it has its place and has been masked. An
 * {@link org.payfile.internal.problem.UnreadableException} ends the reading.
 */
@NullMarked
package org.payfile.internal.problem;

import org.jspecify.annotations.NullMarked;
