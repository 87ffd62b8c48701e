/** Made-up records for any layout, drawn from its limits and hints and held to its rules. */
@NullMarked
package org.payfile.internal.sample;

import org.jspecify.annotations.NullMarked;
