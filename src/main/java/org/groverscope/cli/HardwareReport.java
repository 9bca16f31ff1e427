package org.groverscope.cli;

import java.util.List;
import java.util.Optional;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.OperatingPoint;
import org.groverscope.hardware.PlatformCodec;
import org.groverscope.hardware.Programme;
import org.groverscope.scenario.Simulator;
import org.groverscope.scenario.lab.AtomForecast;
import org.groverscope.scenario.lab.Budget;
import org.groverscope.scenario.lab.Experiment;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.scenario.lab.Tolerances;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;
import org.groverscope.support.Names;

/**
 * What the hardware command prints. Keys that were added later follow those of the first release.
 */
final class HardwareReport {
  private HardwareReport() {}

  static Report of(Forecast forecast, boolean eachAtom, Simulator simulator, Job job) {
    Programme programme = forecast.experiment().programme();
    Report report = papers(forecast, programme);
    report.number("echoDriveDetuningHz", programme.echoDrive().hertz());
    forecast.atoms().ifPresentOrElse(atoms -> addAtoms(report, atoms), () -> report.none("pAtoms"));
    List<Budget.Stage> stages =
        Budget.of(forecast, simulator, job.quiet()).map(Budget::stages).orElse(List.of());
    report.aside(
        "budget",
        stages.stream()
            .map(
                stage ->
                    new Report()
                        .text("cause", Names.of(stage.cause()))
                        .number("p", stage.success()))
            .toList());
    Optional<Tolerances> tolerances = Tolerances.of(forecast, eachAtom, simulator, job);
    tolerances.ifPresent(
        found ->
            report.aside(
                "tolerances",
                List.of(
                    margin("driveHz", found.drive()),
                    margin("spacingUm", found.spacing()),
                    margin("powerShare", found.allLasers()))));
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
        ? report.table("atoms", programme.atoms().size(), i -> row(programme, tolerances, i))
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

  private static void addAtoms(Report report, AtomForecast atoms) {
    report
        .number("pAtoms", atoms.bent())
        .number("pOverall", atoms.success())
        .number("qOverall", atoms.speedup())
        .number("dressedSeconds", atoms.runTime().seconds())
        .text("levels", Names.of(atoms.method()));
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

  private static Report row(Programme programme, Optional<Tolerances> tolerances, int index) {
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
    return row;
  }
}
