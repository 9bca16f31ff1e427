/** What the application needs to know of an apparatus, and the engine does not promise. */
@NullMarked
package org.groverscope.hardware.internal;

import org.jspecify.annotations.NullMarked;
