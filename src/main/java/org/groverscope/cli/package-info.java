/** The command line: the same code as the window, without a display. */
@NullMarked
package org.groverscope.cli;

import org.jspecify.annotations.NullMarked;
