/** Records as XML elements. */
@NullMarked
package org.payfile.internal.syntax.xml;

import org.jspecify.annotations.NullMarked;
