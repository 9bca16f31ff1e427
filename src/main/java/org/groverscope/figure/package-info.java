/** Charts and drawings on Graphics2D. The same code draws the screen and the exported file. */
@NullMarked
package org.groverscope.figure;

import org.jspecify.annotations.NullMarked;
