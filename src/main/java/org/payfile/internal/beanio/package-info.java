/** BeanIO mappings, read as layouts. */
@NullMarked
package org.payfile.internal.beanio;

import org.jspecify.annotations.NullMarked;
