/** Pictures of the ancilla and the system spins. */
@NullMarked
package org.groverscope.figure.spins;

import org.jspecify.annotations.NullMarked;
