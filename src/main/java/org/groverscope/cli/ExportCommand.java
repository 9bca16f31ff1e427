package org.groverscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.groverscope.figure.Figure;
import org.groverscope.figure.run.Look;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.io.export.Animation;
import org.groverscope.io.export.AnimationExporter;
import org.groverscope.io.export.Exporter;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.Page;
import org.groverscope.io.export.Preset;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Moment;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Names;
import org.groverscope.support.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Draw one view of a search into a file.")
final class ExportCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "VIEW",
      description =
          "bloch, histogram, phase, success, amplitudes, compare, phasors, scale, pulses or dashboard.")
  private String viewName = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scenario, or a figure that carries one.")
  private @Nullable Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The file to write: .svg, .pdf, .png, .csv, or .gif for the whole run.")
  private Path out = Path.of("");

  @Option(
      names = "--frames",
      description = "Write the whole run as numbered pictures: run.png gives run-001.png and on.")
  private boolean frames;

  @Option(
      names = "--at",
      paramLabel = "T",
      description = "The step to show; 2.5 is after the third oracle (default: the best step).")
  private @Nullable String at;

  @Option(
      names = "--zoom",
      paramLabel = "ZOOM",
      description = "The axis of imbalance: whole (default), capture or symlog.")
  private String zoom = "whole";

  @Option(
      names = "--azimuth",
      paramLabel = "DEG",
      description = "The eye's angle about the sphere's polar axis.")
  private @Nullable String azimuth;

  @Option(
      names = "--elevation",
      paramLabel = "DEG",
      description = "The eye's angle above the sphere's equator.")
  private @Nullable String elevation;

  @Mixin private PageOptions pageOptions;
  @Mixin private ScenarioOptions options;

  @Override
  public void run() {
    RunView view = Names.parse(RunView.class, viewName, "view");
    Format format = Format.of(out);
    boolean moving = frames || format == Format.GIF;
    if (frames && format != Format.PNG) {
      throw new InvalidInputException("Frames are PNG pictures: end the name in .png.");
    }
    if (moving && at != null) {
      throw new InvalidInputException("An animation shows every step: leave --at out.");
    }
    Look look = Look.DEFAULT.withZoom(Names.parse(Zoom.class, zoom, "zoom")).withCamera(camera());
    Scenario scenario = options.scenario(file);
    Job job = new ConsoleJob(command.commandLine().getErr());
    Moment moment = moment(scenario, view, job);
    Figure figure = view.of(moment, look);
    Page page = pageOptions.page(figure, moving ? Preset.WEB : Preset.suiting(figure));
    Animation animation = Animation.of(moment, each -> view.of(each, look));
    List<Path> written = List.of(out);
    if (frames) {
      written = AnimationExporter.writeFrames(animation, page, Optional.of(scenario), out, job);
    } else if (moving) {
      AnimationExporter.writeGif(animation, page, out, job);
    } else {
      Exporter.write(figure, page, Optional.of(scenario), out);
    }
    if (!moving && format != Format.CSV) {
      page.caution(figure)
          .ifPresent(caution -> command.commandLine().getErr().println("note: " + caution));
    }
    written.forEach(command.commandLine().getOut()::println);
  }

  private Moment moment(Scenario scenario, RunView view, Job job) {
    Simulator simulator = new Simulator();
    Run run = simulator.run(scenario, job);
    Optional<Run> counterpart =
        view == RunView.COMPARE ? Optional.of(simulator.counterpart(run, job)) : Optional.empty();
    double step = at == null ? run.bestStep() : Numbers.parse(at, "step");
    if (step < 0 || 2 * step > run.lastPosition()) {
      throw new InvalidInputException(
          "There is no step %s: give --at from 0 to %s, or lengthen the run with --steps."
              .formatted(at, run.lastPosition() / 2));
    }
    return Moment.of(run, counterpart, 2 * step, job);
  }

  private Camera camera() {
    return Camera.ofDegrees(
        degrees(azimuth, "azimuth", 360, Camera.DEFAULT.azimuth()),
        degrees(elevation, "elevation", 90, Camera.DEFAULT.elevation()));
  }

  private static double degrees(@Nullable String text, String name, int most, double usualRadians) {
    if (text == null) {
      return Math.toDegrees(usualRadians);
    }
    double value = Numbers.parse(text, name);
    if (Math.abs(value) > most) {
      throw new InvalidInputException(
          "The %s cannot be %s: give degrees from −%s to %s.".formatted(name, text, most, most));
    }
    return value;
  }
}
