/** The generator of layouts, with a model of the files that each one has. */
package org.payfile.laws.layouts;
