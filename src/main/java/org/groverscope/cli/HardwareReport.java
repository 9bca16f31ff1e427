package org.groverscope.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformCodec;
import org.groverscope.hardware.Programme;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.internal.Uncounted;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.lab.AtomForecast;
import org.groverscope.scenario.lab.Budget;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.scenario.lab.FullForecast;
import org.groverscope.scenario.lab.Tolerances;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;
import org.groverscope.support.Names;

/**
 * What the hardware command prints. Keys that were added later follow those of the first release.
 */
final class HardwareReport {
  private static final Set<Budget.Cause> OF_ATOMS =
      Set.of(Budget.Cause.BEND, Budget.Cause.STRAY_PHASES, Budget.Cause.SPIN_DECAY);

  private HardwareReport() {}

  static Report of(Forecast forecast, boolean eachAtom, Simulator simulator, Job job) {
    Programme programme = forecast.experiment().programme();
    Report report = papers(forecast, programme);
    report.number("echoDriveDetuningHz", programme.echoDrive().hertz());
    FullForecast full = forecast.full();
    report
        .number("pAtoms", full.trusted(forecast.atoms().map(AtomForecast::bent).orElse(Double.NaN)))
        .number("pOverall", full.trusted(full.success()))
        .number("qOverall", full.trusted(full.speedup()))
        .number("dressedSeconds", full.runTime().seconds());
    full.atoms().ifPresent(atoms -> report.text("levels", Names.of(atoms.method())));
    Platform platform = forecast.experiment().platform();
    report
        .whole("tOverall", full.bestStep())
        .texts(
            "notCounted",
            Uncounted.on(platform).stream()
                .map(each -> each.name() + ": " + Markup.plain(each.size()))
                .toList());
    List<Budget.Stage> stages =
        Budget.of(forecast, simulator, job.quiet()).map(Budget::stages).orElse(List.of());
    report.aside(
        "budget",
        stages.stream()
            .map(
                stage ->
                    new Report()
                        .text("cause", Names.of(stage.cause()))
                        .number(
                            "p",
                            OF_ATOMS.contains(stage.cause())
                                ? full.trusted(stage.success())
                                : stage.success()))
            .toList());
    Optional<Tolerances> tolerances = Tolerances.of(forecast, eachAtom, simulator, job);
    tolerances.ifPresent(found -> report.aside("tolerances", margins(found)));
    report.aside(
        "assumptions",
        forecast.assumptions().stream()
            .map(
                each ->
                    new Report()
                        .text("assumption", Markup.plain(each.name()))
                        .text("state", each.state().word())
                        .text("measure", Markup.plain(each.measure())))
            .toList());
    return eachAtom
        ? report.table(
            "atoms", programme.atoms().size(), i -> row(platform, programme, tolerances, i))
        : report;
  }

  private static Report papers(Forecast forecast, Programme programme) {
    Experiment experiment = forecast.experiment();
    OperatingPoint point = forecast.point();
    Report report = new Report();
    PlatformCodec.write(experiment.platform()).forEach(report::text);
    report
        .whole("n", experiment.size())
        .whole("k", experiment.problem().bitDepth())
        .exact(
            "weights",
            experiment.problem().weights().stream()
                .map(experiment.scenario().scale()::typed)
                .toList())
        .number("gamma", point.gamma())
        .number("rho", point.rho())
        .number("r", point.decay())
        .number("jMaxHz", point.jMaxHz());
    experiment.platform().figures(experiment.size()).forEach(report::number);
    return report
        .number("driveDetuningHz", programme.drive().hertz())
        .number("resonantSurvival", point.resonantSurvival())
        .number("querySeconds", point.querySeconds())
        .number("runSeconds", forecast.runTime().seconds())
        .whole("tOpt", forecast.bestStep())
        .number("pOpt", forecast.success())
        .number("q", forecast.speedup())
        .texts("warnings", sentences(forecast, Assumption.State.FAILS))
        .texts("marginal", sentences(forecast, Assumption.State.MARGINAL));
  }

  private static List<Report> margins(Tolerances found) {
    List<Report> rows = new ArrayList<>();
    rows.add(margin("driveHz", found.drive()));
    rows.add(margin("spacingUm", found.spacing()));
    rows.add(margin("powerShare", found.allLasers()));
    found.secondPulse().ifPresent(share -> rows.add(margin("secondPulsePowerShare", share)));
    rows.add(margin("dressingHz", found.dressing()));
    return rows;
  }

  private static List<String> sentences(Forecast forecast, Assumption.State state) {
    return forecast.assumptions().stream()
        .filter(each -> each.state() == state)
        .map(each -> Markup.plain(each.sentence()))
        .toList();
  }

  private static Report margin(String name, Tolerances.Margin margin) {
    return new Report()
        .text("tolerance", name)
        .number("below", margin.below())
        .number("above", margin.above());
  }

  private static Report row(
      Platform platform, Programme programme, Optional<Tolerances> tolerances, int index) {
    Programme.Atom atom = programme.atoms().get(index);
    Report row =
        new Report()
            .whole("atom", index + 1L)
            .number("w", atom.weight())
            .number("couplingHz", atom.coupling().hertz());
    programme
        .columns()
        .forEach(column -> row.number(column.key(), column.values().get(index).hertz()));
    tolerances
        .map(found -> found.lasers().get(index))
        .ifPresent(
            margin ->
                row.number("powerBelow", margin.below()).number("powerAbove", margin.above()));
    if (platform instanceof Rydberg ring) {
      Rydberg.Position place = ring.positions(programme.atoms().size()).get(index);
      row.number("xUm", place.x().micrometres()).number("yUm", place.y().micrometres());
    }
    return row;
  }
}
