/** The numbers and words of a text, what its names mean, and the numbers that it names. */
@NullMarked
package org.groverscope.io.weights.text;

import org.jspecify.annotations.NullMarked;
