package org.groverscope.app.view.hardware;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.hardware.Assumption;
import org.groverscope.hardware.Assumption.State;
import org.groverscope.hardware.internal.Uncounted;
import org.groverscope.scenario.lab.Forecast;
import org.groverscope.support.Markup;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Each assumption with its state, in a word and an icon as well as a colour, and its reason; and
 * the effects that are not counted.
 */
final class AssumptionList extends VBox {
  /** From this height, an assumption that holds gives its reason too. */
  private static final double ROOMY_EM = 28;

  private static final PseudoClass UNCOUNTED = PseudoClass.getPseudoClass("uncounted");

  private final VBox rows = Controls.styled(new VBox(), "rows");
  private final BooleanBinding roomy;
  private Optional<Forecast> shown = Optional.empty();

  AssumptionList(Appearance appearance) {
    roomy =
        Bindings.createBooleanBinding(
            () -> getHeight() > appearance.style().em(ROOMY_EM),
            heightProperty(),
            appearance.styleProperty());
    roomy.addListener((property, before, after) -> shown.ifPresent(this::show));
    getStyleClass().addAll("panel", "assumptions");
    setMinSize(0, 0);
    getChildren()
        .addAll(
            new RichLabel("Assumptions", "card-title").unwrapped(),
            Controls.growing(Controls.scrolling(rows)));
  }

  static Feather icon(State state) {
    return switch (state) {
      case HOLDS -> Feather.CHECK_CIRCLE;
      case MARGINAL -> Feather.ALERT_TRIANGLE;
      case FAILS -> Feather.X_OCTAGON;
    };
  }

  /** Gives a node and its icon a state's looks. */
  static void dress(Node node, FontIcon icon, State state) {
    for (State each : State.values()) {
      node.pseudoClassStateChanged(PseudoClass.getPseudoClass(each.word()), each == state);
    }
    if (icon.getIconCode() != icon(state)) {
      icon.setIconCode(icon(state));
    }
  }

  /**
   * The worst come first, and then what is not counted, so that those are the last to scroll away.
   */
  void show(Forecast forecast) {
    shown = Optional.of(forecast);
    List<Consumer<Entry>> lines = new ArrayList<>();
    for (State state : List.of(State.FAILS, State.MARGINAL, State.HOLDS)) {
      if (state == State.HOLDS) {
        Uncounted.on(forecast.experiment().platform())
            .forEach(each -> lines.add(entry -> entry.show(each)));
      }
      forecast.assumptions().stream()
          .filter(each -> each.state() == state)
          .forEach(each -> lines.add(entry -> entry.show(each, roomy.get())));
    }
    while (rows.getChildren().size() < lines.size()) {
      rows.getChildren().add(new Entry());
    }
    rows.getChildren().remove(lines.size(), rows.getChildren().size());
    for (int i = 0; i < lines.size(); i++) {
      lines.get(i).accept((Entry) rows.getChildren().get(i));
    }
  }

  private static final class Entry extends HBox {
    private final FontIcon icon = new FontIcon();
    private final RichLabel name = new RichLabel("");
    private final RichLabel measure = new RichLabel("", "caption");
    private final Label word = Controls.styled(new Label(), "word");
    private final RichLabel reason = new RichLabel("", "reason");

    Entry() {
      word.setMinWidth(USE_PREF_SIZE);
      getStyleClass().add("assumption");
      setAccessibleRole(AccessibleRole.TEXT);
      getChildren()
          .addAll(
              icon,
              Controls.growing(new VBox(new HBox(Controls.growing(name), word), measure, reason)));
    }

    void show(Uncounted effect) {
      pseudoClassStateChanged(UNCOUNTED, true);
      icon.setIconCode(Feather.HELP_CIRCLE);
      name.setText(effect.name());
      measure.setText(effect.size());
      word.setText("not counted");
      Controls.setShown(reason, false);
      setAccessibleText(Markup.plain(effect.name() + " is not counted. " + effect.size()));
    }

    void show(Assumption assumption, boolean explained) {
      pseudoClassStateChanged(UNCOUNTED, false);
      dress(this, icon, assumption.state());
      name.setText(assumption.name());
      measure.setText(assumption.measure());
      word.setText(assumption.state().word());
      reason.setText(assumption.reason());
      Controls.setShown(reason, explained || assumption.state() != State.HOLDS);
      setAccessibleText(Markup.plain(assumption.sentence()));
    }
  }
}
