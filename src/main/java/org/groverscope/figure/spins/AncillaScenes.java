package org.groverscope.figure.spins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.figure.Table;
import org.groverscope.figure.sphere.AncillaScene;
import org.groverscope.figure.sphere.Vec3;
import org.groverscope.hardware.SechPulse;
import org.groverscope.hardware.SechPulse.State;
import org.groverscope.scenario.spins.CentralSpin;
import org.groverscope.scenario.spins.QueryPath;
import org.groverscope.scenario.spins.internal.SpinHistory;
import org.groverscope.support.Notation;

/** The ancilla on its own sphere, whose north pole is its excited state. */
public final class AncillaScenes {
  static final String NO_SPINS =
      "The textbook problem has no spins. Choose a problem with weights.";
  static final String NO_PULSE =
      "The ideal oracle would need a pulse that never ends. Give the step a width γ.";

  /** Histories are equally likely, so their arrows are equally thick. */
  private static final double HISTORY_WEIGHT = 0.4;

  private AncillaScenes() {}

  /** One arrow for each level of S_z, or for each of some histories, and their exact mean. */
  public static AncillaScene fan(Optional<SpinsMoment> known) {
    if (known.isEmpty()) {
      return AncillaScene.saying(NO_SPINS);
    }
    SpinsMoment now = known.get();
    CentralSpin spins = now.spins();
    double time = now.time();
    CentralSpin.Fan fan = now.flipsAtRandom() ? startsOf(now.sample()) : now.fan();
    double likeliest =
        fan.levels().stream().mapToDouble(CentralSpin.Level::probability).max().orElse(1);
    Function<Complex, Vec3> lifted = now.ontoSphere();
    List<AncillaScene.Arrow> arrows =
        IntStream.range(0, fan.levels().size())
            .mapToObj(
                i -> {
                  CentralSpin.Level level = fan.levels().get(i);
                  return now.flipsAtRandom()
                      ? new AncillaScene.Arrow(
                          lifted.apply(now.arrow(now.sample().get(i))),
                          now.colour(level.imbalance()),
                          HISTORY_WEIGHT)
                      : new AncillaScene.Arrow(
                          lifted.apply(spins.arrow(level.imbalance(), now.sequence(), time)),
                          now.colour(level.imbalance()),
                          level.probability() / likeliest);
                })
            .toList();
    Complex mean = spins.coherence(now.sequence(), time);
    return new AncillaScene(
        new AncillaScene.Fan(
            arrows,
            lifted.apply(now.ownArrow()),
            now.flipsAtRandom()
                ? arrows.size() + " random histories; the mean is exact"
                : fan.binWidth() > 0 ? "One arrow for each bin of S_z" : ""),
        lifted.apply(mean),
        "The ancilla's fan of %s arrows at time %s, after %s π pulses. Their mean has the length %s, and the signal is %s."
            .formatted(
                arrows.size(),
                Notation.number(time),
                now.sequence().flipsBy(time),
                Notation.fixed(mean.abs(), 3),
                Notation.fixed(mean.getReal(), 3)),
        () -> Table.merge(List.of(SignalChart.table(now), table(fan, arrows))));
  }

  private static Table table(CentralSpin.Fan fan, List<AncillaScene.Arrow> arrows) {
    List<Table.Row> rows = new ArrayList<>();
    for (int i = 0; i < arrows.size(); i++) {
      CentralSpin.Level level = fan.levels().get(i);
      Vec3 tip = arrows.get(i).tip();
      rows.add(
          Table.Row.of("Arrow", level.imbalance(), level.probability(), tip.x(), tip.y(), tip.z()));
    }
    return new Table(List.of("Sz", "probability", "arrow x", "arrow y", "arrow z"), rows);
  }

  /** The ancilla's way through one pulse. */
  public static AncillaScene query(Optional<SpinsMoment> known) {
    Optional<QueryPath> found = known.flatMap(SpinsMoment::path);
    if (found.isEmpty()) {
      return AncillaScene.saying(known.isEmpty() ? NO_SPINS : NO_PULSE);
    }
    SpinsMoment now = known.get();
    QueryPath path = found.get();
    State present = path.at(now.progress());
    List<Vec3> past =
        Stream.concat(
                path.states().stream().filter(state -> state.time() < present.time()),
                Stream.of(present))
            .map(AncillaScenes::vector)
            .toList();
    List<Vec3> coming =
        path.states().stream()
            .filter(state -> now.ahead() && state.time() >= present.time())
            .map(AncillaScenes::vector)
            .toList();
    double length = QueryPath.duration(now.step().orElseThrow().gamma());
    return new AncillaScene(
        new AncillaScene.Path(past, coming),
        vector(present),
        "The ancilla %s%% of the way through a pulse, at μ = %s. It is excited with probability %s."
            .formatted(
                Math.round(100 * now.progress()),
                Notation.number(path.mu()),
                Notation.fixed(present.excitedPopulation(), 3)),
        () ->
            new Table(
                List.of("t", "x", "y", "z", "excited"),
                path.states().stream()
                    .map(
                        state -> {
                          Vec3 at = vector(state);
                          return Table.Row.of(
                              "ancilla",
                              length * (state.time() / SechPulse.WINDOW + 0.5),
                              at.x(),
                              at.y(),
                              at.z(),
                              state.excitedPopulation());
                        })
                    .toList()));
  }

  /**
   * The pulse is integrated with the paper's Φ, which belongs to H = −I_z·S_z. Mirroring x gives
   * the path under H = +I_z·S_z, so that it turns the same way as the echo's fan.
   */
  private static Vec3 vector(State state) {
    Complex across = state.ground().multiply(state.excited().conjugate()).multiply(2);
    return new Vec3(
        -across.getReal(),
        across.getImaginary(),
        state.excitedPopulation() - state.ground().abs() * state.ground().abs());
  }

  /** The S_z that each history had at the start. */
  private static CentralSpin.Fan startsOf(List<SpinHistory> sample) {
    return new CentralSpin.Fan(
        sample.stream()
            .map(history -> new CentralSpin.Level(history.imbalance(0), 1.0 / sample.size()))
            .toList(),
        0);
  }
}
