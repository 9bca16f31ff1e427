package org.groverscope.app.view.regimes;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.groverscope.app.model.History;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Section;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.app.view.kit.input.ParameterSlider;
import org.groverscope.app.view.kit.input.Segmented;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.ensemble.Protocol;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.MapPlan.Echo;
import org.groverscope.ensemble.map.MapPlan.Width;
import org.groverscope.ensemble.map.Plane;
import org.groverscope.ensemble.map.Quantity;
import org.groverscope.scenario.Dial;
import org.groverscope.scenario.Parameters;
import org.groverscope.scenario.ScenarioSetting;
import org.groverscope.scenario.Settings;
import org.groverscope.support.Markup;
import org.groverscope.support.Parameter;

/** The side panel that says which map to draw. */
final class MapControls {
  private static final double USUAL_SHARE = 0.3;

  private final ObjectProperty<MapChoice> choice;
  private final ObservableValue<MapPlan> plan;

  private final History history;

  private MapControls(ObjectProperty<MapChoice> choice, History history) {
    this.history = history;
    this.choice = choice;
    plan = choice.map(MapChoice::plan);
  }

  static Node of(ObjectProperty<MapChoice> choice, History history) {
    return new MapControls(choice, history).build();
  }

  private Node build() {
    Node largest =
        slider("largest", MapPlan.LARGEST, MapPlan::largest, (p, n) -> p.withLargest(n.intValue()));
    Node size = slider("size", MapPlan.SIZE, MapPlan::size, (p, n) -> p.withSize(n.intValue()));
    Node share =
        slider(
            "target",
            MapPlan.TARGET_SHARE,
            p -> p.targetShare().orElse(USUAL_SHARE),
            (p, value) -> p.withTargetShare(OptionalDouble.of(value)));
    Stream<Node> search =
        Stream.concat(
            Stream.of(
                shownWhen(p -> p.plane().takes(Settings.GAMMA), width()),
                echo(),
                caption(MapControls::aboutEcho)),
            MapPlan.HELD.stream().map(setting -> shownWhen(p -> p.holds(setting), held(setting))));
    return Controls.sidePanel(
        new Section(
            "Map",
            plane(),
            caption(p -> p.plane().about()),
            quantity(),
            shownWhen(p -> p.plane().spansSize(), largest),
            shownWhen(p -> !p.plane().spansSize(), size),
            problems(),
            shownWhen(p -> p.targetShare().isPresent(), share)),
        new Section("Search", search.toArray(Node[]::new)),
        new Section(
                "Sampling",
                slider(
                    "instances",
                    MapPlan.INSTANCES,
                    MapPlan::instances,
                    (p, count) -> p.withInstances(count.intValue())),
                slider(
                    "seed",
                    Parameters.SEED,
                    p -> (double) p.seed(),
                    (p, seed) -> p.withSeed(seed.longValue())))
            .folded());
  }

  private Node plane() {
    Choice<Plane> planes =
        new Choice<>(List.of(Plane.values()), Plane::title, plane -> edit(p -> p.withPlane(plane)));
    planes.setId("plane");
    planes.setMaxWidth(Double.MAX_VALUE);
    Controls.named(planes, "What the map spans");
    Controls.watch(plan, now -> planes.select(now.plane()));
    return planes;
  }

  private Node quantity() {
    List<Quantity> all = List.of(Quantity.values());
    Segmented<Quantity> quantities =
        symbols(
            all,
            Quantity::symbol,
            Quantity::label,
            wanted -> choice.set(new MapChoice(plan.getValue(), wanted)));
    quantities.setId("quantity");
    Controls.watch(
        choice,
        now -> {
          quantities.setValue(now.quantity());
          all.forEach(
              each ->
                  quantities
                      .getChildren()
                      .get(all.indexOf(each))
                      .setDisable(!now.plan().varies(each)));
        });
    return Controls.labelled("Colour", quantities);
  }

  private Node problems() {
    Segmented<Boolean> kinds =
        new Segmented<>(
            List.of(false, true),
            sums -> sums ? "Subset sums" : "Partitions",
            sums ->
                edit(
                    p ->
                        p.withTargetShare(
                            sums
                                ? OptionalDouble.of(p.targetShare().orElse(USUAL_SHARE))
                                : OptionalDouble.empty())));
    kinds.setId("problems");
    Controls.watch(plan, now -> kinds.setValue(now.targetShare().isPresent()));
    return kinds;
  }

