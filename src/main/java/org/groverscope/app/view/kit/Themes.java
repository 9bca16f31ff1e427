package org.groverscope.app.view.kit;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import org.groverscope.app.model.Appearance;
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
                (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
  }

  /** A scene in the program's type and colours. */
  public static Scene scene(Parent root, Appearance appearance) {
    root.styleProperty().bind(appearance.styleProperty().map(Themes::declarations));

    root.getStyleClass().add(0, "window-root");
    Scene scene = new Scene(root);
    scene.getStylesheets().add(sheet("app"));
    return scene;
  }

  /** The address of a style sheet in the styles folder, by its name without the ending. */
  public static String sheet(String name) {
    return Objects.requireNonNull(Themes.class.getResource("/styles/" + name + ".css"), name)
        .toExternalForm();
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
