/**
 * Valid and faulty files of any layout, for property-based tests. Start at {@link
 * org.payfile.jqwik.LayoutArbitraries}. Only this package needs jqwik.
 */
@NullMarked
package org.payfile.jqwik;

import org.jspecify.annotations.NullMarked;
