package org.groverscope.io.export.web;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Recording;
import org.groverscope.figure.Style;
import org.groverscope.figure.Typeface;
import org.groverscope.io.export.Exportable;
import org.groverscope.io.export.TimedFigure;
import org.groverscope.io.export.film.FrameTimes;
import org.groverscope.io.export.font.EmbeddedFont;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.still.Metadata;
import org.groverscope.io.export.still.SvgElements;
import org.groverscope.scenario.Explanation;
import org.groverscope.slide.time.Timeline;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;

/** The frames of one take, packed for the page's script. An element that recurs is kept once. */
final class WebFrames {
  /** The size of type, in the page's pixels. */
  private static final double FONT = 14;

  private static final int MOST_FRAMES_A_SECOND = 25;

  private static final ObjectMapper JSON = new ObjectMapper();

  private final WebLayout layout;
  private final PageSetup look;
  private final Map<Typeface, EmbeddedFont> fonts;
  private final Map<String, Integer> strings = new LinkedHashMap<>();
  private final List<Frame> frames = new ArrayList<>();

  /**
   * @param at the time on its clock
   * @param stop whether the step buttons stop there
   * @param panes for each, its description and then its elements, as steps through the strings
   */
  record Frame(double at, boolean stop, String says, List<List<Integer>> panes) {}

  /**
   * @param quest what is being searched for, in HTML
   * @param rests the times at which playing pauses
   * @param restName what the button that goes there says
   * @param opening the time on show at first
   * @param seconds how long it plays
   */
  record Reel(
      List<String> strings,
      List<Frame> frames,
      String quest,
      List<Double> rests,
      String restName,
      double opening,
      double seconds) {}

  /** It notes the characters that it uses in the fonts. */
  WebFrames(WebLayout layout, PageSetup look, Map<Typeface, EmbeddedFont> fonts) {
    this.layout = layout;
    this.look = look;
    this.fonts = fonts;
  }

  static Style style(PageSetup look) {
    return look.style(Style.SCREEN.scaled(FONT / Style.SCREEN.fontSize()));
  }

  /** What is being searched for, in HTML; empty for a picture that shows no search. */
  static String quest(Exportable exportable) {
    return exportable
        .timed()
        .filter(timed -> timed.timeline().noun().equals("step"))
        .map(timed -> WebLayout.html(Explanation.quest(timed.shown().run())))
        .orElse("");
  }

  /** The figure as an element for each pane, which shows even where no script runs. */
  List<String> pictures(Figure figure) {
    List<Figure> views = WebLayout.views(figure);
    List<String> pictures = new ArrayList<>();
    for (WebLayout.Pane pane : layout.panes()) {
      Figure view = views.get(pane.view());
      pictures.add(
          "<svg class=\"%s\" role=\"img\" aria-label=\"%s\" viewBox=\"0 0 %s %s\" %s>%s</svg>"
              .formatted(
                  pane.screens(),
                  SvgElements.escaped(description(view)),
                  pixels(pane.width()),
                  pixels(pane.height()),
                  SvgElements.INHERITED,
                  String.join("", elements(view, pane))));
    }
    return pictures;
  }

  /** As JSON, compressed by gzip and written in Base64. */
  String pack(Exportable exportable, int intervals, Job job) {
    if (exportable.timed().isEmpty()) {
      add(0, true, "", exportable.figure());
      return packed(new Reel(List.copyOf(strings.keySet()), frames, "", List.of(), "", 0, 0));
    }
    TimedFigure timed = exportable.timed().get();
    Timeline timeline = timed.timeline();
    double end = timeline.pageEnd();
    double seconds = timeline.seconds(end);
    double[] even =
        FrameTimes.times(
            timeline, 0, end, (int) Math.min(intervals, MOST_FRAMES_A_SECOND * seconds), 1);
    double[] times = FrameTimes.within(0, end, DoubleStream.of(even), List.of(timeline.now()));
    for (double time : times) {
      timed = timed.at(time, job);
      add(
          time,
          timeline.settled(time) == time,
          timed.timeline().filmCounter().sentence(),
          timed.figure());
      job.progress((double) frames.size() / times.length);
    }
    List<Double> rests = timeline.rests().stream().filter(rest -> rest <= end).toList();
    return packed(
        new Reel(
            List.copyOf(strings.keySet()),
            frames,
            quest(exportable),
            rests,
            timeline.restName(),
            timeline.now(),
            seconds));
  }

  private void add(double time, boolean stop, String says, Figure figure) {
    List<Figure> views = WebLayout.views(figure);
    if (views.size() != layout.panes().get(layout.panes().size() - 1).view() + 1) {
      throw new InvalidInputException(
          "That setting changes which views there are, so it can have no slider: vary another.");
    }
    List<List<Integer>> panes = new ArrayList<>();
    for (WebLayout.Pane pane : layout.panes()) {
      Figure view = views.get(pane.view());
      List<Integer> steps = new ArrayList<>();
      int before = 0;
      for (String string :
          Stream.concat(Stream.of(description(view)), elements(view, pane).stream()).toList()) {
        int index = strings.computeIfAbsent(string, fresh -> strings.size());
        steps.add(index - before);
        before = index;
      }
      panes.add(steps);
    }
    frames.add(new Frame(time, stop, says, panes));
  }

  private List<String> elements(Figure view, WebLayout.Pane pane) {
    Recording drawing =
        new Page(pixels(pane.width()), pixels(pane.height()), 72, style(look), false).drawing(view);
    EmbeddedFont.collect(drawing, fonts);
    return SvgElements.forBrowser(drawing, style(look).color(Ink.BACKGROUND));
  }

  private static String description(Figure view) {
    return Metadata.printable(
        view.description().isBlank() ? Markup.plain(view.title()) : view.description());
  }

  private static int pixels(double ems) {
    return (int) Math.round(FONT * ems);
  }

  private static String packed(Reel reel) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(bytes)) {
      JSON.writeValue(gzip, reel);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
