/** Figures as SVG, PDF, PNG and CSV files, and runs as animations. */
@NullMarked
package org.groverscope.io.export;

import org.jspecify.annotations.NullMarked;
