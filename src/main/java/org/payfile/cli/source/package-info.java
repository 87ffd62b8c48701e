/** Java source for a layout's records. */
@NullMarked
package org.payfile.cli.source;

import org.jspecify.annotations.NullMarked;
