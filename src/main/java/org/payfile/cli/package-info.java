/** The command line. It uses the public API alone, and is not part of it. */
@NullMarked
package org.payfile.cli;

import org.jspecify.annotations.NullMarked;
