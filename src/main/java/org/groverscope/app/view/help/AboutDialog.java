package org.groverscope.app.view.help;

import java.net.URI;
import javafx.geometry.Pos;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.text.MarkdownView;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.io.Bundled;
import org.groverscope.support.Markup;
import org.groverscope.support.Release;

/** What GroverScope is, the paper that it follows, and the licences of what it ships with. */
public final class AboutDialog {
  private static final URI CREDITS = URI.create("/licences/README.md");
  private static final double ICON_EMS = 5.5;
  private static final String PAPER =
      "It simulates *Number Partitioning with Grover's Algorithm in Central Spin Systems*, by G. Anikeeva, O. Marković, V. Borish, J. A. Hines, S. V. Rajagopal, E. S. Cooper, A. Periwal, A. Safavi-Naeini, E. J. Davis and M. Schleier-Smith. It is independent of the authors, and computes every figure anew.";

  private AboutDialog() {}

  public static void show(Window owner, Appearance appearance) {
    ImageView icon = new ImageView(AppIcon.largest());
    icon.setFitWidth(appearance.style().em(ICON_EMS));
    icon.setPreserveRatio(true);
    VBox name =
        new VBox(
            new RichLabel(Release.name(), "title"),
            new RichLabel("See, and play with, Grover's search for number partitioning."),
            new RichLabel(Markup.literal(Release.platform()), "caption"));
    name.setAlignment(Pos.CENTER_LEFT);
    MarkdownView credits = new MarkdownView();
    credits.followingLinks(link -> showLicence(credits.getScene().getWindow(), appearance, link));
    credits.setText(PAPER + "\n\n" + Bundled.text(CREDITS.getPath()));
    VBox content =
        new VBox(Controls.row(icon, name), Controls.growing(Controls.scrolling(credits)));
    content.getStylesheets().add(Themes.sheet("dialogs"));
    Dialogs.modal(
            owner,
            appearance,
            "About GroverScope",
            Controls.styled(content, "about"),
            Dialogs.closing("Close"))
        .show();
  }

  private static void showLicence(Window owner, Appearance appearance, String link) {
    TextArea text = new TextArea(Bundled.text(CREDITS.resolve(link).getPath()));
    text.setEditable(false);
    text.getStylesheets().add(Themes.sheet("dialogs"));
    Dialogs.modal(
            owner,
            appearance,
            "Licence",
            Controls.styled(text, "verbatim", "licence"),
            Dialogs.closing("Close"))
        .show();
  }
}
