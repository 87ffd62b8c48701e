/** The implementations of the public interfaces. */
@NullMarked
package org.payfile.internal.api;

import org.jspecify.annotations.NullMarked;
