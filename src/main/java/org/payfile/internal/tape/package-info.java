/** Tape images as a container for fixed-width records: blocks, tape marks and labels. */
@NullMarked
package org.payfile.internal.tape;

import org.jspecify.annotations.NullMarked;
