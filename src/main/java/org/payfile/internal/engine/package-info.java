/** Structure and rules: the one road that reading and writing both take. */
@NullMarked
package org.payfile.internal.engine;

import org.jspecify.annotations.NullMarked;
