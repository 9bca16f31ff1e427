/** The Figures screen: the paper's figures, computed on demand. */
@NullMarked
package org.groverscope.app.view.figures;

import org.jspecify.annotations.NullMarked;
