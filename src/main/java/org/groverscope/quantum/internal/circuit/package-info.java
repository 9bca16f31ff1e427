/** The two operators of each cycle, on levels or on all basis states. */
@NullMarked
package org.groverscope.quantum.internal.circuit;

import org.jspecify.annotations.NullMarked;
