package org.groverscope.figure.chart;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.groverscope.figure.Text;
import org.groverscope.figure.chart.Axis.Tick;
import org.groverscope.support.Notation;

/** Chooses the ticks of an axis: the densest round ones whose labels have room. */
final class Ticks {
  private static final int[] ROUND = {1, 2, 5};
  private static final int[] STRIDES = {1, 2, 3, 4, 5, 10, 20, 50, 100, 200, 500};
  private static final int MOST = 12;

  private final Scale scale;
  private final double length;
  private final boolean horizontal;
  private final double fontSize;

  /** The labelled ticks in rising order, and the places of the small ones between them. */
  record Choice(List<Tick> major, List<Double> minor) {}

  private Ticks(Scale scale, double length, boolean horizontal, double fontSize) {
    this.scale = scale;
    this.length = length;
    this.horizontal = horizontal;
    this.fontSize = fontSize;
  }

  static Choice choose(Scale scale, double length, boolean horizontal, double fontSize) {
    Ticks ticks = new Ticks(scale, length, horizontal, fontSize);
    List<Tick> major = scale.axis().chosenTicks().map(ticks::chosen).orElseGet(ticks::automatic);
    if (major.size() < 2 && ticks.isBetweenTicks()) {
      major = ticks.linear(scale.axis().spacing().kind() == Spacing.Kind.INTEGER ? 1 : 0);
    }
    return new Choice(major, ticks.minor());
  }

  /**
   * A zoom can leave an axis of numbers with none of its powers, or of its chosen ticks, in view.
   */
  private boolean isBetweenTicks() {
    return !scale.axis().isNamed() && scale.axis().chosenTicks().filter(List::isEmpty).isEmpty();
  }

  private List<Tick> chosen(List<Tick> wanted) {
    return thinned(
        wanted.stream()
            .filter(tick -> scale.contains(tick.value()))
            .sorted(Comparator.comparingDouble(Tick::value))
            .toList());
  }

  private List<Tick> automatic() {
    return switch (scale.axis().spacing().kind()) {
      case LINEAR -> linear(0);
      case INTEGER -> linear(1);
      case PHASE -> phase();
      case LOG2 -> logarithmic(2);
      case LOG10 -> logarithmic(10);
      case SYMMETRIC_LOG -> symmetric();
    };
  }

  /** Takes the first of ever sparser sets that has room, but never settles for a lone tick. */
  private List<Tick> densest(int sets, IntFunction<List<Tick>> set) {
    List<Tick> crowded = List.of();
    for (int i = 0; i < sets; i++) {
      List<Tick> ticks = set.apply(i);
      if (ticks.size() < 2 && crowded.size() >= 2) {
        break;
      }
      if (ticks.size() <= MOST && isRoomy(ticks)) {
        boolean sparse = ticks.size() < 3 && crowded.size() >= 3 && crowded.size() <= 4;
        return sparse && thinned(crowded).size() == crowded.size() ? crowded : ticks;
      }
      crowded = ticks;
    }
    return thinned(crowded);
  }

  private boolean isRoomy(List<Tick> ticks) {
    // Long axes space their ticks more generously.
    double air = (horizontal ? 1.3 : 0.6) * fontSize + length / 22;
    return IntStream.range(1, ticks.size())
        .allMatch(i -> gap(ticks.get(i - 1), ticks.get(i)) >= air);
  }

  private List<Tick> thinned(List<Tick> ticks) {
    List<Tick> kept = new ArrayList<>();
    for (Tick tick : ticks) {
      if (kept.isEmpty()
          || gap(kept.get(kept.size() - 1), tick) >= (horizontal ? 0.5 : 0.15) * fontSize) {
        kept.add(tick);
      }
    }
    return kept;
  }

  /** The clear space between the labels of two ticks. */
  private double gap(Tick lower, Tick upper) {
    double taken =
        horizontal
            ? (Text.width(lower.label(), fontSize) + Text.width(upper.label(), fontSize)) / 2
            : fontSize;
    return length * (scale.share(upper.value()) - scale.share(lower.value())) - taken;
  }

  private List<Tick> linear(double smallestStep) {
    double finest = Math.max(smallestStep, (scale.max() - scale.min()) / MOST);
    int decade = (int) Math.floor(Math.log10(finest));
    return densest(
        3 * ROUND.length,
        i -> {
          int exponent = decade + i / ROUND.length;
          BigDecimal step = BigDecimal.valueOf(ROUND[i % ROUND.length], -exponent);
          return multiples(step.doubleValue(), n -> decimal(step.multiply(BigDecimal.valueOf(n))));
        });
  }

