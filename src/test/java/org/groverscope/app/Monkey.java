package org.groverscope.app;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.groverscope.app.model.AppModel;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.text.FormulaView;
import org.groverscope.app.view.shell.MainWindow;
import org.groverscope.figure.Figure;
import org.groverscope.slide.ScreenId;

/** Does random things to whatever is on screen. Call it on the FX thread. */
final class Monkey {
  private static final List<String> TEXTS =
      List.of(
          "",
          "0",
          "1",
          "-1",
          "2",
          "7",
          "12",
          "0,5",
          "2^-8",
          "1e-300",
          "1e300",
          "NaN",
          "∞",
          "ideal",
          "lsb",
          "abc",
          "10 MHz",
          "4 µm",
          "5 K",
          "19, 17, 13, 9, 6",
          "3 3",
          "5",
          "8;5;4",
          "1.5 2.5 4",
          "2,3,2",
          "99999999999999999999999",
          "_^{",
          "1 ".repeat(70));
  private static final List<KeyCode> KEYS =
      List.of(
          KeyCode.SPACE,
          KeyCode.LEFT,
          KeyCode.RIGHT,
          KeyCode.UP,
          KeyCode.HOME,
          KeyCode.END,
          KeyCode.PAGE_DOWN,
          KeyCode.PAGE_UP,
          KeyCode.F,
          KeyCode.H,
          KeyCode.PERIOD,
          KeyCode.M,
          KeyCode.E,
          KeyCode.P,
          KeyCode.C,
          KeyCode.TAB,
          KeyCode.ESCAPE,
          KeyCode.ENTER,
          KeyCode.DIGIT0,
          KeyCode.PLUS);

  /** These end the run, change the size of the window, or reach beyond the program. */
  private static final Pattern LEFT_ALONE = Pattern.compile("Quit|Present.*|Copy.*|Paste.*");

  private static final Set<String> QUESTIONS =
      Set.of("Unsaved changes", "The slide has changed", "Replace the file");

  private static final Pattern UNFIT =
      Pattern.compile("NaN|Infinity|\\bnull\\b|\\dE-?\\d|\\b[A-Zγ]_[a-zA-Z{]");

  private final MainWindow window;
  private final SplittableRandom random;
  private final Consumer<Figure> export;

  Monkey(MainWindow window, long seed, Consumer<Figure> export) {
    this.window = window;
    this.export = export;
    random = new SplittableRandom(seed);
  }

  /** Takes one action. Questions are answered; other dialogs are only looked at. */
  void act() {
    for (Window other : List.copyOf(Window.getWindows())) {
      if (other instanceof Stage question && QUESTIONS.contains(question.getTitle())) {
        ((Button) pick(List.copyOf(question.getScene().getRoot().lookupAll(".button")))).fire();
      }
    }
    List.copyOf(Window.getWindows()).stream()
        .filter(other -> !other.equals(window.stage()))
        .forEach(Window::hide);
    AppModel model = window.session().model();
    int roll = random.nextInt(100);
    if (roll < 16) {
      any(Slider.class, this::slide);
    } else if (roll < 19) {
      chooseFrom(((MenuBar) window.stage().getScene().lookup(".menu-bar")).getMenus());
    } else if (roll < 24) {
      any(MenuButton.class, button -> chooseFrom(button.getItems()));
    } else if (roll < 26) {
      any(FigureView.class, this::scroll);
    } else if (roll < 46) {
      any(
          ButtonBase.class,
          button -> {
            if (!(button instanceof MenuButton)
                && !String.valueOf(button.getId()).startsWith("present")) {
              button.fire();
            }
          });
    } else if (roll < 54) {
      any(TextInputControl.class, this::typeInto);
    } else if (roll < 60) {
      any(
          ComboBox.class,
          box ->
              box.getSelectionModel().select(random.nextInt(Math.max(1, box.getItems().size()))));
    } else if (roll < 74) {
      any(Node.class, this::pressKeyOn);
    } else if (roll < 82) {
      any(FigureView.class, this::click);
    } else if (roll < 88) {
      chooseFrom(
          ((MenuBar) window.stage().getScene().lookup(".menu-bar"))
              .getMenus()
              .get(1)
              .getItems()
              .subList(0, random.nextInt(3) > 0 ? 1 : 2));
    } else if (roll < 93) {
      model.show(pick(List.of(ScreenId.values())));
    } else if (roll < 96) {
      chooseFrom(
          ((MenuBar) window.stage().getScene().lookup(".menu-bar"))
              .getMenus()
              .get(random.nextInt(3, 5))
              .getItems());
    } else if (roll < 97) {
      BooleanProperty motion = model.appearance().reducedMotionProperty();
      motion.set(!motion.get());
    } else if (roll < 99) {
      window.stage().setWidth(random.nextInt(1100, 1400));
      window.stage().setHeight(random.nextInt(640, 900));
    } else {
      window.screen().figure().ifPresent(export);
    }
  }

