/** What every syntax implements and shares: lines, tokenizers, printers and decoding. */
@NullMarked
package org.payfile.internal.line;

import org.jspecify.annotations.NullMarked;
