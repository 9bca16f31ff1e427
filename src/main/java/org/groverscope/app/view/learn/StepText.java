package org.groverscope.app.view.learn;

import atlantafx.base.theme.Styles;
import java.util.OptionalInt;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.Attempt;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.MarkdownView;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.lesson.LessonStep;
import org.groverscope.lesson.Passage;
import org.groverscope.lesson.Script;
import org.groverscope.support.Markup;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What a step says: its text, its question, its task and, once it is done, the reason. */
final class StepText extends VBox {
  private final Attempt attempt;
  private final VBox options = Controls.styled(new VBox(), "options");
  private final VBox why;

  StepText(Attempt attempt, Runnable tryAgain) {
    this.attempt = attempt;
    LessonStep step = attempt.step();
    Script script = attempt.script();
    getStyleClass().add("step-text");
    getChildren()
        .addAll(new RichLabel(Markup.literal(step.title()), "title"), prose(script.text()));
    step.question()
        .ifPresent(
            question -> {
              for (int i = 0; i < script.options().size(); i++) {
                addOption(i, i == question.right());
              }
              getChildren().add(options);
            });
    if (step.task().isPresent()) {
      getChildren().add(task());
    }

    Button again = link("try-again", "Try again", tryAgain);
    Controls.explained(again, "Starts this page afresh. Your first answer stays on record.");
    Button replay = link("show-again", "Show me", attempt::showMe);
    Controls.setShown(again, step.task().isPresent() || step.question().isPresent());
    Controls.setShown(replay, !step.answer().isEmpty());
    HBox heading =
        Controls.row(
            new FontIcon(Feather.CHECK_CIRCLE),
            new RichLabel(
                    step.task().isEmpty() ? "Why" : script.why().isBlank() ? "Done" : "Done. Why?",
                    "bold")
                .unwrapped(),
            Controls.spacer(),
            replay,
            again);
    why = Controls.styled(new VBox(heading, following(script.why())), "why");
    why.setId("why");
    Controls.watch(
        attempt.standingProperty(),
        standing ->
            Controls.setShown(
                why, attempt.isFinished() && (again.isVisible() || !script.why().isBlank())));
    getChildren().add(why);
    for (String claim : script.falseClaims()) {
      Notice notice = new Notice();
      notice.show(Notice.Tone.ERROR, Markup.literal(claim));
      getChildren().add(notice);
    }
  }

  /** Where the part starts that the student should read next. */
  double verdictTop() {
    return (options.getChildren().isEmpty() ? why : options).getLayoutY();
  }

  private static MarkdownView prose(String text) {
    MarkdownView view = new MarkdownView().markingTerms();
    view.setText(text);
    return view;
  }

  private static MarkdownView plain(String text) {
    MarkdownView view = new MarkdownView();
    view.setText(text);
    return view;
  }

  /** Words whose numbers are those of the student's own picture. */
  private MarkdownView following(Passage passage) {
    MarkdownView view = new MarkdownView().markingTerms();
    Controls.watch(attempt.madeProperty().map(passage::about), view::setText);
    return view;
  }

  private static Button link(String id, String text, Runnable action) {
    return Controls.identified(Controls.styled(Controls.button(text, action), Styles.FLAT), id);
  }

  /** A button of no text of its own lies under the words, which could not wrap inside one. */
  private void addOption(int index, boolean right) {
    LessonStep.Option written = attempt.script().options().get(index);
    String words = written.words().source();
    FontIcon icon = new FontIcon();
    Button press = Controls.button("", () -> attempt.predict(index));
    press.setId("option-" + index);
    press.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    HBox label = Controls.row(icon, Controls.growing(plain(words)));
    label.setMouseTransparent(true);
    StackPane option = Controls.styled(new StackPane(press, label), "option");
    MarkdownView reply = Controls.styled(following(written.reply()), "reply");
    reply.setId("reply-" + index);
    Runnable update =
        () -> {
          boolean chosen = attempt.predictionProperty().get().equals(OptionalInt.of(index));
          boolean confirmed = attempt.isFinished() && right;
          // A prediction that did not come true is no failure, so only a quiz gets a cross.
          boolean wrong = attempt.isFinished() && chosen && !right && attempt.step().isQuiz();
          icon.setIconCode(
              confirmed
                  ? Feather.CHECK_CIRCLE
                  : wrong ? Feather.X_CIRCLE : chosen ? Feather.DISC : Feather.CIRCLE);
          option.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), chosen);
          option.pseudoClassStateChanged(PseudoClass.getPseudoClass("right"), confirmed);
          option.pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), wrong);
          press.setAccessibleText(
              words
                  + (chosen ? ", chosen" : "")
                  + (confirmed ? ", right" : wrong ? ", wrong" : ""));
          Controls.setShown(reply, attempt.isFinished() && chosen && !written.reply().isBlank());
        };
    attempt.standingProperty().subscribe((before, after) -> update.run());
    Controls.watch(attempt.predictionProperty(), prediction -> update.run());
    options.getChildren().addAll(option, reply);
  }

  /** It gives way to the reason when it is done. */
  private Node task() {
    RichLabel state = new RichLabel("", "bold").unwrapped();
    state.setId("task-state");
    Button showMe = link("show-me", "Show me", attempt::showMe);
    Controls.setShown(showMe, !attempt.step().answer().isEmpty());
    VBox box =
        Controls.styled(
            new VBox(
                Controls.row(new FontIcon(Feather.MOUSE_POINTER), state, Controls.spacer(), showMe),
                plain(attempt.script().task())),
            "task");
    Controls.watch(
        attempt.standingProperty(),
        standing -> {
          state.setText(standing == Attempt.Standing.PREDICT ? "Predict first. Then:" : "Try it");
          box.pseudoClassStateChanged(
              PseudoClass.getPseudoClass("waiting"), standing == Attempt.Standing.PREDICT);
          Controls.setShown(box, standing != Attempt.Standing.FINISHED);
        });
    return box;
  }
}
