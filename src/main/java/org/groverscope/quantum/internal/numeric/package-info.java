/** The transforms and sorts behind the fast methods. */
@NullMarked
package org.groverscope.quantum.internal.numeric;

import org.jspecify.annotations.NullMarked;
