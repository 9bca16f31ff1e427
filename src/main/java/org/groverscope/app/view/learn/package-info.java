/** The Learn screen. */
@NullMarked
package org.groverscope.app.view.learn;

import org.jspecify.annotations.NullMarked;
