/** Figures on screen: their cards, their gestures and their export. */
@NullMarked
package org.groverscope.app.view.kit.figure;

import org.jspecify.annotations.NullMarked;
