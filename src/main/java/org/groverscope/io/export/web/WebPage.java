package org.groverscope.io.export.web;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Style;
import org.groverscope.figure.Typeface;
import org.groverscope.io.AtomicFiles;
import org.groverscope.io.Bundled;
import org.groverscope.io.DocumentJson;
import org.groverscope.io.export.Exportable;
import org.groverscope.io.export.font.EmbeddedFont;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.still.Metadata;
import org.groverscope.io.export.still.Svg;
import org.groverscope.io.export.still.SvgElements;
import org.groverscope.slide.Document;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;
import org.groverscope.support.Markup;
import org.groverscope.support.Names;

/** Slides as one HTML file that plays our own pictures, and needs no network and no other file. */
public final class WebPage {
  private static final int MOST_VALUES = 25;
  private static final int MOST_TAKES = 300;

  /** The pictures of a page are shared out among its takes, within these bounds for each. */
  private static final int PICTURES = 6000;

  private static final int FEWEST_INTERVALS = 60;
  private static final int MOST_INTERVALS = 200;
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)\\}\\}");

  private final PageSetup look;
  private final int takes;
  private final Job job;
  private final Map<Typeface, EmbeddedFont> fonts = new EnumMap<>(Typeface.class);
  private final List<String> titles = new ArrayList<>();
  private int done;

  private WebPage(PageSetup look, int takes, Job job) {
    this.look = look.with(PageSetup.Option.TRANSPARENT, false);
    this.takes = takes;
    this.job = job;
  }

  /**
   * Of the page's setup only the colours and the gridlines count, since a web page fits its screen.
   *
   * @param title plain text; empty for that of the only slide
   * @param document what opens the page in GroverScope again
   */
  public static void write(
      String title,
      List<WebSlide> slides,
      PageSetup look,
      Optional<Document> document,
      Path file,
      Job job) {
    check(slides);
    AtomicFiles.checkWritable(file);
    WebPage page = new WebPage(look, takes(slides), job);
    String html = page.html(title, slides, document.map(DocumentJson::write));
    job.checkCancelled();
    AtomicFiles.writeText(file, html);
  }

  /** Refuses more runs than a page can hold. */
  public static void check(List<WebSlide> slides) {
    if (takes(slides) > MOST_TAKES) {
      throw new InvalidInputException(
          "A page can hold %s runs, and these slides have %s: give the slider fewer values."
              .formatted(MOST_TAKES, takes(slides)));
    }
  }

  private static int takes(List<WebSlide> slides) {
    return slides.stream().mapToInt(slide -> slide.takes().size()).sum();
  }

  /** Refuses a slider with too many stops. */
  public static void checkValues(int count) {
    if (count > MOST_VALUES) {
      throw new InvalidInputException(
          "A page's slider can have %s values, and %s is more: give fewer."
              .formatted(MOST_VALUES, count));
    }
  }

  private String html(String title, List<WebSlide> slides, Optional<String> json) {
    String sections =
        slides.stream()
            .map(slide -> section(slide, slides.size() > 1))
            .collect(Collectors.joining("\n"));
    String heading =
        !title.isBlank()
            ? SvgElements.escaped(title)
            : slides.size() > 1 ? Metadata.CREATOR : titles.get(0);
    String script = resource("player.js");
    Map<String, String> parts =
        Map.of(
            "title",
            heading.replaceAll("<[^>]*>", ""),
            "heading",
            heading,
            "kind",
            slides.size() > 1 ? "deck" : "single",
            "hash",
            hash(script),
            "style",
            colours()
                + resource("player.css")
                + fonts.values().stream().map(EmbeddedFont::css).collect(Collectors.joining()),
            "carried",
            json.map(Svg::carried).orElse(""),
            "slides",
            sections,
            "script",
            script);
    return PLACEHOLDER
        .matcher(resource("player.html"))
        .replaceAll(
            name -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(name.group(1)))));
  }

  private String section(WebSlide slide, boolean headed) {
    Job opening = nextPart();
    Exportable first = slide.takes().get(slide.opening()).exportable().apply(opening.part(0, 0.2));
    WebLayout layout = new WebLayout(first.figure());
    String title =
        WebLayout.html(slide.title().isBlank() ? Markup.literal(first.title()) : slide.title());
    titles.add(title.isBlank() ? WebLayout.html(first.figure().title()) : title);
    int intervals =
        Math.max(
            FEWEST_INTERVALS,
            Math.min(MOST_INTERVALS, PICTURES / (takes * Math.max(1, layout.panes().size()))));
    String openingReel =
        new WebFrames(layout, look, fonts).pack(first, intervals, opening.part(0.2, 1));

    List<String> reels = new ArrayList<>();
    for (WebSlide.Take take : slide.takes()) {
      reels.add(reels.size() == slide.opening() ? openingReel : reel(take, layout, intervals));
    }
    // A setting that leaves this picture as it is gets no slider here.
    boolean varies = reels.stream().distinct().count() > 1;

    // Several views have headings of their own, and their slide gets none that was not typed.
    boolean named = !title.isBlank() || !(first.figure() instanceof Panels);
    StringBuilder html =
        new StringBuilder("<section data-opening=\"" + (varies ? slide.opening() : 0) + "\">");
    html.append(headed && named ? "<h2>" + titles.get(titles.size() - 1) + "</h2>" : "");
    html.append("<p class=\"quest\">").append(WebFrames.quest(first)).append("</p>");
    html.append(layout.html(new WebFrames(layout, look, fonts).pictures(first.figure())));
    if (!first.caption().isBlank()) {
      html.append("<p class=\"caption\">")
          .append(WebLayout.html(Markup.literal(first.caption())))
          .append("</p>");
    }
    html.append("<div hidden><span class=\"setting\">")
        .append(WebLayout.html(slide.setting()))
        .append("</span>");
    for (int i = 0; i < (varies ? reels.size() : 1); i++) {
      WebSlide.Take take = slide.takes().get(i);
      html.append("\n<span class=\"value\">")
          .append(WebLayout.html(take.value()))
          .append("</span>");
      html.append("<script type=\"text/plain\">").append(reels.get(i)).append("</script>");
    }
    return html.append("</div></section>").toString();
  }

  private String reel(WebSlide.Take take, WebLayout layout, int intervals) {
    Job part = nextPart();
    return new WebFrames(layout, look, fonts)
        .pack(take.exportable().apply(part.part(0, 0.2)), intervals, part.part(0.2, 1));
  }

  private Job nextPart() {
    done++;
    return job.part((done - 1.0) / takes, (double) done / takes);
  }

  private String colours() {
    Style style = WebFrames.style(look);
    return Stream.of(Ink.BACKGROUND, Ink.TEXT, Ink.MUTED, Ink.GRID, Ink.STATE)
        .map(ink -> "--" + Names.of(ink) + ":" + SvgElements.hex(style.color(ink)))
        .collect(
            Collectors.joining(
                ";", ":root{color-scheme:" + (style.dark() ? "dark;" : "light;"), "}\n"));
  }

  /** The page's policy lets the script with this hash run, and no other. */
  private static String hash(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** With the line ends that a browser hashes. */
  private static String resource(String name) {
    return Bundled.text("/web/" + name).replace("\r\n", "\n");
  }
}
