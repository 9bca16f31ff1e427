/** The ideal search as a gate computer runs it. */
@NullMarked
package org.groverscope.quantum.internal.gates;

import org.jspecify.annotations.NullMarked;
