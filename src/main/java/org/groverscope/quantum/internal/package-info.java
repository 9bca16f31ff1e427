/** Vectors of amplitudes and the numerical methods on them, which know nothing of a search. */
@NullMarked
package org.groverscope.quantum.internal;

import org.jspecify.annotations.NullMarked;
