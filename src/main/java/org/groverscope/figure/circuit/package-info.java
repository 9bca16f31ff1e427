/** The search as a circuit in textbook symbols. */
@NullMarked
package org.groverscope.figure.circuit;

import org.jspecify.annotations.NullMarked;
