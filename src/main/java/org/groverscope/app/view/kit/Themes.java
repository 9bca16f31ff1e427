package org.groverscope.app.view.kit;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.text.Terms;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Typeface;
import org.groverscope.support.Names;

/** Dresses scenes. Each {@link Ink} is a colour for style sheets too, as {@code -ink-solution}. */
public final class Themes {
  private static final List<Font> FONTS = Stream.of(Typeface.values()).map(Themes::load).toList();

  private Themes() {}

  /** Makes the theme of every window follow the appearance. */
  public static void follow(Appearance appearance) {
    Controls.watch(
        appearance.darkProperty(),
        dark ->
            Application.setUserAgentStylesheet(
                address((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet())));
  }

  /** A scene in the program's type and colours. */
  public static Scene scene(Parent root, Appearance appearance) {

    root.getStyleClass().add(0, "window-root");
    Scene scene = new Scene(root);
    Terms.install(scene);
    // Bound, and kept by the scene alone, so that a closed dialog can be collected.
    ObjectProperty<Style> style = new SimpleObjectProperty<>(appearance.style());
    style.bind(appearance.styleProperty());
    scene.getProperties().put(Style.class, style);
    scene.getStylesheets().addAll(palette(style.get()), sheet("app"));
    style.subscribe(
        (before, after) -> {
          // An open tooltip or menu would keep the old sheet's address, and lose its colours.
          List.copyOf(Window.getWindows()).stream()
              .filter(PopupWindow.class::isInstance)
              .forEach(Window::hide);
          scene.getStylesheets().set(0, palette(after));
        });
    return scene;
  }

  /** The address of a style sheet in the styles folder, by its name without the ending. */
  public static String sheet(String name) {
    return address("/styles/" + name + ".css");
  }

  /**
   * JavaFX would look a bare name up through the thread's class loader, which AWT clears on macOS.
   */
  private static String address(String resource) {
    return Objects.requireNonNull(Themes.class.getResource(resource), resource).toExternalForm();
  }

  /** As a sheet, and not a style on the root, so that menus and tooltips have it from the first. */
  private static String palette(Style style) {
    byte[] css = (".root {" + declarations(style) + "}").getBytes(StandardCharsets.UTF_8);
    return "data:text/css;base64," + Base64.getEncoder().encodeToString(css);
  }

  private static String declarations(Style style) {
    StringBuilder css =
        new StringBuilder(
            "-fx-font-family: '"
                + FONTS.get(0).getFamily()
                + "'; -fx-font-size: "
                + style.fontSize()
                + "px;");
    css.append("-icon-size: ").append(Math.round(style.em(1.15))).append("px;");
    for (Ink ink : Ink.values()) {
      Color colour = style.color(ink);
      css.append("-ink-%s: #%06x;".formatted(Names.of(ink), colour.getRGB() & 0xffffff));
    }
    return css.append(style.dark() ? "-ink-desk: #0d1117;" : "-ink-desk: #eef1f5;").toString();
  }

  private static Font load(Typeface face) {
    try (InputStream in = face.open()) {
      return Objects.requireNonNullElse(
          Font.loadFont(in, Style.SCREEN.fontSize()), Font.getDefault());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
