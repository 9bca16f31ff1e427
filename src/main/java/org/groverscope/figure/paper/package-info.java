/** The thirteen figures of the paper, drawn from simulation. */
@NullMarked
package org.groverscope.figure.paper;

import org.jspecify.annotations.NullMarked;
