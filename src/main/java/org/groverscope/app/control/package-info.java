/** Commands, playback and background work. */
@NullMarked
package org.groverscope.app.control;

import org.jspecify.annotations.NullMarked;
