/** Bytes, patterns and wording, with no knowledge of layouts. */
@NullMarked
package org.payfile.internal.text;

import org.jspecify.annotations.NullMarked;
