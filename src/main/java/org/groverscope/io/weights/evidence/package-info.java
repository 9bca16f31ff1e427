/** What a layout proposes, and the clues by which proposals are compared. */
@NullMarked
package org.groverscope.io.weights.evidence;

import org.jspecify.annotations.NullMarked;
