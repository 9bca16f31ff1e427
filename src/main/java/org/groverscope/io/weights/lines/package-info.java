/** The layouts of a problem that is written as lines of numbers. */
@NullMarked
package org.groverscope.io.weights.lines;

import org.jspecify.annotations.NullMarked;
