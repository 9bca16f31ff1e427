package org.groverscope.figure.run;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Timebase;
import org.groverscope.figure.spins.SpinsState;
import org.groverscope.scenario.Moment;
import org.groverscope.support.InvalidInputException;

/** Which views are on show, in what order, and how they share the room. */
public record Layout(Arrangement arrangement, List<RunView> views) {
  public static final int MAX_VIEWS = 8;

  /** How views share the room. */
  public enum Arrangement {
    GRID("Grid"),
    ROW("Side by side"),
    STACK("One above another"),
    LEFT("First large, at the left"),
    TOP("First large, on top");

    private final String title;

    Arrangement(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** The ready layouts. */
  public enum Preset {
    OVERVIEW(
        "Overview",
        Arrangement.GRID,
        RunView.BLOCH,
        RunView.SUCCESS,
        RunView.HISTOGRAM,
        RunView.PHASE),
    EVERYTHING(
        "Six views",
        Arrangement.GRID,
        RunView.BLOCH,
        RunView.SUCCESS,
        RunView.HISTOGRAM,
        RunView.PHASE,
        RunView.AMPLITUDES,
        RunView.SCALE),
    TEXTBOOK(
        "Plane, bars and circuit",
        Arrangement.GRID,
        RunView.PLANE,
        RunView.AMPLITUDES,
        RunView.CIRCUIT),
    ROTATION("Plane and sphere", Arrangement.ROW, RunView.PLANE, RunView.BLOCH),
    LECTURE("Sphere and histogram", Arrangement.ROW, RunView.BLOCH, RunView.HISTOGRAM),
    AMPLITUDES(
        "Mark and invert",
        Arrangement.GRID,
        RunView.AMPLITUDES,
        RunView.PHASORS,
        RunView.SCALE,
        RunView.SUCCESS),
    COMPARE(
        "Ideal, naive and echo",
        Arrangement.TOP,
        RunView.COMPARE,
        RunView.SUCCESS,
        RunView.HISTOGRAM),
    SCAN("Scan a setting", Arrangement.LEFT, RunView.SCAN, RunView.SUCCESS, RunView.PHASE),
    RACE("Race a guesser", Arrangement.LEFT, RunView.RACE, RunView.ROUNDS, RunView.SCALE);

    private final String title;
    private final Arrangement arrangement;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<RunView> views;

    Preset(String title, Arrangement arrangement, RunView... views) {
      this.title = title;
      this.arrangement = arrangement;
      this.views = List.of(views);
    }

    public String title() {
      return title;
    }

    public Layout layout() {
      return new Layout(arrangement, views);
    }
  }

  /** A column of views, or a row where the layout runs downwards, with its share of the room. */
  public record Band(double share, List<RunView> views) {}

  public Layout {
    views = views.stream().distinct().toList();
    if (views.isEmpty() || views.size() > MAX_VIEWS) {
      throw new InvalidInputException("A layout shows 1 to " + MAX_VIEWS + " views.");
    }
    if (views.contains(RunView.DASHBOARD)) {
      throw new InvalidInputException(
          "The dashboard is the whole layout, and cannot be a view in it.");
    }
  }

  public static Layout of(RunView view) {
    return new Layout(Arrangement.GRID, List.of(view));
  }

  /** What the Spins screen shows. Under random flips an arrow has no one level, and T2 matters. */
  public static Layout of(SpinsState spins) {
    RunView last = spins.sequence().spinFlips() > 0 ? RunView.ENVELOPE : RunView.LEVELS;
    return switch (spins.stage()) {
      case ECHO ->
          new Layout(Arrangement.GRID, List.of(RunView.FAN, RunView.SIGNAL, RunView.STAR, last));
      case QUERY ->
          new Layout(
              Arrangement.GRID,
              List.of(RunView.ANCILLA, RunView.DRIVE, RunView.RETURNED, RunView.SCALE));
      case CYCLE ->
          new Layout(
              Arrangement.TOP,
              List.of(RunView.CYCLE, RunView.STAR, RunView.ANCILLA, RunView.AMPLITUDES));
    };
  }

  /**
   * Views with the first as the main one. Two plots go one above the other, since plots like width,
   * and the signal goes under its cause.
   */
  public static Layout ledBy(List<RunView> views) {
    boolean stacked =
        !views.isEmpty()
            && (views.get(0).width() > 2
                || (views.size() == 2
                    && (views.get(1) == RunView.SIGNAL
                        || views.stream().allMatch(view -> view.height() <= 1))));
    return new Layout(
        !stacked
            ? Arrangement.LEFT
            : views.get(0).width() > 2 ? Arrangement.TOP : Arrangement.STACK,
        views);
  }

  public boolean shows(RunView view) {
    return views.contains(view);
  }

  /** Whether a view needs a race to be played. */
  public boolean showsRace() {
    return shows(RunView.RACE) || shows(RunView.ROUNDS);
  }

  /**
   * Its clock is the laboratory's if it shows that, and else that of the first view that has one.
   */
  public Timebase timebase() {
    return shows(RunView.CYCLE)
        ? Timebase.LAB
        : views.stream()
            .flatMap(view -> view.timebase().stream())
            .findFirst()
            .orElse(shows(RunView.STAR) || shows(RunView.LEVELS) ? Timebase.ECHO : Timebase.RUN);
  }

  /** With a view added at the end, or taken away. */
  public Layout toggling(RunView view) {
    return new Layout(
        arrangement,
        shows(view)
            ? views.stream().filter(other -> other != view).toList()
            : Stream.concat(views.stream(), Stream.of(view)).toList());
  }

  /** With two views in each other's place. One that is not on show takes the other's place. */
  public Layout swapping(RunView one, RunView other) {
    return new Layout(
        arrangement,
        views.stream().map(view -> view == one ? other : view == other ? one : view).toList());
  }

  public Layout arranged(Arrangement value) {
    return new Layout(value, views);
  }

  /** Whether its bands stand side by side. */
  public boolean runsAcross() {
    return arrangement != Arrangement.STACK && arrangement != Arrangement.TOP;
  }

  public List<Band> bands() {
    List<RunView> rest = views.subList(1, views.size());
    return switch (arrangement) {
      case ROW -> views.stream().map(view -> new Band(view.width(), List.of(view))).toList();
      case STACK -> views.stream().map(view -> new Band(view.height(), List.of(view))).toList();
      case GRID -> split(views, views.size() <= 2 ? views.size() : views.size() <= 4 ? 2 : 3);
      case LEFT, TOP ->
          Stream.concat(
                  Stream.of(
                      new Band(
                          arrangement == Arrangement.TOP
                              ? views.get(0).height()
                              : rest.size() > 3 ? 1.5 : 1.15,
                          views.subList(0, 1))),
                  split(rest, (rest.size() + 2) / 3).stream())
              .toList();
    };
  }

  /** A view's share of its band. */
  public double shareOf(RunView view) {
    return runsAcross() ? view.height() : view.width();
  }

  /** All its views as one figure, in the places that they have on screen. */
  public Figure figure(Moment moment, ViewContext context) {
    if (views.size() == 1) {
      return views.get(0).of(moment, context);
    }
    Function<RunView, Panel> panel =
        view ->
            Panel.of(view.of(moment, context)).titled(view == RunView.COMPARE ? "" : view.title());
    Panels.Builder whole = Panels.builder(RunView.DASHBOARD.title());
    if (runsAcross()) {
      whole.row(1, bands().stream().map(band -> column(band, panel).width(band.share())).toList());
    } else {
      bands()
          .forEach(
              band ->
                  whole.row(
                      band.share(),
                      band.views().stream()
                          .map(view -> panel.apply(view).width(view.width()))
                          .toList()));
    }
    int deepest = bands().stream().mapToInt(band -> band.views().size()).max().orElse(1);
    double aspect = runsAcross() ? 1.2 * bands().size() / deepest : 1.5 * deepest / bands().size();
    return whole.aspect(Math.max(1.35, aspect)).build();
  }

  private static Panel column(Band band, Function<RunView, Panel> panel) {
    if (band.views().size() == 1) {
      return panel.apply(band.views().get(0));
    }
    Panels.Builder column = Panels.builder("");
    band.views().forEach(view -> column.row(view.height(), panel.apply(view)));
    return Panel.of(column.build());
  }

  /** Into so many bands, in order. Where they cannot be even, the earlier hold fewer. */
  private List<Band> split(List<RunView> all, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> all.subList(i * all.size() / count, (i + 1) * all.size() / count))
        .map(
            part ->
                new Band(
                    runsAcross() ? part.stream().mapToDouble(RunView::width).max().orElse(1) : 1,
                    part))
        .toList();
  }
}
