/** Files in and out: weights, scenarios, preferences and exported figures. */
@NullMarked
package org.groverscope.io;

import org.jspecify.annotations.NullMarked;
