package org.groverscope.app.view.hardware;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Section;
import org.groverscope.app.view.kit.input.Segmented;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.hardware.Constant;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.RydbergLevel;
import org.groverscope.hardware.Setting;
import org.groverscope.hardware.Species;
import org.groverscope.support.Notation;

/** The Rydberg level, entered or estimated. It shows only for the one apparatus that has one. */
final class LevelSection {
  private LevelSection() {}

  static Node of(AppModel model) {
    Segmented<Optional<Species>> source =
        new Segmented<>(
            Stream.concat(
                    Stream.of(Optional.<Species>empty()),
                    Stream.of(Species.values()).map(Optional::of))
                .toList(),
            species -> species.map(Species::symbol).orElse("Entered"),
            species ->
                atoms(model.document().platform())
                    .ifPresent(atoms -> choose(model, atoms, species)));
    source.setId("level-source");
    RichLabel note = new RichLabel("", "caption");
    Section section =
        new Section(
            "Rydberg level", source, new ConstantSliders(model, LevelSection::constants), note);
    Controls.watch(
        model.platformProperty(),
        platform -> {
          Optional<RydbergLevel.Estimated> level =
              atoms(platform).flatMap(atoms -> atoms.level().estimate());
          Controls.setShown(section, atoms(platform).isPresent());
          source.setValue(level.map(RydbergLevel.Estimated::species));
          note.setText(level.map(LevelSection::describe).orElse(""));
          Controls.setShown(note, level.isPresent());
        });
    return section;
  }

  /** The constants that this section has sliders for. */
  static List<Constant> constants(Platform platform) {
    return atoms(platform).stream()
        .flatMap(atoms -> atoms.level().settings().stream())
        .map(Setting::constant)
        .toList();
  }

  private static Optional<Rydberg> atoms(Platform platform) {
    return platform instanceof Rydberg atoms ? Optional.of(atoms) : Optional.empty();
  }

  private static void choose(AppModel model, Rydberg atoms, Optional<Species> species) {
    if (!species.equals(atoms.level().estimate().map(RydbergLevel.Estimated::species))) {
      ConstantSliders.use(
          model,
          atoms.withLevel(
              species
                  .<RydbergLevel>map(RydbergLevel.Estimated::of)
                  .orElseGet(atoms.level()::entered)));
    }
  }

  private static String describe(RydbergLevel.Estimated level) {
    return "%s has C_6/2π ≈ %s\u00a0GHz·µm⁶ and Γ_R/2π ≈ %s."
        .formatted(
            level.name(), Notation.number(level.c6().gigahertzMicrometres6()), level.linewidth());
  }
}
