package org.groverscope.app.view.kit;

import javafx.scene.Node;
import javafx.scene.Parent;

/** A node that draws in the background, and so can lag behind what it was told to show. */
public interface Settling {
  /** Whether it shows the last thing that it was given, at its present size. */
  boolean isAtRest();

  /** Whether every visible node from this one down is at rest. */
  static boolean isAllAtRest(Node node) {
    if (!node.isVisible()) {
      return true;
    }
    if (node instanceof Settling settling && !settling.isAtRest()) {
      return false;
    }
    return !(node instanceof Parent parent)
        || parent.getChildrenUnmodifiable().stream().allMatch(Settling::isAllAtRest);
  }
}
