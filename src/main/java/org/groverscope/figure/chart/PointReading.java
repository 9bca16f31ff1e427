package org.groverscope.figure.chart;

import java.awt.geom.Point2D;

/**
 * One plotted point, as it is read off a chart.
 *
 * @param place where it is drawn
 * @param words its series and its values in markup, one a line
 * @param index its number among the chart's points
 */
public record PointReading(Point2D place, String words, int index) {}
