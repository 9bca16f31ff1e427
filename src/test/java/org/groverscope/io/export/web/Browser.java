package org.groverscope.io.export.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Headless Chromium on files, through the WebDriver protocol of a chromedriver of its own. */
final class Browser implements AutoCloseable {
  static final String TAB = "\uE004";
  static final String ENTER = "\uE007";
  static final String PAGE_UP = "\uE00E";
  static final String PAGE_DOWN = "\uE00F";
  static final String END = "\uE010";
  static final String HOME = "\uE011";
  static final String LEFT = "\uE012";
  static final String RIGHT = "\uE014";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String address;

  Browser() throws IOException {
    driver =
        new ProcessBuilder("chromedriver", "--port=0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      address = "http://127.0.0.1:" + port() + "/session";
      List<String> flags =
          new ArrayList<>(
              List.of(
                  "--headless",
                  "--disable-gpu",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync",
                  "--disable-dev-shm-usage"));
      if (System.getProperty("user.name").equals("root")) {
        // Chromium will not start as root without this.
        flags.add("--no-sandbox");
      }
      Map<String, Object> wishes =
          Map.of(
              "goog:chromeOptions",
              Map.of("args", flags),
              "goog:loggingPrefs",
              Map.of("browser", "ALL"),
              "timeouts",
              Map.of("script", 30_000));
      address +=
          "/"
              + post("", Map.of("capabilities", Map.of("alwaysMatch", wishes)))
                  .get("sessionId")
                  .asText();
    } catch (RuntimeException | AssertionError failure) {
      driver.destroy();
      throw failure;
    }
  }

  /** Opens a copy in the build's folder, since Ubuntu's Chromium cannot see the temporary one. */
  void open(Path file, int width, int height) {
    Path copy;
    try {
      copy =
          Files.copy(
              file,
              Path.of("target").resolve(file.getFileName().toString()),
              StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    resize(width, height);
    post("/url", Map.of("url", copy.toUri().toString()));
  }

  void resize(int width, int height) {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  JsonNode devTools(String command, Map<String, Object> parameters) {
    return post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  /** The value of a JavaScript expression, in which $ and $$ find one element and all. */
  JsonNode value(String expression) {
    String script =
        "const $ = s => document.querySelector(s), $$ = s => [...document.querySelectorAll(s)]; return "
            + expression;
    return post("/execute/sync", Map.of("script", script, "args", List.of()));
  }

  String text(String selector) {
    return value("$('" + selector + "').textContent").asText();
  }

  void await(String condition) {
    value(
        "new Promise(done => { const look = () => ("
            + condition
            + ") ? done() : setTimeout(look, 10); look(); })");
  }

  void click(String selector) {
    JsonNode element = post("/element", Map.of("using", "css selector", "value", selector));
    post("/element/" + element.elements().next().asText() + "/click", Map.of());
  }

  void press(String... keys) {
    List<Map<String, String>> strokes =
        Stream.of(keys)
            .flatMap(
                key ->
                    Stream.of(
                        Map.of("type", "keyDown", "value", key),
                        Map.of("type", "keyUp", "value", key)))
            .toList();
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "key", "id", "keyboard", "actions", strokes))));
  }

  BufferedImage screenshot() throws IOException {
    String png = devTools("Page.captureScreenshot", Map.of()).get("data").asText();
    return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)));
  }

  /**
   * Errors and warnings since the last call: of scripts, fonts, and anything that the page tried to
   * load.
   */
  List<String> complaints() {
    return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
  }

  @Override
  public void close() {
    try {
      send(HttpRequest.newBuilder(URI.create(address)).DELETE());
    } finally {
      driver.destroy();
    }
  }

  private String port() {
    return driver
        .inputReader()
        .lines()
        .map(STARTED::matcher)
        .filter(Matcher::find)
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private JsonNode post(String path, Map<String, Object> body) {
    return send(
        HttpRequest.newBuilder(URI.create(address + path))
            .POST(HttpRequest.BodyPublishers.ofString(JSON.valueToTree(body).toString())));
  }

  private JsonNode send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          http.send(request.build(), HttpResponse.BodyHandlers.ofString());
      assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
      return JSON.readTree(response.body()).get("value");
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("chromedriver does not answer", e);
    }
  }
}
