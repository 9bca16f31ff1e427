/** The window, its menus and its screens. No physics lives here. */
@NullMarked
package org.groverscope.app.view;

import org.jspecify.annotations.NullMarked;
