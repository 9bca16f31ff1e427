package org.groverscope.app.view.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.groverscope.app.DialogFixture;
import org.groverscope.io.Examples;
import org.groverscope.scenario.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeightsImportTest extends DialogFixture {
  @TempDir Path folder;

  @Test
  void aPasteIsOneUndoStepWithItsNotices() {
    onFx(
        () ->
            Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "19\n17\n2\n0\n")));
    push(KeyCode.SHORTCUT, KeyCode.V);
    waitUntil(() -> model.scenario().instance().equals(Instance.Typed.of(19, 17, 2)));
    assertThat(message())
        .startsWith("Took 3 weights from the text. The zero on line 4 was left out. Each weight");
    onFx(model::undo);
    assertThat(read(() -> model.messageProperty().get())).isEmpty();
    assertThat(read(model::scenario)).isEqualTo(Examples.opening());
  }

  @Test
  void anAmbiguousFileSaysWhyAndLetsTheUserChoose() throws IOException {
    open("name;price;kg\nanvil;7;19\nbell;3;17\ncrate;4;2\n");
    awaitDialog("Weights");
    assertThat(dialogText())
        .contains("More than one column", "3 weights: 7, 3, 4", "3 weights: 19, 17, 2");
    press("Column 3 (\"kg\")");
    press("Use these weights");
    awaitNoDialog();
    assertThat(read(model::scenario).instance()).isEqualTo(Instance.Typed.of(19, 17, 2));
  }

  @Test
  void ambiguousTypingAsksTooAndCancellingChangesNothing() {
    enter("#weights", "1,234; 17; 5,678");
    awaitDialog("Weights");
    assertThat(dialogText()).contains("could be 1234 or 1.234");
    press("Cancel");
    awaitNoDialog();
    assertThat(read(model::scenario)).isEqualTo(Examples.opening());
  }

  @Test
  void aTypedWeightAboveAllTheOthersTogetherIsNamed() {
    enter("#weights", "20260105, 19, 17, 13");
    assertThat(message()).contains("The 20260105 on line 1 outweighs all the other weights");
  }

  @Test
  void aBadOrOversizedListIsRefusedAndChangesNothing() throws IOException {
    open("19\n-17\n");
    assertThat(message()).startsWith("Cannot take weights from parcels.csv. Line 2");
    open("19\n".repeat(500));
    assertThat(message()).contains("500");
    assertThat(read(model::scenario)).isEqualTo(Examples.opening());
  }

  @Test
  void aKnapsackAsksForItsColumnAndBringsItsTarget() throws IOException {
    open("4 18\n30 11\n21 7\n25 6\n40 12\n");
    awaitDialog("Weights");
    press("Column 2 after the count and the target");
    type(KeyCode.ENTER);
    awaitNoDialog();
    assertThat(read(model::scenario).instance()).isEqualTo(Instance.Typed.of(11, 7, 6, 12));
    assertThat(read(model::scenario).target()).contains(BigDecimal.valueOf(18));
    assertThat(message())
        .startsWith("Took 4 weights and the target 18 from parcels.csv.")
        .contains("left out: column 1. Each weight");
    open("5\n9\n14\n");
    assertThat(message()).isEqualTo("Took 3 weights from parcels.csv. The target stays 18.");
    press("Split in half instead");
    waitUntil(() -> model.scenario().target().isEmpty());
  }

  @Test
  void typedTextBringsItsTargetAndCanBeReadAnotherWay() {
    enter("#weights", "4 18\n11 7 6 12");
    waitUntil(() -> model.scenario().target().isPresent());
    assertThat(message()).startsWith("Took 4 weights and the target 18 from the text.");
    press("Read it another way…");
    awaitDialog("Weights");
    press("Use these weights");
    awaitNoDialog();
    assertThat(read(model::scenario).instance()).isEqualTo(Instance.Typed.of(4, 18, 11, 7, 6, 12));
    assertThat(read(model::scenario).target()).isEmpty();
    press("Read it another way…");
    awaitDialog("Weights");
    press("As it was first read");
    press("Use these weights");
    waitUntil(() -> model.scenario().instance().equals(Instance.Typed.of(11, 7, 6, 12)));
  }

  @Test
  void theTipKeepsOffARefusal() {
    moveTo("#weights");
    waitUntil(() -> Window.getWindows().stream().anyMatch(Tooltip.class::isInstance));
    onFx(
        () -> {
          TextArea area = inDialog("#weights", TextArea.class);
          area.requestFocus();
          area.setText("19, x, 13");
        });
    type(KeyCode.ENTER);
    waitUntil(() -> Window.getWindows().stream().noneMatch(Tooltip.class::isInstance));
    assertThat(dialogText()).contains("is not a number");
  }

  private void open(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("parcels.csv"), text);
    onFx(() -> window.open(file));
    settle();
  }

  private String message() {
    return read(() -> model.messageProperty().get().orElseThrow().text());
  }
}
