package org.groverscope.figure.hardware;

import java.util.List;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.scenario.lab.Assessment;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;

/** The pictures of an assessment, for the Hardware screen and the command alike. */
public enum HardwareView {
  APPARATUS,
  SPEEDUP,
  BUDGET,
  SHIFT,
  DEPARTURE,
  SUCCESS,
  QUERY,
  RESPONSE,
  GAIN,
  PROGRAMME,
  DERIVATION;

  /** Whether an assessment has what it shows. */
  public boolean suits(Assessment assessment) {
    return switch (this) {
      case BUDGET -> assessment.budget().isPresent();
      case SHIFT, DEPARTURE, SUCCESS -> assessment.comparison().isPresent();
      case APPARATUS, SPEEDUP, QUERY, RESPONSE, GAIN, PROGRAMME, DERIVATION -> true;
    };
  }

  /**
   * Builds it, which may take a moment.
   *
   * @throws InvalidInputException unless it {@link #suits} the assessment
   */
  public Figure of(Assessment assessment) {
    if (!suits(assessment)) {
      throw new InvalidInputException(
          "The view %s is for the standard algorithm%s."
              .formatted(Names.of(this), this == BUDGET ? "" : " on Rydberg atoms"));
    }
    Forecast forecast = assessment.forecast();
    Experiment experiment = forecast.experiment();
    return switch (this) {
      case APPARATUS ->
          ApparatusFigure.of(experiment.platform().type(), experiment.weights()).withLevels();
      case SPEEDUP -> new TuningPlots(forecast, assessment.scan()).speedup();
      case BUDGET -> new BudgetFigure(assessment.budget().orElseThrow(), forecast);
      case SHIFT -> new AtomPlots(assessment).shift();
      case DEPARTURE -> new AtomPlots(assessment).departure();
      case SUCCESS -> new AtomPlots(assessment).success();
      case QUERY ->
          experiment.platform().isPulsed()
              ? OraclePlots.pulse(experiment.point())
              : OraclePlots.heralding(experiment);
      case RESPONSE -> OraclePlots.response(experiment.platform(), experiment.point());
      case GAIN -> new TuningPlots(forecast, assessment.scan()).gain();
      case PROGRAMME ->
          new ProgrammeFigure(forecast, assessment.programme(), assessment.tolerances());
      case DERIVATION -> new DerivationFigure(forecast.derivation());
    };
  }

  /** The four views that say most about an assessment, as one figure. */
  public static Figure summary(Assessment assessment) {
    List<Panel> panels =
        Stream.of(APPARATUS, SPEEDUP, BUDGET, DEPARTURE, RESPONSE, GAIN)
            .filter(view -> view.suits(assessment))
            .map(view -> Panel.of(view.of(assessment)).titled())
            .limit(4)
            .toList();
    return Panels.builder(assessment.experiment().platform().title())
        .row(1, panels.subList(0, 2))
        .row(1, panels.subList(2, 4))
        .aspect(1.5)
        .build();
  }
}
