/** The layouts of a problem that is written with brackets, as in JSON or a program. */
@NullMarked
package org.groverscope.io.weights.brackets;

import org.jspecify.annotations.NullMarked;
