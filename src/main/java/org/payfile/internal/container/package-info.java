/** Files, zips and atomic output. */
@NullMarked
package org.payfile.internal.container;

import org.jspecify.annotations.NullMarked;
