package org.groverscope.app.view.run;

import java.util.stream.Stream;
import javafx.scene.Node;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.figure.run.Detail;

/** Ties controls to what a presentation hides. */
final class Details {
  private Details() {}

  /** Keeps a node on show while none of the details is hidden. */
  static <T extends Node> T shownWith(Results results, T node, Detail... details) {
    Controls.watch(
        results.presentationProperty().map(shown -> Stream.of(details).allMatch(shown::shows)),
        shown -> Controls.setShown(node, shown));
    return node;
  }
}
