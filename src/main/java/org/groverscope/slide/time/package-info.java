/** The kinds of time that a picture can run on. */
@NullMarked
package org.groverscope.slide.time;

import org.jspecify.annotations.NullMarked;
