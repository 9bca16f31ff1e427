/** Searches that the program offers, and that are not promised to other programs. */
@NullMarked
package org.groverscope.scenario.internal;

import org.jspecify.annotations.NullMarked;
