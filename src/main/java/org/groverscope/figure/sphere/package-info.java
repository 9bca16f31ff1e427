/** The A/B Bloch sphere: its geometry, its camera and its projection on Graphics2D. */
@NullMarked
package org.groverscope.figure.sphere;

import org.jspecify.annotations.NullMarked;
