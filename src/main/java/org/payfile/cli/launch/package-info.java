/** Starting the command line. */
@NullMarked
package org.payfile.cli.launch;

import org.jspecify.annotations.NullMarked;
