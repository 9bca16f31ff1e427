/**
 * Journal-style charts on JFreeChart's plot: build one with {@code Chart.builder}.
 *
 * <p>JFreeChart draws the gridlines, bars, cells, bands, stems and spans. Lines are ours, because
 * its renderer strokes every point, which took 46 ms against 19 ms for 100,000 points. Markers are
 * ours, because it cuts them in half at the frame. Ticks and legends are ours, because it has no
 * symmetric-log axis and no markup.
 *
 * <p>In the window JFreeChart-FX gives the box, the pan and the crosshairs. The wheel is ours,
 * because its handler ignores how far a touchpad moves. So is the picture, because its viewer draws
 * on the FX thread.
 */
@NullMarked
package org.groverscope.figure.chart;

import org.jspecify.annotations.NullMarked;
