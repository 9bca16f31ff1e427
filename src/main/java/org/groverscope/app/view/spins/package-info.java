/** The Spins screen. */
@NullMarked
package org.groverscope.app.view.spins;

import org.jspecify.annotations.NullMarked;
