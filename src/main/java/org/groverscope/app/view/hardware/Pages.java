package org.groverscope.app.view.hardware;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Card;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.FigureView;
import org.groverscope.app.view.kit.Tiles;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.hardware.ApparatusFigure;
import org.groverscope.figure.hardware.DerivationFigure;
import org.groverscope.figure.hardware.OraclePlots;
import org.groverscope.figure.hardware.ProgrammeFigure;
import org.groverscope.figure.hardware.TuningPlots;
import org.groverscope.scenario.lab.Experiment;

/** The views of a forecast, a few to a page. */
final class Pages extends StackPane {
  private final Appearance appearance;
  private final Map<Page, Node> nodes = new EnumMap<>(Page.class);
  private final List<Consumer<TuningPlots>> views = new ArrayList<>();
  private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.OVERVIEW);

  enum Page {
    OVERVIEW("Overview"),
    DERIVATION("Derivation"),
    ORACLE("Oracle"),
    PROGRAMME("Programme");

    final String title;

    Page(String title) {
      this.title = title;
    }
  }

  Pages(Appearance appearance) {
    this.appearance = appearance;
    nodes.put(
        Page.OVERVIEW,
        Tiles.down()
            .with(
                1,
                Tiles.across()
                    .with(1.8, card(plots -> apparatus(plots).withLevels()))
                    .with(1, assumptions()))
            .with(
                1,
                Tiles.across()
                    .with(1, card(TuningPlots::speedup))
                    .with(1, card(TuningPlots::gain))));
    nodes.put(
        Page.DERIVATION,
        Tiles.across()
            .with(1.8, card(plots -> new DerivationFigure(plots.present().derivation())))
            .with(1, assumptions()));
    nodes.put(
        Page.ORACLE, Tiles.across().with(1, card(Pages::query)).with(1, card(Pages::response)));
    nodes.put(
        Page.PROGRAMME,
        Tiles.across()
            .with(1, card(Pages::apparatus))
            .with(
                1.8,
                card(
                    plots ->
                        new ProgrammeFigure(
                            plots.present().experiment(),
                            plots.present().experiment().programme(),
                            Optional.empty()))));
    setMinSize(0, 0);
    Controls.watch(page, shown -> getChildren().setAll(nodes.get(shown)));
  }

  ObjectProperty<Page> pageProperty() {
    return page;
  }

  void show(TuningPlots plots) {
    views.forEach(view -> view.accept(plots));
  }

  /** The apparatus and its plots as one figure. */
  static Figure summary(TuningPlots plots) {
    return Panels.builder(plots.present().experiment().platform().title())
        .row(
            1, Panel.of(apparatus(plots).withLevels()).titled(), Panel.of(response(plots)).titled())
        .row(1, Panel.of(plots.speedup()).titled(), Panel.of(plots.gain()).titled())
        .aspect(1.5)
        .build();
  }

  private Card card(Function<TuningPlots, Figure> figure) {
    FigureView view = new FigureView(appearance);
    Card card = Card.titledBy(view);
    views.add(plots -> view.show(() -> figure.apply(plots)));
    return card;
  }

  private AssumptionList assumptions() {
    AssumptionList list = new AssumptionList(appearance);
    views.add(plots -> list.show(plots.present().experiment().assumptions()));
    return list;
  }

  private static ApparatusFigure apparatus(TuningPlots plots) {
    Experiment experiment = plots.present().experiment();
    return ApparatusFigure.of(experiment.platform().type(), experiment.weights());
  }

  private static Figure query(TuningPlots plots) {
    Experiment experiment = plots.present().experiment();
    return experiment.platform().isPulsed()
        ? OraclePlots.pulse(experiment.point())
        : OraclePlots.heralding(experiment);
  }

  private static Figure response(TuningPlots plots) {
    return OraclePlots.response(plots.present().experiment().platform(), plots.present().point());
  }
}
