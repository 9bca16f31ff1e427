package org.groverscope.app.view.kit.input;

import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import org.groverscope.app.view.kit.text.RichLabel;

/** A one-line {@link Entry}. The caller places its {@link #problem}. */
public final class Field extends TextField {
  private final Entry entry;

  /**
   * @param apply takes the text, or refuses it with an {@link InvalidInputException}
   */
  public Field(String name, Consumer<String> apply) {
    entry = new Entry(this, name, apply);
  }

  public RichLabel problem() {
    return entry.problem();
  }

  public void show(String text) {
    entry.show(text);
  }

  public boolean attempt(Runnable change) {
    return entry.attempt(change);
  }

  public boolean isRefused() {
    return entry.isRefused();
  }

  public void submit() {
    entry.submit();
  }

  /** A plain field would join pasted lines, and make 1917 of 19 and 17. */
  @Override
  public void paste() {
    String pasted = Clipboard.getSystemClipboard().getString();
    if (pasted != null) {
      replaceSelection(pasted.strip().replaceAll("[\\r\\n\\t]+", " "));
    }
  }
}
