/** The manual, the credits, and what is shown after an unexpected failure. */
@NullMarked
package org.groverscope.app.view.help;

import org.jspecify.annotations.NullMarked;
