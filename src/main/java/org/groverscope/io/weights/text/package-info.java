/** The numbers and words of a text, and what its names mean. Nothing here chooses a reading. */
@NullMarked
package org.groverscope.io.weights.text;

import org.jspecify.annotations.NullMarked;
