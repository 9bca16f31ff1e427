package org.groverscope.figure.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Table;
import org.groverscope.figure.sphere.AncillaScene;
import org.groverscope.figure.sphere.SphereFigure;
import org.groverscope.figure.sphere.Vec3;
import org.groverscope.figure.spins.Narration;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.PulseTrain;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpinViewsTest {
  private static final Run FIVE =
      Simulator.runOnce(ScenarioEdit.parse("weights=19,17,13,9,6 gamma=2^-3").scenario());

  @Test
  void theEchoPlotsTheProductOfCosines() {
    Table table = figure(RunView.ECHO, SpinViewsTest::hahn).data();
    assertThat(table.rows())
        .hasSizeGreaterThan(100)
        .allSatisfy(
            row -> {
              double time = row.values().get(0);
              double net = time <= 5 ? time : 10 - time;
              assertThat(row.series()).isEqualTo("coherence");
              assertThat(row.values().get(1))
                  .isCloseTo(
                      DoubleStream.of(19, 17, 13, 9, 6)
                          .map(weight -> Math.cos(weight / 32 * net / 2))
                          .reduce(1, (a, b) -> a * b),
                      within(1e-12));
            });
    assertThat(table.rows()).anyMatch(row -> row.values().equals(List.of(10.0, 1.0)));
  }

  @Test
  void theSignalIsBoldAsFarAsTheClockAndThinFromThere() {
    List<Table.Row> drawn =
        rows(figure(RunView.SIGNAL, spins -> hahn(spins).withTime(7)), "The mean along x");
    assertThat(drawn.get(drawn.size() - 1).values().get(0)).isEqualTo(7);
    assertThat(rows(figure(RunView.SIGNAL, spins -> hahn(spins).withTime(7)), "Still to come"))
        .anyMatch(row -> row.values().equals(List.of(10.0, 1.0)));
  }

  @Test
  void theFanOpensAndClosesAgain() {
    assertThat(fanAt(5).arrows().stream().mapToDouble(arrow -> arrow.tip().x()).min().orElseThrow())
        .isLessThan(-0.9);
    assertThat(fanAt(10).arrows())
        .hasSize(FIVE.levels(0, Job.UNWATCHED).size())
        .allSatisfy(arrow -> assertThat(arrow.tip().distance(Vec3.X)).isLessThan(1e-12));
  }

  @Test
  void aPulseTurnsEverySpinOverAndMirrorsTheHistogram() {
    UnaryOperator<SpinsState> before = spins -> hahn(spins).withTime(4);
    UnaryOperator<SpinsState> after = spins -> hahn(spins).withTime(8);
    List<Table.Row> up = rows(figure(RunView.STAR, before), "spins");
    assertThat(up).map(row -> row.values().get(1)).contains(0.5, -0.5);
    assertThat(rows(figure(RunView.STAR, after), "spins"))
        .map(row -> -row.values().get(1))
        .isEqualTo(up.stream().map(row -> row.values().get(1)).toList());
    assertThat(rows(figure(RunView.LEVELS, before), "Levels").get(0).values().get(0))
        .isLessThan(-0.9);
    assertThat(rows(figure(RunView.LEVELS, after), "Levels").get(0).values().get(0))
        .isGreaterThan(0.9);
  }

  @Test
  void aPulseOnTheAncillaTurnsTheFanOverAndLeavesTheSpins() {
    UnaryOperator<SpinsState> nmr =
        spins -> hahn(spins).withEcho(echo -> echo.withPulseOn(EchoSequence.PulseOn.ANCILLA));
    DoubleFunction<Vec3> chosen =
        time ->
            ((AncillaScene.Fan)
                    scene(RunView.FAN, spins -> nmr.apply(spins).withTime(time)).content())
                .chosen();
    assertThat(chosen.apply(5).distance(fanAt(5).chosen())).isLessThan(1e-12);
    assertThat(Math.abs(chosen.apply(5.5).z())).isGreaterThan(0.3);
    assertThat(chosen.apply(7).y()).isCloseTo(-fanAt(7).chosen().y(), within(1e-12));
    assertThat(figure(RunView.STAR, spins -> nmr.apply(spins).withTime(7)).data())
        .isEqualTo(figure(RunView.STAR, nmr).data());
  }

  /** Under H = +I_z·S_z a positive S_z turns the ancilla anticlockwise about z. */
  @Test
  void theEchoAndTheQueryTurnTheSameWay() {
    assertThat(fanAt(0.1).arrows().get(fanAt(0.1).arrows().size() - 1).tip().y()).isPositive();
    // Far off resonance the ancilla follows its field, which is along +x and +z, from the south
    // pole.
    assertThat(
            scene(RunView.ANCILLA, spins -> spins.querying(OptionalDouble.of(0.5)).withPulse(0.5))
                .vector()
                .x())
        .isNegative();
  }

  @Test
  void theEnvelopeHasACurveForEachCountAndMarksTheLifetimes() {
    Figure envelope =
        figure(
            RunView.ENVELOPE,
            spins ->
                spins.withTrain(new PulseTrain(3, 4)).withEcho(echo -> echo.withSpinFlips(0.05)));
    assertThat(
            Stream.of("none", "1", "2", "3", "4", "8")
                .map(
                    count ->
                        rows(envelope, count).stream()
                            .map(Table.Row::values)
                            .filter(point -> point.get(1) < 0.5)
                            .findFirst()
                            .orElseThrow()
                            .get(0)))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(envelope.data().rows()).map(Table.Row::series).contains("T2*", "T2");
    assertThat(rows(envelope, "T2*").get(0).values().get(0)).isCloseTo(2.96, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,2,nothing to undo",
    "4,4.5,6,still closing",
    "1,1,4,still closing",
    "3,20,5,fan closes",
    "3,20,9,passed through"
  })
  void theNarrationSaysWhyTheFanOpensOrCloses(
      double first, double second, double time, String words) {
    List<Double> pulses = first == 0 ? List.of(first) : List.of(first, second);
    assertThat(
            Narration.of(
                ViewContext.DEFAULT
                    .with(
                        p ->
                            p.layout(Layout.of(RunView.FAN))
                                .spins(
                                    spins ->
                                        spins
                                            .withEcho(echo -> echo.withFlips(pulses))
                                            .withTime(time)))
                    .spins(Moment.of(FIVE, Optional.empty(), 0, Job.UNWATCHED))))
        .contains(words);
  }

  @Test
  void theAncillaPassesItsNorthPoleOnlyAtBalance() {
    assertThat(highest(spins -> spins)).isCloseTo(1, within(1e-3));
    assertThat(highest(spins -> spins.querying(OptionalDouble.of(3 * 0x1p-4))))
        .isCloseTo(2 / 10.0 - 1, within(0.01));
  }

  @Test
  void eachTriedPlaceLandsOnThePhaseStepAndTheCurveComesLater() {
    Figure two = figure(RunView.RETURNED, spins -> spins.having(0x1p-4, 1).having(-0x1p-4, 1));
    assertThat(rows(two, "Tried"))
        .map(row -> Math.round(100 * row.values().get(1) / Math.PI))
        .containsExactly(150L, 50L);
    assertThat(rows(two, "The oracle's step")).isEmpty();
    Figure six =
        figure(
            RunView.RETURNED,
            spins ->
                IntStream.range(0, 6)
                    .boxed()
                    .reduce(spins, (state, i) -> state.having(i / 10.0, 1), (a, b) -> b));
    assertThat(rows(six, "The oracle's step")).hasSizeGreaterThan(100);
  }

  @Test
  void theStripFlipsOncePerPeriod() {
    Run run =
        Simulator.runOnce(FIVE.scenario().with(s -> s.echoPeriod(2).steps(OptionalInt.of(6))));
    assertThat(
            IntStream.rangeClosed(1, 5)
                .mapToObj(
                    cycle ->
                        new PulseStrip(
                                Moment.of(run, Optional.empty(), 2 * cycle - 1, Job.UNWATCHED))
                            .description()
                            .replaceAll(".*: ", "")))
        .containsExactly("U.", "U.", "π, U.", "U, π.", "U.");
  }

  private static SpinsState hahn(SpinsState spins) {
    return spins.withSequence(new EchoSequence(List.of(5.0), 0));
  }

  private static double highest(UnaryOperator<SpinsState> change) {
    return rows(figure(RunView.ANCILLA, change), "ancilla").stream()
        .mapToDouble(row -> row.values().get(3))
        .max()
        .orElseThrow();
  }

  private static AncillaScene.Fan fanAt(double time) {
    SphereFigure figure = (SphereFigure) figure(RunView.FAN, spins -> hahn(spins).withTime(time));
    return (AncillaScene.Fan) ((AncillaScene) figure.scene()).content();
  }

  private static AncillaScene scene(RunView view, UnaryOperator<SpinsState> change) {
    return (AncillaScene) ((SphereFigure) figure(view, change)).scene();
  }

  private static Figure figure(RunView view, UnaryOperator<SpinsState> change) {
    return view.of(
        Moment.of(FIVE, Optional.empty(), 0, Job.UNWATCHED),
        ViewContext.DEFAULT.with(p -> p.layout(Layout.of(view)).spins(change)));
  }

  private static List<Table.Row> rows(Figure figure, String series) {
    return figure.data().rows().stream().filter(row -> row.series().equals(series)).toList();
  }
}