  private Node width() {
    Segmented<Width> widths =
        symbols(
            List.of(Width.values()),
            width ->
                switch (width) {
                  case LSB -> "2^{−k}";
                  case CRITICAL -> "γ_c";
                  case BEST -> "best";
                },
            width ->
                switch (width) {
                  case LSB -> "One least significant bit";
                  case CRITICAL -> "The critical width, which just resolves the nearest miss";
                  case BEST ->
                      "In each cell the width of greatest speedup; without decay, very narrow";
                },
            width -> edit(p -> p.withWidth(width)));
    widths.setId("width");
    Controls.watch(plan, now -> widths.setValue(now.width()));
    return Controls.labelled("Step width γ", widths);
  }

  private Node echo() {
    Segmented<Echo> echoes =
        new Segmented<>(
            List.of(Echo.values()),
            echo ->
                switch (echo) {
                  case ON -> "On";
                  case OFF -> "Off";
                  case BOTH -> "Compare";
                },
            echo -> edit(p -> p.withEcho(echo)));
    echoes.setId("echo");
    Controls.watch(
        plan,
        now -> {
          echoes.setValue(now.echo());
          echoes
              .getChildren()
              .get(List.of(Echo.values()).indexOf(Echo.OFF))
              .setDisable(now.plane().needsEcho());
        });
    return Controls.labelled("Spin echo", echoes);
  }

  /** The slider that a setting declares, on the scenario that all cells share. */
  private Node held(ScenarioSetting<?> setting) {
    Dial dial = setting.dial().orElseThrow();
    ParameterSlider slider =
        slider(
            setting.key(),
            dial.parameter(),
            p -> dial.read().applyAsDouble(p.held().template()),
            (p, value) -> p.withHeld(Protocol.of(dial.turn().apply(p.held().template(), value))));
    slider.typedInto(
        text -> edit(p -> p.withHeld(Protocol.of(setting.withText(p.held().template(), text)))));
    slider.setMarks(dial.marks().apply(MapPlan.DEFAULT.held().template()));
    return slider;
  }

  private ParameterSlider slider(
      String id,
      Parameter parameter,
      ToDoubleFunction<MapPlan> read,
      BiFunction<MapPlan, Double, MapPlan> write) {
    ParameterSlider slider =
        new ParameterSlider(
            parameter,
            ParameterSlider.dragging(history, value -> edit(p -> write.apply(p, value))));
    slider.setId("map-" + id);
    Controls.watch(plan, now -> slider.setValue(read.applyAsDouble(now)));
    return slider;
  }

  /** Joined buttons that bear symbols in markup, and say in words what they mean. */
  private static <T> Segmented<T> symbols(
      List<T> values, Function<T, String> symbol, Function<T, String> meaning, Consumer<T> choose) {
    Segmented<T> buttons = new Segmented<>(values, value -> "", choose);
    for (int i = 0; i < values.size(); i++) {
      ToggleButton button = (ToggleButton) buttons.getChildren().get(i);
      HBox face = Controls.styled(new HBox(), "rich");
      face.getChildren().addAll(RichLabel.texts(symbol.apply(values.get(i))));
      face.setAlignment(Pos.BASELINE_CENTER);
      button.setGraphic(face);
      button.setAccessibleText(Markup.plain(meaning.apply(values.get(i))));
      Controls.explained(Controls.styled(button, "symbol"), meaning.apply(values.get(i)));
    }
    return buttons;
  }

  private Node caption(Function<MapPlan, String> words) {
    RichLabel label = new RichLabel("", "caption");
    Controls.watch(
        plan,
        now -> {
          label.setText(words.apply(now));
          Controls.setShown(label, !label.getText().isEmpty());
        });
    return label;
  }

  private Node shownWhen(Predicate<MapPlan> applies, Node control) {
    Controls.watch(plan, now -> Controls.setShown(control, applies.test(now)));
    return control;
  }

  private void edit(UnaryOperator<MapPlan> change) {
    choice.set(new MapChoice(change.apply(plan.getValue()), choice.get().quantity()));
  }

  private static String aboutEcho(MapPlan plan) {
    return plan.echo() == Echo.ON
        ? ""
        : "With exact couplings and an exact solution, the search does better without echo: near misses dephase, which sharpens the oracle. Echo buys robustness to errors.";
  }
}
