/** The Bloch sphere on screen. */
@NullMarked
package org.groverscope.app.view.sphere;

import org.jspecify.annotations.NullMarked;
