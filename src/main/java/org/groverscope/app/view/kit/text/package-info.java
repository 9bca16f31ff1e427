/** Words, formulas and numbers on screen. */
@NullMarked
package org.groverscope.app.view.kit.text;

import org.jspecify.annotations.NullMarked;
