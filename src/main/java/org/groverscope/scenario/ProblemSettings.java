package org.groverscope.scenario;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.groverscope.scenario.ScenarioSetting.Group;
import org.groverscope.theory.PhaseTransition;

/**
 * The numbers of a problem that can be turned. A file or a command line poses its problem whole,
 * and these change it afterwards.
 */
public final class ProblemSettings {
  public static final ScenarioSetting<Integer> SIZE =
      ofProblem(
              "n",
              SettingType.whole(Parameters.SIZE),
              10,
              scenario -> scenario.instance().size(),
              ProblemSettings::resized)
          .dialled(Parameters.SIZE)
          .needing(
              new Prerequisite(
                  scenario -> !(scenario.instance() instanceof Instance.Typed),
                  Prerequisite.Breach.REFUSED,
                  "Typed weights set their own number: take random weights to change %s."));

  public static final ScenarioSetting<Integer> BIT_DEPTH =
      ofProblem(
              "k",
              SettingType.whole(Parameters.BIT_DEPTH),
              10,
              scenario -> scenario.bitDepth().orElse(1),
              (old, bits) -> new Instance.Drawn(old.size(), bits))
          .dialled(Parameters.BIT_DEPTH)
          .refining(
              dial ->
                  dial.marked(
                      scenario ->
                          List.of(
                              new Dial.Mark(
                                  Math.max(
                                      1,
                                      Math.rint(
                                          PhaseTransition.criticalBitDepth(
                                              scenario.instance().size()))),
                                  "k_c"))))
          .needing(
              new Prerequisite(
                  scenario -> scenario.instance() instanceof Instance.Drawn,
                  Prerequisite.Breach.REFUSED,
                  "Take random weights to change %s."));

  public static final ScenarioSetting<Long> SOLUTIONS =
      ofProblem(
              "solutions",
              SettingType.longWhole(Parameters.SOLUTIONS),
              1L,
              scenario -> model(scenario.instance()).solutions(),
              (old, count) ->
                  count == model(old).solutions()
                      ? old
                      : new Instance.TwoPhase(old.size(), count, model(old).epsilon()))
          .dialled(Parameters.SOLUTIONS)
          .needing(Prerequisite.TWO_PHASE);

  public static final ScenarioSetting<Double> EPSILON =
      ofProblem(
              "twoPhase",
              SettingType.real(Parameters.EPSILON),
              0.0,
              scenario -> model(scenario.instance()).epsilon(),
              (old, epsilon) ->
                  new Instance.TwoPhase(
                      old.size(), model(old).solutions(), epsilon, model(old).marked()))
          .dialled(Parameters.EPSILON)
          .needing(Prerequisite.TWO_PHASE)
          .under(Group.ORACLE);

  public static final List<ScenarioSetting<?>> ALL = List.of(SIZE, BIT_DEPTH, SOLUTIONS, EPSILON);

  private ProblemSettings() {}

  private static Instance resized(Instance old, int size) {
    if (old instanceof Instance.TwoPhase model) {
      // Named states gain zeros at their end, or lose their last bits.
      List<String> marked =
          model.marked().stream()
              .map(bits -> (bits + "0".repeat(size)).substring(0, size))
              .distinct()
              .toList();
      return new Instance.TwoPhase(
          size,
          marked.isEmpty() ? Math.min(model.solutions(), 1L << size) : marked.size(),
          model.epsilon(),
          marked);
    }
    return new Instance.Drawn(size, old instanceof Instance.Drawn drawn ? drawn.bitDepth() : size);
  }

  private static Instance.TwoPhase model(Instance instance) {
    return instance instanceof Instance.TwoPhase model ? model : new Instance.TwoPhase(1, 1, 0);
  }

  private static <T> ScenarioSetting<T> ofProblem(
      String key,
      SettingType<T> type,
      T usual,
      Function<Scenario, T> get,
      BiFunction<Instance, T, Instance> change) {
    return new ScenarioSetting<>(
            "problem." + key,
            type,
            usual,
            get,
            (builder, value) -> builder.changeInstance(old -> change.apply(old, value)))
        .under(Group.PROBLEM)
        .ofOneProblem();
  }
}
