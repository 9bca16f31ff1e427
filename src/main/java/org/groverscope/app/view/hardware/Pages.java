package org.groverscope.app.view.hardware;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Tiles;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.figure.ScreenZooms;
import org.groverscope.app.view.kit.input.Segmented;
import org.groverscope.figure.Figure;
import org.groverscope.figure.hardware.ApparatusFigure;
import org.groverscope.figure.hardware.HardwarePage;
import org.groverscope.figure.hardware.HardwareView;
import org.groverscope.scenario.lab.Assessment;
import org.groverscope.support.Names;

/** The views of an assessment, a few to a page. */
final class Pages extends StackPane {
  private final Appearance appearance;
  private final ScreenZooms zooms;
  private final Map<HardwarePage, Node> nodes = new EnumMap<>(HardwarePage.class);
  private final List<Consumer<Assessment>> views = new ArrayList<>();
  private final ObjectProperty<HardwarePage> page =
      new SimpleObjectProperty<>(HardwarePage.OVERVIEW);
  private final ObjectProperty<List<HardwarePage>> offered =
      new SimpleObjectProperty<>(List.of(HardwarePage.values()));

  Pages(AppModel model) {
    appearance = model.appearance();
    zooms = new ScreenZooms(model);
    model.keep(page, shown -> Map.of(HardwarePage.KEY, Names.of(shown)), HardwarePage::chosenIn);
    for (HardwarePage each : HardwarePage.values()) {
      nodes.put(each, layOut(each));
    }
    setMinSize(0, 0);
    offered.addListener((property, before, after) -> turn());
    Controls.watch(page, wanted -> turn());
  }

  ObjectProperty<HardwarePage> pageProperty() {
    return page;
  }

  /** A button for each page that has something to show. */
  Region tabs() {
    Segmented<HardwarePage> tabs =
        new Segmented<>(List.of(HardwarePage.values()), Names::title, this::choose);
    Runnable follow =
        () -> {
          tabs.setValue(shown());
          Controls.setShown(
              tabs.getChildren().get(List.of(HardwarePage.values()).indexOf(HardwarePage.ATOMS)),
              offered.get().contains(HardwarePage.ATOMS));
        };
    offered.addListener((property, before, after) -> follow.run());
    Controls.watch(page, wanted -> follow.run());
    return tabs;
  }

  /** The page on show, zoomed as it is. */
  Figure figure(Assessment assessment) {
    return zooms.applyTo(page.get().of(assessment));
  }

  void advance(int direction) {
    page.set(Controls.neighbour(offered.get(), shown(), direction));
  }

  void show(Assessment assessment) {
    List<HardwarePage> suited =
        Stream.of(HardwarePage.values()).filter(each -> each.suits(assessment)).toList();
    if (!suited.equals(offered.get())) {
      offered.set(suited);
    }
    views.forEach(view -> view.accept(assessment));
  }

  /** An arrow key may ask for a page that is not on offer, and then passes over it. */
  private void choose(HardwarePage wanted) {
    if (offered.get().contains(wanted)) {
      page.set(wanted);
    } else {
      advance(Integer.signum(wanted.compareTo(shown())));
    }
  }

  private HardwarePage shown() {
    return offered.get().contains(page.get()) ? page.get() : HardwarePage.OVERVIEW;
  }

  private void turn() {
    getChildren().setAll(nodes.get(shown()));
  }

  private Node layOut(HardwarePage which) {
    return switch (which) {
      case OVERVIEW ->
          Tiles.down()
              .with(1, Tiles.across().with(1, card(HardwareView.APPARATUS)).with(1, assumptions()))
              .with(
                  1,
                  Tiles.across()
                      .with(1, card(HardwareView.SPEEDUP))
                      .with(1, card(HardwareView.BUDGET, HardwareView.GAIN)));
      case ATOMS, ORACLE -> twoOverOne(which.views());
      case PROGRAMME ->
          Tiles.across().with(2.2, sheet(HardwareView.PROGRAMME)).with(1, numberedAtoms());
      case DERIVATION ->
          Tiles.across().with(2, sheet(HardwareView.DERIVATION)).with(1, assumptions());
    };
  }

  private Node twoOverOne(List<HardwareView> three) {
    return Tiles.down()
        .with(1.25, Tiles.across().with(1, card(three.get(0))).with(1, card(three.get(1))))
        .with(1, card(three.get(2)));
  }

  /** A card with the first of the views that suits the assessment. */
  private Card card(HardwareView... choices) {
    FigureView view = zooms.keep(Names.of(choices[0]), following(choices));
    Card card = Card.titledBy(view);
    card.setId("hardware-" + Names.of(choices[0]));
    return card;
  }

  /** A card of words, which scroll where a plot would shrink. */
  private Card sheet(HardwareView content) {
    FigureView view = following(content);
    Runnable fit =
        () -> {
          double width = Math.max(1, view.getWidth());
          view.figure()
              .ifPresent(
                  words ->
                      view.setPrefHeight(
                          Math.ceil(
                              width
                                  / words
                                      .reflowed(width / view.figureStyle().fontSize())
                                      .aspect())));
        };
    // Each drawing, which a new width brings too, ends with a new figure.
    view.figureProperty().addListener((property, before, after) -> fit.run());
    ScrollPane scrolling = Controls.scrolling(view);
    Card card = new Card("", scrolling, view::figure);
    card.setId("hardware-" + Names.of(content));
    Controls.watch(
        view.figureProperty(), shown -> shown.map(Figure::title).ifPresent(card::setTitle));
    return card;
  }

  private FigureView following(HardwareView... choices) {
    FigureView view = new FigureView(appearance);
    views.add(
        assessment ->
            Stream.of(choices)
                .filter(each -> each.suits(assessment))
                .findFirst()
                .ifPresent(chosen -> view.show(() -> chosen.of(assessment))));
    return view;
  }

  private Card numberedAtoms() {
    FigureView view = new FigureView(appearance);
    views.add(
        assessment ->
            view.show(
                () ->
                    ApparatusFigure.of(
                        assessment.experiment().platform().type(),
                        assessment.experiment().weights())));
    return Card.titledBy(view);
  }

  private AssumptionList assumptions() {
    AssumptionList list = new AssumptionList(appearance);
    views.add(assessment -> list.show(assessment.forecast()));
    return list;
  }
}
