/** The collective spin of equal weights, as a Wigner function on its sphere. */
@NullMarked
package org.groverscope.figure.dicke;

import org.jspecify.annotations.NullMarked;
