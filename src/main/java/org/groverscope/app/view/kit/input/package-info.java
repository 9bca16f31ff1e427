/** Fields, sliders and choices. */
@NullMarked
package org.groverscope.app.view.kit.input;

import org.jspecify.annotations.NullMarked;
