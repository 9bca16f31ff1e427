package org.groverscope.app.view.learn;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.OptionalInt;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Attempt;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.MarkdownView;
import org.groverscope.app.view.kit.Notice;
import org.groverscope.app.view.kit.RichLabel;
import org.groverscope.lesson.LessonStep;
import org.groverscope.lesson.Script;
import org.groverscope.support.Markup;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What a step says: its text, its question, its task and, once it is done, the reason. */
final class StepText extends VBox {
  private final Attempt attempt;
  private final Node reason;

  StepText(Attempt attempt) {
    this.attempt = attempt;
    LessonStep step = attempt.step();
    Script script = attempt.script();
    getStyleClass().add("step-text");
    getChildren()
        .addAll(new RichLabel(Markup.literal(step.title()), "title"), markdown(script.text()));
    step.question().ifPresent(question -> getChildren().add(options(question)));
    step.task().ifPresent(task -> getChildren().add(task(task)));
    reason = Controls.styled(new VBox(new RichLabel("Why", "bold"), markdown(script.why())), "why");
    reason.setId("why");
    Controls.watch(
        attempt.finishedProperty(),
        finished -> Controls.setShown(reason, finished && !script.why().isBlank()));
    getChildren().add(reason);
    for (String claim : script.falseClaims()) {
      Notice notice = new Notice();
      notice.show(Notice.Tone.ERROR, Markup.literal(claim));
      getChildren().add(notice);
    }
  }

  private static MarkdownView markdown(String text) {
    MarkdownView view = new MarkdownView();
    view.setText(text);
    return view;
  }

  private Node options(LessonStep.Question question) {
    VBox options = Controls.styled(new VBox(), "options");
    List<String> words = attempt.script().options();
    for (int i = 0; i < words.size(); i++) {
      options.getChildren().add(option(i, words.get(i), i == question.right()));
    }
    return options;
  }

  /** A button of no text of its own lies over the words, which could not wrap inside one. */
  private Node option(int index, String words, boolean right) {
    FontIcon icon = new FontIcon();
    Button press = Controls.button("", () -> attempt.predict(index));
    press.setId("option-" + index);
    press.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    HBox label = Controls.row(icon, Controls.growing(markdown(words)));
    label.setMouseTransparent(true);
    StackPane option = Controls.styled(new StackPane(press, label), "option");
    Runnable update =
        () -> {
          boolean chosen = attempt.predictionProperty().get().equals(OptionalInt.of(index));
          boolean judged = attempt.finishedProperty().get() && (right || chosen);
          icon.setIconCode(
              judged
                  ? right ? Feather.CHECK_CIRCLE : Feather.X_CIRCLE
                  : chosen ? Feather.DISC : Feather.CIRCLE);
          option.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), chosen);
          option.pseudoClassStateChanged(PseudoClass.getPseudoClass("right"), judged && right);
          option.pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), judged && !right);
          press.setAccessibleText(
              words + (chosen ? ", chosen" : "") + (judged ? right ? ", right" : ", wrong" : ""));
        };
    attempt.finishedProperty().addListener((property, before, after) -> update.run());
    Controls.watch(attempt.predictionProperty(), prediction -> update.run());
    return option;
  }

  private Node task(LessonStep.Task task) {
    FontIcon icon = new FontIcon();
    RichLabel state = new RichLabel("", "bold").unwrapped();
    Button showMe = Controls.styled(Controls.button("Show me", attempt::showMe), Styles.FLAT);
    showMe.setId("show-me");
    Controls.setShown(showMe, !task.answer().isEmpty());
    VBox box =
        Controls.styled(
            new VBox(
                Controls.row(icon, state, Controls.spacer(), showMe),
                markdown(attempt.script().task())),
            "task");
    Controls.watch(
        attempt.taskDoneProperty(),
        done -> {
          icon.setIconCode(done ? Feather.CHECK_CIRCLE : Feather.MOUSE_POINTER);
          state.setText(
              !done
                  ? attempt.step().question().isPresent() ? "Predict, then try it" : "Try it"
                  : "Done");
          box.pseudoClassStateChanged(PseudoClass.getPseudoClass("done"), done);
        });
    return box;
  }
}
