/** The dialog that saves or copies a figure. */
@NullMarked
package org.groverscope.app.view.export;

import org.jspecify.annotations.NullMarked;
