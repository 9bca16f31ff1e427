/** Controls that every screen is built from. */
@NullMarked
package org.groverscope.app.view.kit;

import org.jspecify.annotations.NullMarked;
