/**
 * The laws that hold for every layout, as properties over generated ones.
 *
 * <p>A {@link org.payfile.laws.layouts.Drawing} is one layout, with a model of what the manual says
 * of it. A syntax is a {@link org.payfile.laws.layouts.Medium}, and a type is a {@link
 * org.payfile.laws.layouts.DrawnField}. To add a key, draw it in the class that it belongs to, and
 * state its effect beside it. {@code LanguageCoverageTest} fails until the key is drawn.
 *
 * <p>Seeds are fixed. {@code -Dlaws.scale=100} takes fresh ones, and a hundred times the tries.
 */
package org.payfile.laws;
