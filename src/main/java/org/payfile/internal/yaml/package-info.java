/** YAML nodes with their places, and includes. */
@NullMarked
package org.payfile.internal.yaml;

import org.jspecify.annotations.NullMarked;
