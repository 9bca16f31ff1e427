package org.groverscope.app.view.run;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.control.OverlayRunner;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.run.Presentation;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ScanChart;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.scan.ScanChoice;
import org.groverscope.scenario.scan.ScanMeasure;
import org.groverscope.slide.Overlay;
import org.groverscope.support.Markup;

/** The scan, with the choice of what it plots against what. A drag on it turns those settings. */
record ScanCard(Session session, FigureView view) {
  Card card() {
    AppModel model = session.model();
    Results results = model.results();
    view.seeking(
        place ->
            results
                .scan()
                .ifPresent(
                    scan ->
                        model.attempt(
                            () ->
                                model.preview(ScanChart.turnedTo(model.scenario(), scan, place)))));
    view.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> model.commit());

    Choice<ScanMeasure> measure =
        new Choice<>(
            List.of(ScanMeasure.values()),
            ScanMeasure::label,
            chosen -> change(old -> new ScanChoice(old.across(), old.up(), chosen)));
    Choice<String> across =
        new Choice<>(
            List.of(),
            key -> "against " + name(key),
            key ->
                change(
                    old ->
                        new ScanChoice(key, key.equals(old.up()) ? "" : old.up(), old.measure())));
    Choice<String> up =
        new Choice<>(
            List.of(),
            key -> key.isEmpty() ? "as a curve" : "and " + name(key),
            key -> change(old -> new ScanChoice(old.across(), key, old.measure())));
    named(measure, "scan-measure", "What the scan plots");
    named(across, "scan-across", "The setting along the scan");
    named(up, "scan-up", "A second setting, for a map");

    across.abridged(key -> "against " + symbol(key));
    up.abridged(key -> key.isEmpty() ? "curve" : "and " + symbol(key));

    Runnable follow =
        () -> {
          ScanChoice choice = results.presentation().scan();
          List<String> axes =
              choice.axes(model.scenario()).stream()
                  .map(axis -> axis.setting().shortKey())
                  .toList();
          List<String> offered =
              ScanChoice.offered(model.scenario()).stream().map(ScenarioSetting::shortKey).toList();
          measure.select(choice.measure());
          across.offer(offered, axes.get(0));
          up.offer(
              Stream.concat(Stream.of(""), offered.stream().filter(key -> !key.equals(axes.get(0))))
                  .toList(),
              axes.size() > 1 ? axes.get(1) : "");
        };
    results
        .presentationProperty()
        .map(Presentation::scan)
        .subscribe((before, after) -> follow.run());
    Controls.watch(model.scenarioProperty(), scenario -> follow.run());

    FlowPane choices = Controls.styled(new FlowPane(measure, across, up), "card-choices");
    OverlayRunner scanner = session.overlay(Overlay.SCAN);
    ProgressStrip progress =
        new ProgressStrip(Overlay.SCAN.activity(), scanner.worker(), scanner::cancel);
    return new Card(
        RunView.SCAN.title(),
        new VBox(
            Details.shownWith(results, choices, Detail.CHOICES), Controls.growing(view), progress),
        view::figure);
  }

  private String name(String key) {
    return Settings.named(key, session.model().scenario()).name();
  }

  private String symbol(String key) {
    String symbol =
        Settings.named(key, session.model().scenario())
            .dial()
            .map(dial -> dial.parameter().symbol())
            .orElse("");
    return symbol.isEmpty() ? name(key) : Markup.plain(symbol);
  }

  private void change(UnaryOperator<ScanChoice> change) {
    AppModel model = session.model();
    model.arrange(p -> p.scan(change.apply(model.results().presentation().scan())));
  }

  private static void named(Node control, String id, String name) {
    control.setId(id);
    Controls.named(control, name);
  }
}
