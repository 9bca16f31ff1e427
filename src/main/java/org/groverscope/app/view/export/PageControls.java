package org.groverscope.app.view.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;
import org.groverscope.app.view.kit.Choice;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Field;
import org.groverscope.app.view.kit.Segmented;
import org.groverscope.figure.Figure;
import org.groverscope.io.export.Page;
import org.groverscope.io.export.PageSetup;
import org.groverscope.io.export.Preset;
import org.groverscope.io.export.Size;
import org.groverscope.support.Notation;

/** The size, resolution, type and colours of a page. */
final class PageControls extends VBox {
  private final Figure figure;
  private final Choice<Optional<Preset>> preset;
  private final Field size;
  private final Field dpi;
  private final Field fontSize;
  private final Segmented<Boolean> colours;
  private final Runnable onChange;
  private PageSetup setup;

  PageControls(Figure figure, PageSetup start, Runnable onChange) {
    this.figure = figure;
    this.onChange = onChange;
    setup = start;
    preset =
        new Choice<>(
            Stream.concat(
                    Stream.of(Preset.values()).map(Optional::of),
                    Stream.of(Optional.<Preset>empty()))
                .toList(),
            chosen -> chosen.map(Preset::label).orElse("Own size"),
            this::choose);
    size = new Field("Size", text -> set(setup.withSize(Size.parse(text))));
    dpi = new Field("Resolution", text -> set(setup.withDpi(Page.DPI.parse(text))));
    fontSize = new Field("Type size", text -> set(setup.withFontSize(Page.FONT_SIZE.parse(text))));
    colours =
        new Segmented<>(
            List.of(false, true),
            dark -> dark ? "Dark" : "Light",
            dark -> set(setup.with(PageSetup.Option.DARK, dark)));
    preset.setId("export-preset");
    size.setId("export-size");
    dpi.setId("export-dpi");
    fontSize.setId("export-font-size");
    getStyleClass().add("column");
    getChildren().add(Controls.labelled("Made for", preset));
    add("Size", size, "A width such as 86 mm, or both sides: 12 × 8 cm, 4 × 3 in, 1600 × 900 px.");
    add("Resolution, dpi", dpi, Page.DPI.help());
    add("Type size, pt", fontSize, Page.FONT_SIZE.help());
    getChildren().add(Controls.labelled("Colours", colours));
    show();
  }

  PageSetup setup() {
    return setup;
  }

  /** Refuses a setup that makes no page. */
  void set(PageSetup changed) {
    changed.page(figure);
    setup = changed;
    show();
    onChange.run();
  }

  /** Applies whatever is still being typed, and tells whether every field is accepted. */
  boolean submit() {
    List<Field> fields = List.of(size, dpi, fontSize);
    fields.forEach(Field::submit);
    return fields.stream().noneMatch(Field::isRefused);
  }

  private void choose(Optional<Preset> chosen) {
    chosen.ifPresentOrElse(named -> set(setup.withPreset(named)), size::requestFocus);
  }

  private void add(String name, Field field, String help) {
    getChildren().addAll(Controls.labelled(name, Controls.explained(field, help)), field.problem());
  }

  private void show() {
    Page page = setup.page(figure);
    preset.select(setup.preset());
    size.show(setup.size().text());
    dpi.show(Page.DPI.format(page.dpi()));
    fontSize.show(Notation.number(page.style().fontSize()));
    colours.setValue(setup.has(PageSetup.Option.DARK));
  }
}