  /** With as many decimals as the step has, so that labels line up: 0, 0.5, 1.0. */
  private String decimal(BigDecimal value) {
    double largest = Math.max(Math.abs(scale.min()), Math.abs(scale.max()));
    if (value.signum() == 0) {
      return "0";
    }
    return largest < 1e5 && largest >= 2e-3
        ? Notation.fixed(value.doubleValue(), Math.max(0, value.scale()))
        : Notation.number(value.doubleValue(), value.stripTrailingZeros().precision());
  }

  private List<Tick> phase() {
    int finest = Math.getExponent((scale.max() - scale.min()) / Math.PI / 8);
    if (Math.abs(finest) > 8 || Math.abs(scale.max()) > 1e6) {
      return linear(0);
    }
    return densest(
        6,
        i -> {
          long parts = 1L << Math.max(0, -finest - i);
          long whole = 1L << Math.max(0, finest + i);
          return multiples(Math.PI * whole / parts, n -> ofPi(n * whole, parts));
        });
  }

  private static String ofPi(long numerator, long powerOfTwo) {
    if (numerator == 0) {
      return "0";
    }
    long common = Math.min(powerOfTwo, Long.lowestOneBit(Math.abs(numerator)));
    long top = Math.abs(numerator) / common;
    return (numerator < 0 ? "−" : "")
        + (top == 1 ? "π" : top + "π")
        + (powerOfTwo == common ? "" : "/" + powerOfTwo / common);
  }

  private List<Tick> multiples(double step, LongFunction<String> label) {
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.floor(scale.max() / step + 1e-9);
    for (long n = (long) Math.ceil(scale.min() / step - 1e-9); n <= last; n++) {
      ticks.add(new Tick(n * step, label.apply(n)));
    }
    return ticks;
  }

  private List<Tick> logarithmic(int base) {
    if (powers(base, 1).size() >= 2) {
      return densest(STRIDES.length, i -> powers(base, STRIDES[i]));
    }
    List<Tick> round = new ArrayList<>();
    for (int exponent : exponents(10)) {
      for (int digit : ROUND) {
        double value = digit * Math.pow(10, exponent);
        round.add(new Tick(value, Notation.number(value)));
      }
    }
    List<Tick> shown = chosen(round);
    return shown.size() >= 3 ? shown : linear(0);
  }

  private List<Tick> powers(int base, int stride) {
    return Arrays.stream(exponents(base))
        .filter(exponent -> exponent % stride == 0)
        .mapToObj(exponent -> new Tick(Math.pow(base, exponent), power(base, exponent)))
        .filter(tick -> scale.contains(tick.value()))
        .toList();
  }

  private int[] exponents(int base) {
    return IntStream.rangeClosed(
            (int) Math.floor(Math.log(scale.min()) / Math.log(base)),
            (int) Math.ceil(Math.log(scale.max()) / Math.log(base)))
        .toArray();
  }

  private List<Tick> symmetric() {
    double reach = Math.max(Math.abs(scale.min()), Math.abs(scale.max()));
    int highest = (int) Math.floor(Math.log10(reach) + 1e-9);
    int lowest = (int) Math.ceil(Math.log10(scale.axis().spacing().linearWithin()));
    if (highest <= lowest) {
      return linear(0);
    }
    return densest(
        STRIDES.length,
        i -> {
          Deque<Tick> ticks = new ArrayDeque<>(List.of(new Tick(0, "0")));
          int first = highest - (highest - lowest) / STRIDES[i] * STRIDES[i];
          for (int exponent = first; exponent <= highest; exponent += STRIDES[i]) {
            double value = Math.pow(10, exponent);
            String label = Math.abs(exponent) <= 2 ? Notation.number(value) : power(10, exponent);
            Tick tick = new Tick(-value, "−" + label);
            // The innermost pair gives way where it would crowd the zero.
            if (exponent == highest || isRoomy(List.of(tick, new Tick(0, "0")))) {
              ticks.addFirst(tick);
              ticks.addLast(new Tick(value, label));
            }
          }
          return ticks.stream().filter(tick -> scale.contains(tick.value())).toList();
        });
  }

  /** On a log axis: each digit of a decade if there is room, and otherwise each power. */
  private List<Double> minor() {
    Spacing spacing = scale.axis().spacing();
    if (!spacing.isLog() || scale.axis().chosenTicks().isPresent()) {
      return List.of();
    }
    int base = spacing.kind() == Spacing.Kind.LOG2 ? 2 : 10;
    double pitch = length * (scale.share(scale.min() * base) - scale.share(scale.min()));
    int digits = pitch > 3.5 * fontSize ? base - 1 : pitch > 0.35 * fontSize ? 1 : 0;
    List<Double> places = new ArrayList<>();
    for (int exponent : exponents(base)) {
      for (int digit = 1; digit <= digits; digit++) {
        places.add(digit * Math.pow(base, exponent));
      }
    }
    return places.stream().filter(scale::contains).toList();
  }

  private static String power(int base, int exponent) {
    return base + "^{" + Notation.count(exponent) + "}";
  }
}
