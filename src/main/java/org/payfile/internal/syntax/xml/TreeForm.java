package org.payfile.internal.syntax.xml;

import java.util.List;

/**
 * The line that holds the values of one record or item in a tree. Immutable.
 *
 * @param names for each cell, the name of the element that holds it
 * @param holders for each cell, that of the section around it; 0 for the first
 * @param lists the number of its lists
 */
record TreeForm(int id, String name, List<String> names, List<Integer> holders, int lists) {}
