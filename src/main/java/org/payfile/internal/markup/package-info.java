/** Reads XML safely, for the XML syntax and for workbooks. */
@NullMarked
package org.payfile.internal.markup;

import org.jspecify.annotations.NullMarked;
