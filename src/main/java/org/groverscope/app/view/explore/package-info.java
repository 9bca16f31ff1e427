/** The Explore screen. */
@NullMarked
package org.groverscope.app.view.explore;

import org.jspecify.annotations.NullMarked;