  /**
   * What is on screen that no user should see. What was typed, and its refusal, may be anything.
   */
  List<String> unfitTexts() {
    return showing(window.stage().getScene().getRoot(), false)
        .filter(
            node ->
                !(node instanceof TextInputControl || node instanceof FormulaView)
                    && !node.getStyleClass().contains("problem"))
        .flatMap(
            node ->
                Stream.of(
                    node.getAccessibleText(),
                    node instanceof Labeled labeled && !labeled.isMnemonicParsing()
                        ? labeled.getText()
                        : null,
                    node instanceof Field field && !field.isRefused() ? field.getText() : null))
        .filter(text -> text != null && UNFIT.matcher(text).find())
        .toList();
  }

  private <T extends Node> void any(Class<T> kind, Consumer<T> action) {
    List<T> found =
        showing(window.stage().getScene().getRoot(), true)
            .filter(kind::isInstance)
            .map(kind::cast)
            .toList();
    if (!found.isEmpty()) {
      action.accept(pick(found));
    }
  }

  private static Stream<Node> showing(Node node, boolean usableOnly) {
    if (!node.isVisible() || (usableOnly && (node.isDisabled() || node instanceof MenuBar))) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(node),
        node instanceof Parent parent
            ? parent.getChildrenUnmodifiable().stream().flatMap(child -> showing(child, usableOnly))
            : Stream.empty());
  }

  private void chooseFrom(List<? extends MenuItem> items) {
    MenuItem item = items.isEmpty() ? new SeparatorMenuItem() : pick(items);
    if (item instanceof Menu menu) {
      chooseFrom(menu.getItems());
    } else if (item instanceof CustomMenuItem custom) {
      Optional.of(custom.getContent())
          .filter(CheckBox.class::isInstance)
          .ifPresent(box -> ((CheckBox) box).fire());
    } else if (item instanceof CheckMenuItem check
        && !LEFT_ALONE.matcher(item.getText()).matches()) {
      check.setSelected(!check.isSelected());
    } else if (!item.isDisable() && !LEFT_ALONE.matcher(item.getText()).matches()) {
      item.fire();
    }
  }

  private void scroll(FigureView view) {
    Point2D at =
        view.localToScene(
            random.nextDouble() * view.getWidth(), random.nextDouble() * view.getHeight());
    double travel = random.nextDouble(-400, 900);
    view.fireEvent(
        new ScrollEvent(
            ScrollEvent.SCROLL,
            at.getX(),
            at.getY(),
            at.getX(),
            at.getY(),
            false,
            false,
            false,
            false,
            false,
            false,
            0,
            travel,
            0,
            travel,
            ScrollEvent.HorizontalTextScrollUnits.NONE,
            0,
            ScrollEvent.VerticalTextScrollUnits.NONE,
            0,
            0,
            null));
  }

  private void slide(Slider slider) {
    slider.setValue(
        pick(
            List.of(
                slider.getMin(),
                slider.getMax(),
                slider.getMin() + random.nextDouble() * (slider.getMax() - slider.getMin()))));
  }

  private void typeInto(TextInputControl input) {
    input.requestFocus();
    // A title or a caption is shown as it was typed, so "NaN" there would be no fault.
    String text = pick(TEXTS);
    input.setText(
        String.valueOf(input.getId()).startsWith("slide-") ? text.replace("NaN", "$x^2$") : text);
    if (random.nextInt(4) > 0) {
      press(input, KeyCode.ENTER);
    }
  }

  private void pressKeyOn(Node node) {
    if (node.isFocusTraversable()) {
      node.requestFocus();
    }
    press(Objects.requireNonNullElse(window.stage().getScene().getFocusOwner(), node), pick(KEYS));
  }

  private static void press(Node node, KeyCode key) {
    for (EventType<KeyEvent> type : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) {
      node.fireEvent(new KeyEvent(type, "", "", key, false, false, false, false));
    }
  }

  private void click(FigureView view) {
    Point2D at =
        view.localToScene(
            random.nextDouble() * view.getWidth(), random.nextDouble() * view.getHeight());
    for (EventType<MouseEvent> type :
        List.of(
            MouseEvent.MOUSE_MOVED,
            MouseEvent.MOUSE_PRESSED,
            MouseEvent.MOUSE_DRAGGED,
            MouseEvent.MOUSE_RELEASED,
            MouseEvent.MOUSE_CLICKED)) {
      view.fireEvent(
          new MouseEvent(
              type,
              at.getX(),
              at.getY(),
              at.getX(),
              at.getY(),
              MouseButton.PRIMARY,
              1,
              false,
              false,
              false,
              false,
              true,
              false,
              false,
              false,
              false,
              true,
              null));
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
