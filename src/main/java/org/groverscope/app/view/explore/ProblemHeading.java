package org.groverscope.app.view.explore;

import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.io.Examples;
import org.groverscope.scenario.Explanation;
import org.groverscope.scenario.Scenario;
import org.groverscope.slide.ScreenId;

/** The line on what is being searched for and, for an example, what to look at. */
final class ProblemHeading extends VBox {
  ProblemHeading(AppModel model) {
    RichLabel words = new RichLabel("", "quest");
    words.setId("quest");
    RichLabel about = new RichLabel("", "muted");
    about.setId("about");
    Hyperlink lessons = new Hyperlink("New to this? Start the lessons");
    lessons.setId("to-lessons");
    lessons.setMinWidth(USE_PREF_SIZE);
    lessons.setOnAction(event -> model.show(ScreenId.LEARN));
    setAlignment(Pos.CENTER_LEFT);
    VBox aside = new VBox(about);
    Controls.watch(
        model.appearance().presentationProperty(),
        projected -> Controls.setShown(aside, !projected));
    getChildren().addAll(words, aside);
    Controls.watch(
        model.runProperty(), run -> words.setText(run.map(Explanation::quest).orElse("")));
    // It stays while the example's settings are tried, so that the plots hold still.
    model
        .scenarioProperty()
        .subscribe(
            (before, after) -> {
              if (!after.posesSameProblem(before) || example(after).isPresent()) {
                describe(after, about, lessons);
              }
            });
    describe(model.scenario(), about, lessons);
  }

  private static void describe(Scenario scenario, RichLabel about, Hyperlink lessons) {
    about.getChildren().remove(lessons);
    about.setText(example(scenario).map(example -> example.about() + " ").orElse(""));
    if (scenario.equals(Examples.opening())) {
      about.getChildren().add(lessons);
    }
    Controls.setShown(about, !about.getText().isEmpty());
  }

  private static Optional<Examples.Example> example(Scenario scenario) {
    return Examples.all().stream()
        .filter(example -> example.slide().screen() != ScreenId.SPINS)
        .filter(example -> example.scenario().equals(scenario))
        .findFirst();
  }
}
