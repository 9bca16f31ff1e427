package org.groverscope.app.view.shell;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.controls.ToggleSwitch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Toggle;
import org.groverscope.app.DialogFixture;
import org.groverscope.app.view.help.FailureDialog;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.app.view.kit.figure.Card;
import org.groverscope.app.view.kit.figure.ExportRequest;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.figure.run.Layout;
import org.groverscope.figure.run.RunView;
import org.groverscope.io.Examples;
import org.groverscope.slide.ScreenId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Asks every control, shown or not, what a screen reader would ask: its name, role and value. */
class ScreenReaderTest extends DialogFixture {
  private static final Pattern SPEAKABLE = Pattern.compile("(?s)(?!.*[_^]\\{).*[\\p{L}\\p{N}].*");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(ScreenId.class)
  void everyControlOfAScreenAnswers(ScreenId screen) {
    onFx(() -> model.show(screen));
    settle();
    assertAllAnswer(5);
  }

  @Test
  void soDoThoseThatOnlyOtherSettingsAndViewsBring() {
    choose(Shortcut.ADD_SLIDE.label());
    for (RunView view : EnumSet.complementOf(EnumSet.of(RunView.DASHBOARD))) {
      onFx(() -> model.arrange(p -> p.layout(Layout.of(view))));
      assertAllAnswer(5);
    }
    for (Examples.Example example : Examples.all()) {
      choose(example.title());
      assertAllAnswer(5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"EXPORT", "MANUAL", "KEYS", "Export the slides…", "About GroverScope"})
  void everyControlOfAMenusDialogAnswers(String item) {
    choose(Shortcut.ADD_SLIDE.label());
    choose(item.contains(" ") ? item : Shortcut.valueOf(item).label());
    assertDialogAnswers();
  }

  @Test
  void soDoThoseOfTheOtherDialogs() throws IOException {
    Path file = Files.writeString(folder.resolve("two.csv"), "7;19\n3;17\n4;2\n");
    List<Runnable> openers =
        List.of(
            () -> window.open(file),
            () ->
                Card.within(window.stage().getScene().getRoot()).get(0).request(ExportRequest.SAVE),
            () ->
                Dialogs.ask(
                    window.stage(),
                    model.appearance(),
                    "A question",
                    "Save?",
                    new Dialogs.Answer("Save", () -> {})),
            () ->
                FailureDialog.show(window.stage(), model, new IllegalStateException("on purpose")));
    for (Runnable opener : openers) {
      onFx(opener);
      assertDialogAnswers();
    }
  }

  @Test
  void aFieldGivesItsNameAndWhatIsInItNow() {
    enter("#weights", "19, 17, 2");
    Node field = find("#weights", Node.class);
    assertThat(read(() -> label(field))).isEqualTo("Weights");
    assertThat(read(() -> text(field))).isEqualTo("19, 17, 2");
  }

  private void assertDialogAnswers() {
    waitUntil(() -> !dialog().equals(window.stage()));
    assertAllAnswer(1);
    onFx(() -> dialog().close());
  }

  private void assertAllAnswer(int least) {
    List<Node> controls =
        read(
            () -> {
              Parent root = dialog().getScene().getRoot();
              root.applyCss();
              root.layout();
              root.applyCss();
              return controls(root).toList();
            });
    assertThat(controls).hasSizeGreaterThanOrEqualTo(least);
    assertThat(read(() -> controls.stream().flatMap(ScreenReaderTest::faults).distinct().toList()))
        .isEmpty();
  }

  private void choose(String label) {
    MenuBar bar = find(".menu-bar", MenuBar.class);
    onFx(
        () ->
            bar.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .flatMap(
                    item ->
                        item instanceof Menu group ? group.getItems().stream() : Stream.of(item))
                .filter(item -> label.equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
  }

  /** What can be worked, and no inner part of it. */
  private static Stream<Node> controls(Node node) {
    boolean holder =
        node instanceof ScrollPane
            || node instanceof Label
            || node instanceof Separator
            || node instanceof MenuBar;
    if (node instanceof ScrollBar) {
      return Stream.empty();
    }
    if (node instanceof Control && !holder) {
      return Stream.of(node);
    }
    Stream<Node> within =
        node instanceof Parent parent
            ? parent.getChildrenUnmodifiable().stream().flatMap(ScreenReaderTest::controls)
            : Stream.empty();
    return node.isFocusTraversable() && !holder ? Stream.concat(Stream.of(node), within) : within;
  }

  private static Stream<String> faults(Node node) {
    boolean holdsValue =
        node instanceof TextInputControl
            || node instanceof ComboBoxBase
            || node instanceof ChoiceBox;
    String name = holdsValue || text(node).isBlank() ? label(node) : text(node);
    Object role = node.queryAccessibleAttribute(AccessibleAttribute.ROLE);
    List<String> faults = new ArrayList<>();
    if (!SPEAKABLE.matcher(name).matches() && !awaitsContent(node)) {
      faults.add("no name");
    }
    if (role == AccessibleRole.NODE || role == AccessibleRole.PARENT) {
      faults.add("no role");
    }
    if (isShown(node) && !givesValue(node)) {
      faults.add("no value");
    }
    return faults.stream()
        .map(
            fault ->
                "%s: %s \"%s\" in %s"
                    .formatted(fault, node, name, node.getParent())
                    .replaceAll("@\\w+", ""));
  }

  private static boolean awaitsContent(Node node) {
    return (node instanceof FigureView view && view.figure().isEmpty())
        || (node.getParent() instanceof Notice && !isShown(node));
  }

  private static boolean isShown(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
  }

  private static boolean givesValue(Node node) {
    if (node instanceof TextInputControl input) {
      return input.getText().isEmpty() || text(node).equals(input.getText());
    }
    if (node instanceof ComboBox<?> box) {
      return box.getValue() == null
          || (box.getAccessibleText() == null
              && SPEAKABLE.matcher(text(node)).matches()
              && !text(node).matches("\\w+\\[.*"));
    }
    if (node instanceof Slider) {
      // The place of the thumb means nothing, so the words must have the value.
      return text(node).matches(".+[,:] \\S.*");
    }
    Object selected = node.queryAccessibleAttribute(AccessibleAttribute.SELECTED);
    if (node instanceof ToggleSwitch toggle) {
      return Objects.equals(selected, toggle.isSelected());
    }
    return !(node instanceof Toggle toggle) || Objects.equals(selected, toggle.isSelected());
  }

  private static String text(Node node) {
    return Objects.toString(node.queryAccessibleAttribute(AccessibleAttribute.TEXT), "");
  }

  /** The system can ask only a label that is in the window. */
  private static String label(Node node) {
    return node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) instanceof Node label
            && label.getScene() != null
        ? text(label)
        : "";
  }
}
