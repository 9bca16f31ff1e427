/** Physical constants of an apparatus, and the step width and decay that they give. */
@NullMarked
package org.groverscope.hardware;

import org.jspecify.annotations.NullMarked;
