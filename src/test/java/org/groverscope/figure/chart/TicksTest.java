package org.groverscope.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groverscope.figure.Text;
import org.junit.jupiter.api.Test;

class TicksTest {
  private static final double FONT = 11;

  private static Ticks.Choice ticks(Axis axis, double from, double to, double length) {
    return Ticks.choose(new Scale(axis, from, to), length, true, FONT);
  }

  private static List<String> labels(Axis axis, double from, double to, double length) {
    return ticks(axis, from, to, length).major().stream().map(Axis.Tick::label).toList();
  }

  @Test
  void linearTicksAreRoundAndThinOutOnAShortAxis() {
    assertThat(labels(Axis.linear(""), 0, 1, 350))
        .containsExactly("0", "0.2", "0.4", "0.6", "0.8", "1.0");
    assertThat(labels(Axis.linear(""), -1, 1, 120)).containsExactly("−1", "0", "1");
  }

  @Test
  void wholeNumbersAreNeverSplit() {
    assertThat(labels(Axis.integer(""), 0, 2, 900)).containsExactly("0", "1", "2");
  }

  @Test
  void phasesAreFractionsOfPi() {
    assertThat(labels(Axis.phase(""), 0, 2 * Math.PI, 300))
        .containsExactly("0", "π/2", "π", "3π/2", "2π");
  }

  @Test
  void logarithmicTicksArePowersWithTheDigitsBetweenThem() {
    assertThat(labels(Axis.log2(""), 0.25, 2, 300))
        .containsExactly("2^{−2}", "2^{−1}", "2^{0}", "2^{1}");
    assertThat(ticks(Axis.log10(""), 1, 100, 300).minor()).hasSize(19).contains(2.0, 90.0);
    assertThat(labels(Axis.log10(""), 1.5, 30, 300)).containsExactly("2", "5", "10", "20");
  }

  @Test
  void aSymmetricLogAxisHasZeroAndBothSigns() {
    assertThat(labels(Axis.symmetricLog("", 1), -100, 100, 500))
        .containsExactly("−100", "−10", "0", "10", "100");
  }

  @Test
  void chosenTicksThatWouldCollideAreLeftOut() {
    Axis axis =
        Axis.linear("")
            .ticks(
                List.of(
                    new Axis.Tick(0, "first"),
                    new Axis.Tick(0.05, "second"),
                    new Axis.Tick(1, "last")));
    assertThat(labels(axis, 0, 1, 200)).containsExactly("first", "last");
  }

  @Property(tries = 400, seed = "1")
  void atAnyZoomThereAreTicksInOrderThatDifferAndDoNotTouch(
      @ForAll long seed, @ForAll @IntRange(min = 300, max = 1500) int length) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Axis> axes =
        List.of(
            Axis.linear(""),
            Axis.phase(""),
            Axis.log2(""),
            Axis.log10(""),
            Axis.symmetricLog("", 1e-3));
    Axis axis = axes.get(random.nextInt(axes.size()));
    Scale whole = new Scale(axis, axis.spacing().isLog() ? 1e-3 : -7, 7);
    double share = Math.pow(10, -random.nextDouble(4));
    double from = random.nextDouble(1 - share);
    Scale scale = new Scale(axis, whole.value(from), whole.value(from + share));
    List<Axis.Tick> ticks = Ticks.choose(scale, length, true, FONT).major();
    assertThat(ticks)
        .as(scale.describe())
        .hasSizeBetween(2, 13)
        .allMatch(tick -> scale.contains(tick.value()));
    assertThat(ticks).map(Axis.Tick::label).doesNotHaveDuplicates();
    for (int i = 1; i < ticks.size(); i++) {
      double apart =
          length * (scale.share(ticks.get(i).value()) - scale.share(ticks.get(i - 1).value()));
      assertThat(2 * apart)
          .isGreaterThan(
              Text.width(ticks.get(i).label(), FONT) + Text.width(ticks.get(i - 1).label(), FONT));
    }
  }
}
