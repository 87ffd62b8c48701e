/** How your own classes and enums stand for a layout's records, fields and codes. */
@NullMarked
package org.payfile.bind;

import org.jspecify.annotations.NullMarked;
