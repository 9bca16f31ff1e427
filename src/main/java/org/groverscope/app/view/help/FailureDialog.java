package org.groverscope.app.view.help;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.io.ScenarioJson;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Release;

/** Tells of a failure that nobody foresaw, with details to copy into a report. */
public final class FailureDialog {
  private FailureDialog() {}

  /** A failure often repeats on every frame, so only the first is shown until it is dismissed. */
  public static void show(Window owner, AppModel model, Throwable failure) {
    if (!owner.isShowing()
        || owner.getProperties().putIfAbsent(FailureDialog.class, true) != null) {
      return;
    }
    String report = report(failure, model.scenario());
    // A window cannot open during a layout or an animation, which is where the failure may be.
    Platform.runLater(() -> open(owner, model.appearance(), failure, report));
  }

  private static void open(Window owner, Appearance appearance, Throwable failure, String report) {
    TextArea details = Controls.styled(new TextArea(report), "verbatim");
    details.setEditable(false);
    Controls.named(details, "Details");
    String advice =
        failure instanceof OutOfMemoryError
            ? "There was not enough memory for this. Try a smaller problem or picture."
            : "This is a fault in GroverScope. Please send these details with a report.";
    VBox content =
        new VBox(
            new RichLabel("Something went wrong", "title"),
            new RichLabel(
                advice
                    + " Your scenario is unharmed: you can go on, save it, or undo the last change."),
            Controls.growing(details));
    content.getStylesheets().add(Themes.sheet("dialogs"));
    Button copy = new Button("Copy the details");
    copy.setOnAction(
        event -> {
          Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, report));
          copy.setText("Copied");
        });
    Button close = Dialogs.closing("Go on");
    close.setDefaultButton(true);
    Stage stage =
        Dialogs.beside(
            owner,
            appearance,
            "GroverScope: something went wrong",
            Controls.styled(content, "failure"),
            copy,
            close);
    stage.setOnHidden(event -> owner.getProperties().remove(FailureDialog.class));
    stage.show();
  }

  private static String report(Throwable failure, Scenario scenario) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return "%s\n%s\n\n%s\n%s"
        .formatted(Release.name(), Release.platform(), trace, ScenarioJson.write(scenario));
  }
}
