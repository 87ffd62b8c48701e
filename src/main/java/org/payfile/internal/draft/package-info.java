/** Drafts a first layout from a sample, a publisher's field table or an XML Schema. */
@NullMarked
package org.payfile.internal.draft;

import org.jspecify.annotations.NullMarked;
