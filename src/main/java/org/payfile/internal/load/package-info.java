/** Turns YAML into the model, refusing a broken layout with its file, line and a suggestion. */
@NullMarked
package org.payfile.internal.load;

import org.jspecify.annotations.NullMarked;
