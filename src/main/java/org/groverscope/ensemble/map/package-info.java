/** Maps of an ensemble's results over two of its settings, filled in from coarse to fine. */
@NullMarked
package org.groverscope.ensemble.map;

import org.jspecify.annotations.NullMarked;
