/** EDIFACT segments. */
@NullMarked
package org.payfile.internal.syntax.segment;

import org.jspecify.annotations.NullMarked;
