package org.groverscope.app.view.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.TextFlow;
import org.groverscope.app.WindowFixture;
import org.groverscope.app.control.Attempt;
import org.groverscope.app.control.Course;
import org.groverscope.slide.ScreenId;
import org.testfx.robot.Motion;

/** The Learn screen under a robot. */
abstract class LearnFixture extends WindowFixture {
  @Override
  protected ScreenId firstScreen() {
    return ScreenId.LEARN;
  }

  final Course course() {
    return ((LearnScreen) window.screen()).course();
  }

  final Attempt attempt() {
    return course().attemptProperty().get().orElseThrow();
  }

  final void go(String title) {
    onFx(
        () ->
            course()
                .go(
                    course().syllabus().steps().stream()
                        .filter(each -> each.step().title().equals(title))
                        .findFirst()
                        .orElseThrow()));
    settle();
  }

  /** A real click on a node, which must be on show. */
  final void click(Node node) {
    assertThat(read(() -> isShown(node) && !node.isDisabled()))
        .as("%s can be clicked", node)
        .isTrue();
    click(
        read(
            () ->
                node.localToScreen(
                    node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY())));
  }

  /** The window manager takes its time, so this waits until the click has arrived. */
  final void click(javafx.geometry.Point2D place) {
    AtomicBoolean arrived = new AtomicBoolean();
    EventHandler<MouseEvent> listener = event -> arrived.set(true);
    onFx(() -> window.stage().addEventFilter(MouseEvent.MOUSE_RELEASED, listener));
    clickOn(place, Motion.DIRECT);
    waitUntil(arrived::get);
    onFx(() -> window.stage().removeEventFilter(MouseEvent.MOUSE_RELEASED, listener));
    settle();
  }

  final void click(String selector) {
    click(find(selector, Node.class));
  }

  /** All the words that can be read in a part of the window, a line for each flow or label. */
  final String words(String selector) {
    Node part = find(selector, Node.class);
    return read(() -> words(part));
  }

  static boolean isShown(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
  }

  private static String words(Node node) {
    if (!node.isVisible()) {
      return "";
    }
    if (node instanceof Parent parent) {
      return parent.getChildrenUnmodifiable().stream()
          .map(LearnFixture::words)
          .filter(words -> !words.isEmpty())
          .collect(Collectors.joining(node instanceof TextFlow ? "" : "\n"));
    }
    return node instanceof javafx.scene.text.Text text ? text.getText() : "";
  }
}
