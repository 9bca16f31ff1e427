/** Drawings of each apparatus, and plots of what it does. */
@NullMarked
package org.groverscope.figure.hardware;

import org.jspecify.annotations.NullMarked;
