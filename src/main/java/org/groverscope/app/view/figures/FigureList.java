package org.groverscope.app.view.figures;

import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.figure.paper.PaperFigure;
import org.groverscope.figure.paper.PaperFigures;
import org.groverscope.support.Markup;
import org.jspecify.annotations.Nullable;

/** The thirteen figures by number and title. It is as tall as its entries, and never scrolls. */
final class FigureList extends ListView<PaperFigure> {
  private static final double ROW_EMS = 1.85;

  FigureList(Appearance appearance, ObjectProperty<PaperFigure> chosen) {
    getItems().setAll(PaperFigures.ALL);
    setId("figure-list");
    setAccessibleText("The paper's figures");
    setCellFactory(list -> new Entry());
    fixedCellSizeProperty()
        .bind(appearance.styleProperty().map(style -> Math.ceil(style.em(ROW_EMS))));
    prefHeightProperty().bind(fixedCellSizeProperty().multiply(getItems().size()).add(4));
    setMinHeight(USE_PREF_SIZE);
    Controls.watch(chosen, getSelectionModel()::select);
    getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            (before, after) -> {
              if (after != null) {
                chosen.set(after);
              } else {
                // A click with Ctrl clears the selection, but some figure is always on show.
                Platform.runLater(() -> getSelectionModel().select(chosen.get()));
              }
            });
  }

  private static final class Entry extends ListCell<PaperFigure> {
    private final Label number = Controls.styled(new Label(), "number");

    @Override
    protected void updateItem(@Nullable PaperFigure paper, boolean empty) {
      super.updateItem(paper, empty);
      if (empty || paper == null) {
        setText(null);
        setGraphic(null);
        return;
      }
      number.setText(String.valueOf(paper.number()));
      setGraphic(number);
      setText(Markup.plain(paper.title()));
      setAccessibleText(Markup.plain(paper.heading()));
    }
  }
}
