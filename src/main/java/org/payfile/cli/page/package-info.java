/** The pages that describe a layout or a conversion. */
@NullMarked
package org.payfile.cli.page;

import org.jspecify.annotations.NullMarked;
