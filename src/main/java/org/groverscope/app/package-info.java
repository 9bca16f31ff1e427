/** Starts the window. */
@NullMarked
package org.groverscope.app;

import org.jspecify.annotations.NullMarked;
