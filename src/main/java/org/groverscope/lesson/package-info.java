/** Lessons: their text format, their tasks, and the numbers that the engine puts in them. */
@NullMarked
package org.groverscope.lesson;

import org.jspecify.annotations.NullMarked;
