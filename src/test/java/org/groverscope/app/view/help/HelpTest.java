package org.groverscope.app.view.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.groverscope.app.DialogFixture;
import org.groverscope.io.Examples;
import org.groverscope.io.ScenarioJson;
import org.junit.jupiter.api.Test;

class HelpTest extends DialogFixture {
  @Test
  void theManualOpensOnceAndFollowsItsLinks() {
    type(KeyCode.F1);
    awaitDialog("GroverScope manual");
    clickOn(
        read(
            () ->
                links().stream()
                    .filter(link -> link.getAccessibleText().equals("files.md"))
                    .findFirst()
                    .orElseThrow()));
    assertThat(dialogText()).contains("writes all that you have made as JSON");
    onFx(() -> ManualWindow.show(window.stage(), model.appearance(), "files.md#limits"));
    assertThat(read(() -> inDialog(".scroll-pane", ScrollPane.class).getVvalue()))
        .isGreaterThan(0.9);
    press("Installing");
    assertThat(read(() -> inDialog(".scroll-pane", ScrollPane.class).getVvalue())).isZero();
    type(KeyCode.ESCAPE);
    awaitNoDialog();
  }

  @Test
  void aboutCreditsThePaperAndShowsEveryLicence() {
    onFx(() -> AboutDialog.show(window.stage(), model.appearance()));
    awaitDialog("About GroverScope");
    assertThat(dialogText()).contains("Central Spin Systems", "JFreeChart", "Inter");
    List<Hyperlink> licences = read(this::links);
    assertThat(licences).hasSizeGreaterThan(8);
    for (Hyperlink licence : licences) {
      onFx(licence::fire);
      assertThat(read(() -> inDialog(".licence", TextArea.class).getText()))
          .containsIgnoringCase("copyright");
      onFx(() -> dialog().close());
    }
  }

  @Test
  void aRepeatedFailureShowsOneDialogWithDetailsToCopy() {
    for (String message : List.of("first", "second")) {
      onFx(() -> FailureDialog.show(window.stage(), model, new IllegalStateException(message)));
    }
    awaitDialog("GroverScope: something went wrong");
    press("Copy the details");
    assertThat(read(() -> Clipboard.getSystemClipboard().getString()))
        .contains(
            "IllegalStateException: first", "HelpTest", ScenarioJson.write(Examples.opening()));
    press("Go on");
    awaitNoDialog();
    assertThat(read(model::scenario)).isEqualTo(Examples.opening());
  }

  private List<Hyperlink> links() {
    return dialog().getScene().getRoot().lookupAll(".hyperlink").stream()
        .map(Hyperlink.class::cast)
        .toList();
  }
}
