/** The levels of Rydberg-dressed atoms beyond the lowest order. Energies are E/h, in hertz. */
@NullMarked
package org.groverscope.hardware.dressed;

import org.jspecify.annotations.NullMarked;
