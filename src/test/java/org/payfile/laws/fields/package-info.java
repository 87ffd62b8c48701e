/** Generated fields, each with a model of its values. */
package org.payfile.laws.fields;
