/** Journal-style charts on JFreeChart's plot: build one with {@code Chart.builder}. */
@NullMarked
package org.groverscope.figure.chart;

import org.jspecify.annotations.NullMarked;
