package org.groverscope.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.groverscope.figure.chart.Viewport;
import org.groverscope.figure.race.RaceState;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.quantum.Search;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.RoundSearch;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.scan.Scan;
import org.groverscope.scenario.scan.ScanChoice;
import org.groverscope.scenario.scan.ScanMeasure;
import org.groverscope.scenario.spins.EchoSequence;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Parameter;

/** A presentation as readable JSON. What is left out has its default. */
final class PresentationJson {
  private static final Parameter STEP = plain("step", 0, Search.MAX_STEPS);
  static final Parameter FINITE = plain("number", -1e300, 1e300);

  private PresentationJson() {}

  static ObjectNode tree(Presentation shown) {
    Presentation usual = Presentation.DEFAULT;
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    ArrayNode views = root.putArray("views");
    shown.layout().views().forEach(view -> views.add(Names.of(view)));
    root.put("arrangement", Names.of(shown.layout().arrangement()));
    shown.enlarged().ifPresent(view -> root.put("enlarged", Names.of(view)));
    shown.position().ifPresent(position -> root.put("step", position / 2));
    root.put("zoom", Names.of(shown.zoom()));
    writeCamera(root, shown.camera(), usual.camera());
    for (RunView view : RunView.values()) {
      Viewport viewport = shown.viewport(view);
      if (!viewport.isWhole()) {
        ObjectNode ranges = root.withObjectProperty("viewports").putObject(Names.of(view));
        viewport.x().ifPresent(range -> ranges.putArray("x").add(range.min()).add(range.max()));
        viewport.y().ifPresent(range -> ranges.putArray("y").add(range.min()).add(range.max()));
      }
    }
    shown.pins().forEach(pin -> root.withArrayProperty("pins").add(ScenarioJson.settingsTree(pin)));
    if (!shown.ahead()) {
      root.put("ahead", false);
    }
    shown.hidden().stream()
        .sorted()
        .forEach(detail -> root.withArrayProperty("hidden").add(Names.of(detail)));
    for (long rest = shown.onScale(); rest != 0; rest &= rest - 1) {
      root.withArrayProperty("onScale").add(Long.numberOfTrailingZeros(rest) + 1);
    }
    if (!shown.scan().equals(usual.scan())) {
      root.putObject("scan")
          .put("across", shown.scan().across())
          .put("up", shown.scan().up())
          .put("plot", Names.of(shown.scan().measure()));
    }
    if (!shown.race().equals(usual.race())) {
      ObjectNode race = root.putObject("race").put("attempt", shown.race().attempt());
      race.put("adapt", shown.race().adaptive());
      if (Double.isFinite(shown.race().rounds())) {
        race.put("rounds", shown.race().rounds());
      }
    }
    if (!shown.spins().equals(usual.spins())) {
      writeSpins(root.putObject("spins"), shown.spins());
    }
    return root;
  }

  static Presentation read(JsonFields fields, Scenario scenario) {
    Presentation usual = Presentation.DEFAULT;
    Presentation read =
        usual.with(
            p -> {
              p.layout(
                  new Layout(
                      choice(fields, "arrangement", Layout.Arrangement.class)
                          .orElse(usual.layout().arrangement()),
                      fields
                          .texts("views")
                          .map(
                              names ->
                                  names.stream()
                                      .map(name -> Names.parse(RunView.class, name, "view"))
                                      .toList())
                          .orElse(usual.layout().views())));
              fields
                  .number("step", STEP)
                  .ifPresent(step -> p.position(OptionalDouble.of(2 * step)));
              p.enlarged(choice(fields, "enlarged", RunView.class));
              choice(fields, "zoom", Zoom.class).ifPresent(p::zoom);
              p.camera(camera(fields, usual.camera()));
              fields
                  .objects("pins")
                  .ifPresent(pins -> p.pins(pins.stream().map(ScenarioJson::settings).toList()));
              fields.flag("ahead").ifPresent(p::ahead);
              p.hidden(
                  fields.texts("hidden").orElse(List.of()).stream()
                      .map(name -> Names.parse(Detail.class, name, "detail"))
                      .collect(Collectors.toSet()));
              Parameter weight = plain("weight on the scale", 1, scenario.instance().size());
              p.onScale(
                  numbers(fields, "onScale", weight).stream()
                      .mapToLong(number -> 1L << (number.intValue() - 1))
                      .reduce(0, (a, b) -> a | b));
              fields.object("scan").ifPresent(scan -> p.scan(scan(scan, scenario)));
              fields.object("race").ifPresent(race -> p.race(old -> race(race)));
              fields.object("spins").ifPresent(spins -> p.spins(old -> spins(spins)));
              fields.object("viewports").ifPresent(all -> readViewports(all, p));
              return p;
            });
    fields.checkNoOthers();
    return read;
  }

  /** In radians, so that it comes back to the last digit. */
  static void writeCamera(ObjectNode holder, Camera camera, Camera usual) {
    if (!camera.equals(usual)) {
      holder
          .putObject("camera")
          .put("azimuth", camera.azimuth())
          .put("elevation", camera.elevation())
          .put("zoom", camera.zoom())
          .put("right", camera.focusRight())
          .put("up", camera.focusUp());
    }
  }

