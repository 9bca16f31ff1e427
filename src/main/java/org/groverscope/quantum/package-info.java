/** Oracles, diffusion and their evolution into immutable frames. */
@NullMarked
package org.groverscope.quantum;

import org.jspecify.annotations.NullMarked;
