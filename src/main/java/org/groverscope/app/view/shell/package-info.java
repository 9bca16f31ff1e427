/** The main window: its menus, tabs, keys and files. */
@NullMarked
package org.groverscope.app.view.shell;

import org.jspecify.annotations.NullMarked;