  static Camera camera(JsonFields holder, Camera usual) {
    return holder
        .object("camera")
        .map(
            fields -> {
              Camera camera =
                  new Camera(
                      fields.number("azimuth", FINITE).orElse(usual.azimuth()),
                      fields.number("elevation", FINITE).orElse(usual.elevation()),
                      fields.number("zoom", FINITE).orElse(1.0),
                      fields.number("right", FINITE).orElse(0.0),
                      fields.number("up", FINITE).orElse(0.0));
              fields.checkNoOthers();
              return camera;
            })
        .orElse(usual);
  }

  static <E extends Enum<E>> Optional<E> choice(JsonFields fields, String key, Class<E> type) {
    return fields.text(key).map(word -> Names.parse(type, word, key));
  }

  static List<Double> numbers(JsonFields fields, String key, Parameter parameter) {
    return fields.decimals(key).orElse(List.of()).stream()
        .map(value -> parameter.check(value.doubleValue()))
        .toList();
  }

  static Parameter plain(String name, double least, double most) {
    Parameter.Range range = new Parameter.Range(least, most);
    return new Parameter(name, "", "", Parameter.Scale.LINEAR, range, range, "");
  }

  private static void writeSpins(ObjectNode root, SpinsState spins) {
    root.put("stage", Names.of(spins.stage()));
    spins.sequence().flips().forEach(root.putArray("flips")::add);
    root.put("driveError", spins.sequence().driveError())
        .put("time", spins.time())
        .put("pulse", spins.pulse());
    if (spins.sequence().pulseOn() != EchoSequence.FREE.pulseOn()) {
      root.put("pulseOn", Names.of(spins.sequence().pulseOn()));
    }
    if (spins.sequence().spinFlips() > 0) {
      root.put("spinFlips", spins.sequence().spinFlips());
    }
    spins.place().ifPresent(place -> root.put("place", place));
    spins.tried().forEach(root.putArray("tried")::add);
    root.put("reach", spins.reach());
    writeCamera(root, spins.camera(), SpinsState.DEFAULT.camera());
  }

  private static SpinsState spins(JsonFields fields) {
    Parameter imbalance = plain("imbalance", -1e20, 1e20);
    SpinsState spins =
        new SpinsState(
            choice(fields, "stage", SpinsState.Stage.class).orElse(SpinsState.DEFAULT.stage()),
            new EchoSequence(
                numbers(fields, "flips", EchoSequence.TIME),
                fields.number("driveError", EchoSequence.DRIVE_ERROR).orElse(0.0),
                fields
                    .text("pulseOn")
                    .map(EchoSequence.PulseOn::parse)
                    .orElse(EchoSequence.FREE.pulseOn()),
                fields.number("spinFlips", EchoSequence.SPIN_FLIPS).orElse(0.0)),
            fields.number("time", plain("time", 0, 1e300)).orElse(0.0),
            fields.number("pulse", plain("share of the pulse", 0, 1)).orElse(0.0),
            fields.number("place", imbalance).stream().mapToDouble(place -> place).findFirst(),
            numbers(fields, "tried", imbalance),
            fields.number("reach", plain("reach", 0, 1e21)).orElse(0.0),
            camera(fields, SpinsState.DEFAULT.camera()));
    fields.checkNoOthers();
    return spins;
  }

  private static RaceState race(JsonFields fields) {
    RaceState race =
        new RaceState(
            fields.flag("adapt").orElse(false),
            fields
                .number("attempt", RoundSearch.ATTEMPT)
                .map(Double::longValue)
                .orElse(RaceState.DEFAULT.attempt()),
            fields
                .number("rounds", plain("number of rounds", 0, 1000))
                .orElse(RaceState.DEFAULT.rounds()));
    fields.checkNoOthers();
    return race;
  }

  private static ScanChoice scan(JsonFields fields, Scenario scenario) {
    ScanChoice choice =
        new ScanChoice(
            fields.text("across").orElse(ScanChoice.DEFAULT.across()),
            fields.text("up").orElse(""),
            choice(fields, "plot", ScanMeasure.class).orElse(ScanChoice.DEFAULT.measure()));
    fields.checkNoOthers();
    Scan.blank(scenario, choice.axes(scenario));
    return choice;
  }

  private static void readViewports(JsonFields all, Presentation.Builder builder) {
    for (RunView view : RunView.values()) {
      all.object(Names.of(view))
          .ifPresent(
              ranges -> {
                builder.viewport(view, new Viewport(range(ranges, "x"), range(ranges, "y")));
                ranges.checkNoOthers();
              });
    }
    all.checkNoOthers();
  }

  static Optional<Parameter.Range> range(JsonFields fields, String key) {
    List<Double> ends = numbers(fields, key, FINITE);
    if (!ends.isEmpty() && (ends.size() != 2 || ends.get(0) >= ends.get(1))) {
      throw new InvalidInputException(
          "The range \"%s\" must be two numbers, the lower first.".formatted(key));
    }
    return ends.isEmpty()
        ? Optional.empty()
        : Optional.of(new Parameter.Range(ends.get(0), ends.get(1)));
  }
}
