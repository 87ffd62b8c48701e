/** The built-in rule sets, written on the same public interface as anyone's. */
@NullMarked
package org.payfile.rules;

import org.jspecify.annotations.NullMarked;
