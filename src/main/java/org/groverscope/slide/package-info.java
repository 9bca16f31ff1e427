/**
 * A scenario with the way it is shown: what a file, an export, an example and a lesson step hold.
 */
@NullMarked
package org.groverscope.slide;

import org.jspecify.annotations.NullMarked;
