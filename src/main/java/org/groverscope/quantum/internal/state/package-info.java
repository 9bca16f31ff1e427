/** Amplitudes, the basis that they belong to, and their histograms. */
@NullMarked
package org.groverscope.quantum.internal.state;

import org.jspecify.annotations.NullMarked;
