/** What a layout says, after loading and before compiling. Everything here is immutable. */
@NullMarked
package org.payfile.internal.model;

import org.jspecify.annotations.NullMarked;
