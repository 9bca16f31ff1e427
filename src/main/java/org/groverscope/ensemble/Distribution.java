package org.groverscope.ensemble;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** One number for each instance of an ensemble. Every statistic of an empty one is NaN. */
public final class Distribution {
  private final double[] values;
  private final double[] sorted;

  private Distribution(double[] values) {
    this.values = values;
    sorted = values.clone();
    Arrays.sort(sorted);
  }

  public static Distribution of(int count, IntToDoubleFunction value) {
    double[] values = new double[count];
    Arrays.setAll(values, value);
    return new Distribution(values);
  }

  public int count() {
    return values.length;
  }

  /** The value of an instance, in the order of the ensemble's members. */
  public double get(int instance) {
    return values[instance];
  }

  public double median() {
    return quantile(0.5);
  }

  public double lowerQuartile() {
    return quantile(0.25);
  }

  public double upperQuartile() {
    return quantile(0.75);
  }

  /** Linear between the order statistics. Values may be infinite, as Q is where P = 1. */
  public double quantile(double q) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double place = q * (sorted.length - 1);
    double low = sorted[(int) Math.floor(place)];
    double high = sorted[(int) Math.ceil(place)];
    return low == high ? low : low + (place - Math.floor(place)) * (high - low);
  }

  public double mean() {
    return StatUtils.mean(values);
  }

  public double standardDeviation() {
    return Math.sqrt(StatUtils.variance(values));
  }

  /** The instance that has the median; of two in the middle, the one with the lower value. */
  public int typical() {
    double middle = sorted[(sorted.length - 1) / 2];
    int instance = 0;
    while (Double.compare(values[instance], middle) != 0) {
      instance++;
    }
    return instance;
  }
}
