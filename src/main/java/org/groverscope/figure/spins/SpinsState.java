package org.groverscope.figure.spins;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.scenario.spins.PulseTrain;

/**
 * What has been tried on the spins, and how far their clocks have come.
 *
 * @param stage which of its three experiments the Spins screen shows
 * @param time on the echo's clock
 * @param pulse the share of the query's pulse that has passed
 * @param place the imbalance that is queried; empty for that of the split on the scale
 * @param tried the imbalances whose phase has come back
 * @param reach how far the plot of those reaches to either side; 0 while it follows γ
 * @param camera of the ancilla's sphere
 */
public record SpinsState(
    Stage stage,
    EchoSequence sequence,
    double time,
    double pulse,
    OptionalDouble place,
    List<Double> tried,
    double reach,
    Camera camera) {
  public static final int MOST_TRIED = 60;

  /** It gives the spacing, or the length, of a train that has none yet. */
  public static final PulseTrain FIRST_TRAIN = new PulseTrain(8, 1.5);

  /** From above enough to see the fan, and from the side enough to see the query's great circle. */
  public static final SpinsState DEFAULT =
      new SpinsState(
          Stage.ECHO,
          EchoSequence.FREE,
          0,
          0,
          OptionalDouble.empty(),
          List.of(),
          0,
          Camera.ofDegrees(-38, 30));

  /** The experiments. */
  public enum Stage {
    ECHO,
    QUERY,
    CYCLE
  }

  public SpinsState {
    tried = tried.stream().distinct().skip(Math.max(0, tried.size() - MOST_TRIED)).toList();
  }

  public SpinsState withStage(Stage value) {
    return new SpinsState(value, sequence, time, pulse, place, tried, reach, camera);
  }

  public SpinsState withSequence(EchoSequence value) {
    return new SpinsState(stage, value, time, pulse, place, tried, reach, camera);
  }

  public SpinsState withEcho(UnaryOperator<EchoSequence> change) {
    return withSequence(change.apply(sequence));
  }

  /** At the start of a free decay. */
  public SpinsState withoutPulses() {
    return withTime(0).withSequence(sequence.withFlips(List.of()));
  }

  /** With a train in place of its pulses, and at that train's last echo. */
  public SpinsState withTrain(PulseTrain train) {
    EchoSequence next = sequence.withFlips(train.times());
    return withSequence(next).withTime(next.lastEcho().orElseThrow());
  }

  /** With a train of so many pulses, at the spacing that it has. */
  public SpinsState withCount(int count) {
    return withTrain(new PulseTrain(count, sequence.train().orElse(FIRST_TRAIN).spacing()));
  }

  /** With as many pulses as it has, and at least one, at this spacing. */
  public SpinsState withSpacing(double spacing) {
    return withTrain(new PulseTrain(Math.max(1, sequence.flips().size()), spacing));
  }

  /** With a train of so many pulses, whose last echo comes when the present last echo does. */
  public SpinsState dividedBy(int count) {
    double end = sequence.lastEcho().orElse(FIRST_TRAIN.count() * FIRST_TRAIN.spacing());
    return withTrain(new PulseTrain(count, end / count));
  }

  public SpinsState withTime(double value) {
    return new SpinsState(stage, sequence, value, pulse, place, tried, reach, camera);
  }

  public SpinsState withPulse(double value) {
    return new SpinsState(stage, sequence, time, value, place, tried, reach, camera);
  }

  public SpinsState withCamera(Camera value) {
    return new SpinsState(stage, sequence, time, pulse, place, tried, reach, value);
  }

  /** At the start of a query of another imbalance. */
  public SpinsState querying(OptionalDouble value) {
    return new SpinsState(stage, sequence, time, 0, value, tried, reach, camera);
  }

  /**
   * With one more point on the phase step. The plot then holds still, so that a new γ moves the
   * points.
   */
  public SpinsState having(double imbalance, double plotted) {
    return new SpinsState(
        stage,
        sequence,
        time,
        pulse,
        place,
        Stream.concat(tried.stream(), Stream.of(imbalance)).toList(),
        plotted,
        camera);
  }

  /** The part that counts as an edit. */
  public SpinsState content() {
    return DEFAULT.withSequence(sequence);
  }

  public SpinsState untried() {
    return new SpinsState(stage, sequence, time, 0, OptionalDouble.empty(), List.of(), 0, camera);
  }
}
