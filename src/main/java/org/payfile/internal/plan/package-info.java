/** A layout compiled for running. A plan is immutable, and serves any number of files. */
@NullMarked
package org.payfile.internal.plan;

import org.jspecify.annotations.NullMarked;
