package org.groverscope.app.view.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import javafx.stage.FileChooser;
import org.groverscope.support.Hosts;
import org.junit.jupiter.api.Test;

class FilePickerTest {
  @Test
  void eachSystemGetsFiltersThatItUnderstands() {
    FilePicker.Question question =
        new FilePicker.Question(
            "Open", "Scenarios", List.of("grover"), Optional.empty(), Optional.empty());
    assertThat(question.filters(Hosts.MAC))
        .map(FileChooser.ExtensionFilter::getExtensions)
        .containsExactly(List.of("*.grover"), List.of("*.*"));
    assertThat(question.filters(Hosts.LINUX))
        .map(FileChooser.ExtensionFilter::getExtensions)
        .containsExactly(List.of("*.grover", "*.GROVER"), List.of("*"));
  }
}
