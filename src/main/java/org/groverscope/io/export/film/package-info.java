/** Animations: their frames, and the writers of GIF and MP4. */
@NullMarked
package org.groverscope.io.export.film;

import org.jspecify.annotations.NullMarked;
