package org.groverscope.app.view.help;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.Dialogs;
import org.groverscope.app.view.kit.Themes;
import org.groverscope.app.view.kit.text.MarkdownView;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.io.Manual;
import org.groverscope.support.Markup;

/** The manual, in a window that stays open beside the main one. */
public final class ManualWindow {
  private final List<Manual.Page> pages = Manual.pages();
  private final ToggleGroup tabs = new ToggleGroup();
  private final MarkdownView text = new MarkdownView().followingLinks(this::follow);
  private final ScrollPane scroller = Controls.scrolling(text);
  private final Notice notice = new Notice();
  private final Stage stage;

  private ManualWindow(Window owner, Appearance appearance) {
    VBox contents = Controls.styled(new VBox(), "contents");
    for (Manual.Page page : pages) {
      ToggleButton tab =
          new ToggleButton(page.name().equals(Manual.INDEX) ? "Contents" : page.title());
      tab.setMnemonicParsing(false);
      tab.setMaxWidth(Double.MAX_VALUE);
      tab.setToggleGroup(tabs);
      tab.setOnAction(event -> follow(page.name()));
      contents.getChildren().add(tab);
    }
    HBox content =
        new HBox(contents, Controls.growing(Controls.column(Controls.growing(scroller), notice)));
    content.getStylesheets().add(Themes.sheet("dialogs"));
    stage =
        Dialogs.beside(owner, appearance, "GroverScope manual", Controls.styled(content, "manual"));
    stage.setOnHidden(event -> owner.getProperties().remove(ManualWindow.class));
  }

  /**
   * Opens the manual, or brings it forward.
   *
   * @param page a link such as "README.md" or "files.md#limits"
   */
  public static void show(Window owner, Appearance appearance, String page) {
    ManualWindow manual =
        (ManualWindow)
            owner
                .getProperties()
                .computeIfAbsent(ManualWindow.class, key -> new ManualWindow(owner, appearance));
    manual.stage.show();
    manual.stage.toFront();
    manual.follow(page);
  }

  private void follow(String link) {
    String[] parts = link.split("#", 2);
    notice.hide();
    if (!parts[0].isEmpty()) {
      int index = pages.stream().map(Manual.Page::name).toList().indexOf(parts[0]);
      if (index < 0) {
        notice.offer(
            Notice.Tone.INFO,
            Markup.literal(link + " is outside the manual."),
            "Copy the address",
            () -> copy(link));
        return;
      }
      tabs.selectToggle(tabs.getToggles().get(index));
      text.setText(pages.get(index).markdown());
    }
    scroller.requestFocus();
    scrollTo(parts.length > 1 ? parts[1] : "");
  }

  private void scrollTo(String anchor) {
    scroller.applyCss();
    scroller.layout();
    double top =
        text.getChildren().stream()
            .filter(
                block ->
                    block.getStyleClass().contains("heading")
                        && Manual.anchor(words(block)).equals(anchor))
            .mapToDouble(Node::getLayoutY)
            .findFirst()
            .orElse(0);
    double hidden = text.getHeight() - scroller.getViewportBounds().getHeight();
    scroller.setVvalue(hidden > 0 ? Math.min(1, top / hidden) : 0);
  }

  private static String words(Node node) {
    if (node instanceof Parent parent) {
      return parent.getChildrenUnmodifiable().stream()
          .map(ManualWindow::words)
          .collect(Collectors.joining());
    }
    return node instanceof Text piece ? piece.getText() : "";
  }

  private static void copy(String address) {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, address));
  }
}
