package org.groverscope.app.view.run;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.groverscope.app.control.Session;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.Settling;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.figure.run.Presentation;
import org.groverscope.problem.Goal;
import org.groverscope.scenario.Diagnosis;
import org.groverscope.scenario.Moment;
import org.groverscope.slide.Overlay;
import org.groverscope.support.Markup;

/** One line on a session: its regime, or why it could not run, or how far it has come. */
public final class StatusLine extends StackPane implements Settling, AutoCloseable {
  private final Session session;
  private final Results results;
  private final Notice notice = new Notice();
  private final Worker worker = new Worker("diagnose");
  private List<?> asked = List.of();
  private Optional<Diagnosis> diagnosis = Optional.empty();

  private Optional<String> comment = Optional.empty();

  public StatusLine(Session session) {
    this.session = session;
    results = session.model().results();
    notice.setId("sentence");
    getStyleClass().add("sentence");
    getChildren()
        .addAll(
            notice,
            strip(Overlay.PINS),
            strip(Overlay.RACE),
            strip("Running", session.runner(), session::cancel),
            strip("Stepping", session.framer(), session.framer()::cancel));
    results.presentationProperty().map(Presentation::ahead).subscribe((before, after) -> show());
    results.refusalProperty().subscribe((before, after) -> show());
    session.runner().busyProperty().subscribe((before, after) -> show());
    Controls.watch(results.momentProperty(), moment -> moment.ifPresent(this::diagnose));
  }

  /** Says this in place of the regime, whenever the run has a solution to look for. */
  public void setComment(Optional<String> markup) {
    if (!markup.equals(comment)) {
      comment = markup;
      show();
    }
  }

  /** Shows the progress of other work here too. */
  public void addProgress(String doing, Worker other, Runnable cancel) {
    getChildren().add(1, strip(doing, other, cancel));
  }

  @Override
  public boolean isAtRest() {
    return !worker.busyProperty().get();
  }

  @Override
  public void close() {
    worker.close();
  }

  private Node strip(Overlay overlay) {
    return strip(
        overlay.activity(), session.overlay(overlay).worker(), session.overlay(overlay)::cancel);
  }

  private static Node strip(String doing, Worker worker, Runnable cancel) {
    ProgressStrip strip = Controls.styled(new ProgressStrip(doing, worker, cancel), "panel");
    strip.setMaxHeight(Double.MAX_VALUE);
    return strip;
  }

  private void diagnose(Moment moment) {
    List<?> question = List.of(moment.run(), moment.counterpart());
    if (!question.equals(asked) && moment.run().trajectory().isComplete()) {
      asked = question;
      diagnosis = Optional.empty();
      worker.submit(
          job -> Diagnosis.of(moment.run(), moment.counterpart(), job),
          found -> {
            diagnosis = Optional.of(found);
            show();
          },
          session.model()::refuse);
    } else {
      show();
    }
  }

  private void show() {
    AppModel model = session.model();
    Optional<String> refusal = results.refusalProperty().get();
    Optional<Moment> moment = results.moment();
    boolean current =
        moment
            .filter(
                shown ->
                    shown.run().scenario().equals(model.scenario())
                        && shown.run().trajectory().isComplete())
            .isPresent();
    if (refusal.isPresent()) {
      notice.offer(Notice.Tone.ERROR, Markup.literal(refusal.get()), "Undo", model::undo);
    } else if (!current && !session.runner().busyProperty().get()) {
      notice.offer(
          Notice.Tone.WARNING,
          "Cancelled: the views do not show the present settings.",
          "Run",
          session::run);
    } else if (!results.presentation().ahead()) {
      notice.offer(
          Notice.Tone.INFO,
          "What lies ahead is hidden. What will happen next?",
          "Reveal",
          () -> results.present(p -> p.ahead(true)));
    } else if (current) {
      moment.flatMap(shown -> diagnosis.map(found -> found.at(shown))).ifPresent(this::show);
    }
  }

  private void show(Diagnosis found) {
    AppModel model = session.model();
    if (comment.isPresent() && found.regime() != Diagnosis.Regime.NO_SOLUTION) {
      notice.show(Notice.Tone.INFO, comment.get());
      return;
    }
    switch (found.regime()) {
      case NO_SOLUTION ->
          notice.offer(
              Notice.Tone.WARNING,
              found.sentence(),
              "Search for the best instead",
              () -> session.showAtBest(model.scenario().with(s -> s.goal(Goal.BEST))));
      case WORKING -> notice.show(Notice.Tone.GOOD, found.sentence());
      default -> notice.show(Notice.Tone.INFO, found.sentence());
    }
  }
}
