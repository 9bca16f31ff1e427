/** The paper's closed formulas, to hold against simulation. */
@NullMarked
package org.groverscope.theory;

import org.jspecify.annotations.NullMarked;
