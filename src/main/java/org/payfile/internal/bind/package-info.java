/** Between rows and Java records. Names and types are resolved once, into method handles. */
@NullMarked
package org.payfile.internal.bind;

import org.jspecify.annotations.NullMarked;
