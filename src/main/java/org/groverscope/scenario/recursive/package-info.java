/** A recursive run, layer by layer, and the standard search that it is held against. */
@NullMarked
package org.groverscope.scenario.recursive;

import org.jspecify.annotations.NullMarked;
