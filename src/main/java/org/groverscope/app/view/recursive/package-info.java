/** The Recursive screen: the search that zeroes the imbalance a few bits at a time. */
@NullMarked
package org.groverscope.app.view.recursive;

import org.jspecify.annotations.NullMarked;
