package org.groverscope.app.view.export;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.input.Segmented;
import org.groverscope.app.view.kit.input.Switch;
import org.groverscope.figure.Figure;
import org.groverscope.io.export.Format;
import org.groverscope.io.export.page.Page;
import org.groverscope.io.export.page.PageSetup;
import org.groverscope.io.export.page.Preset;
import org.groverscope.io.export.page.Size;
import org.groverscope.support.Names;
import org.groverscope.support.Notation;

/** The size, resolution, type and colours of a page. It shows only what the output can use. */
final class PageControls extends VBox {
  private final Figure figure;
  private final Choice<Optional<Preset>> preset;
  private final Field size;
  private final Field dpi;
  private final Field fontSize;
  private final Segmented<Colours> colours;
  private final Map<PageSetup.Option, Switch> switches = new EnumMap<>(PageSetup.Option.class);
  private final VBox sizes;
  private final Node resolution;
  private final Runnable onChange;
  private PageSetup setup;
  private Format format = Format.PDF;

  private enum Colours {
    LIGHT,
    DARK,
    PRINT
  }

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
    colours = new Segmented<>(List.of(Colours.values()), Names::title, this::choose);
    preset.setId("export-preset");
    size.setId("export-size");
    dpi.setId("export-dpi");
    fontSize.setId("export-font-size");
    resolution = FieldRows.of("Resolution, dpi", dpi, Page.DPI.help());
    sizes =
        Controls.column(
            Controls.labelled("Made for", preset),
            FieldRows.of(
                "Size",
                size,
                "A width such as 86 mm, or both sides: 12 × 8 cm, 4 × 3 in, 1600 × 900 px."),
            resolution,
            FieldRows.of("Type size, pt", fontSize, Page.FONT_SIZE.help()));
    getStyleClass().add("column");
    getChildren()
        .addAll(
            sizes,
            Controls.labelled(
                "Colours",
                Controls.explained(
                    colours, "Print has greys, dashes and markers in place of colours.")),
            Controls.styled(
                new FlowPane(
                    option(
                        PageSetup.Option.NO_GRID,
                        "No gridlines",
                        "Leaves out the faint lines behind each plot."),
                    option(
                        PageSetup.Option.TRANSPARENT,
                        "Transparent",
                        "Leaves out the background, so that a slide's own shows through."),
                    option(
                        PageSetup.Option.OUTLINES,
                        "Text as outlines",
                        "The text looks the same in every program, and can no longer be searched or edited."),
                    option(
                        PageSetup.Option.OPAQUE,
                        "Opaque",
                        "Uses no transparency anywhere, so that the file converts to EPS and stays vector.")),
                "switches"));
    show();
  }

  /** All that was chosen, whatever the output. */
  PageSetup setup() {
    return setup;
  }

  /** Without the options that are hidden. */
  PageSetup effective() {
    return setup.withOptions(
        setup.options().stream().filter(format::takes).collect(Collectors.toSet()));
  }

  /** Refuses a setup that makes no page. */
  void set(PageSetup changed) {
    changed.page(figure);
    setup = changed;
    show();
    onChange.run();
  }

  void showFor(Format chosen) {
    format = chosen;
    Controls.setShown(this, format.kind() != Format.Kind.TABLE);
    Controls.setShown(sizes, format.hasPage());
    Controls.setShown(
        resolution,
        format.kind() == Format.Kind.BITMAP || setup.dpi().isPresent() || dpi.isRefused());
    switches.forEach((option, control) -> Controls.setShown(control, format.takes(option)));
  }

  /** Applies whatever is still being typed, and tells whether every field is accepted. */
  boolean submit() {
    return !format.hasPage() || FieldRows.submit(size, dpi, fontSize);
  }

  private Switch option(PageSetup.Option option, String name, String help) {
    Switch control = new Switch(name, help, on -> set(without(option).with(option, on)));
    switches.put(option, control);
    return control;
  }

  /** Opaque and Transparent switch each other off. */
  private PageSetup without(PageSetup.Option option) {
    return option == PageSetup.Option.OPAQUE || option == PageSetup.Option.TRANSPARENT
        ? setup.with(PageSetup.Option.OPAQUE, false).with(PageSetup.Option.TRANSPARENT, false)
        : setup;
  }

  private void choose(Optional<Preset> chosen) {
    chosen.ifPresentOrElse(named -> set(setup.withPreset(named)), size::requestFocus);
  }

  private void choose(Colours chosen) {
    set(
        setup
            .with(PageSetup.Option.PRINT, false)
            .with(PageSetup.Option.DARK, chosen == Colours.DARK)
            .with(PageSetup.Option.PRINT, chosen == Colours.PRINT));
  }

  private void show() {
    Page page = setup.page(figure);
    preset.select(setup.preset());
    size.show(setup.size().text());
    dpi.show(Page.DPI.format(page.dpi()));
    fontSize.show(Notation.number(page.style().fontSize()));
    colours.setValue(
        page.style().dark() ? Colours.DARK : page.style().print() ? Colours.PRINT : Colours.LIGHT);
    switches.forEach((option, control) -> control.setSelected(setup.has(option)));
  }
}
