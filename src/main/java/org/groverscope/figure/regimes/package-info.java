/** A map of regimes, the cuts through it, and the classical methods beside it. */
@NullMarked
package org.groverscope.figure.regimes;

import org.jspecify.annotations.NullMarked;
