/**
 * Reads, checks and writes payroll and pension files. Start at {@link org.payfile.Layouts}.
 *
 * <p>The interfaces in this package are implemented by Payfile alone and may gain methods. The
 * types to implement are in {@link org.payfile.spi}.
 */
@NullMarked
package org.payfile;

import org.jspecify.annotations.NullMarked;
