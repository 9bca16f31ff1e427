package org.groverscope.app.view.export;

import java.util.stream.Stream;
import javafx.scene.Node;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Field;

/** Fields as the export dialog has them. */
final class FieldRows {
  private FieldRows() {}

  /** A field beside its name, over the reason why it refuses. */
  static Node of(String name, Field field, String help) {
    return Controls.column(
        Controls.labelled(name, Controls.explained(field, help)), field.problem());
  }

  /** Applies whatever is still being typed, and tells whether every field is accepted. */
  static boolean submit(Field... fields) {
    Stream.of(fields).forEach(Field::submit);
    return Stream.of(fields).noneMatch(Field::isRefused);
  }
}
