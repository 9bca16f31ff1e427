package org.groverscope.app.view.figures;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.groverscope.app.DialogFixture;
import org.groverscope.app.view.kit.ProgressStrip;
import org.groverscope.app.view.kit.figure.FigureView;
import org.groverscope.app.view.kit.input.Field;
import org.groverscope.app.view.kit.text.Notice;
import org.groverscope.app.view.kit.text.RichLabel;
import org.groverscope.ensemble.map.MapChoice;
import org.groverscope.ensemble.map.MapPlan;
import org.groverscope.ensemble.map.Quantity;
import org.groverscope.figure.Table;
import org.groverscope.figure.paper.PaperFigures;
import org.groverscope.slide.ScreenId;
import org.junit.jupiter.api.Test;

class FiguresScreenTest extends DialogFixture {
  @Override
  protected ScreenId firstScreen() {
    return ScreenId.FIGURES;
  }

  @Test
  void theArrowKeysWalkThroughTheFigures() {
    assertThat(drawn(".figures").title()).startsWith("Figure 1:");
    clickOn("The idea");
    type(KeyCode.DOWN);
    settle();
    assertThat(drawn(".figures").title()).startsWith("Figure 2:");
    assertThat(text("#figure-caption")).isEqualTo(PaperFigures.numbered(2).caption());
    FigureView view = find(".figures .figure-view", FigureView.class);
    assertThat(read(view::getAccessibleText)).contains("Bloch sphere");
    assertThat(read(view::getOpacity)).isEqualTo(1);
  }

  @Test
  void fullQualityReplacesTheReducedFigure() {
    clickOn("The gain of one cycle");
    settle();
    Table quick = drawn(".figures").data();
    assertThat(text("#figure-reduction")).startsWith("Reduced").contains("1000");
    clickOn("Full");
    settle();
    assertThat(text("#figure-reduction")).isEqualTo("The paper's ensemble sizes.");
    assertThat(drawn(".figures").data()).isNotEqualTo(quick);
    clickOn("Quick");
    settle();
    assertThat(drawn(".figures").data()).isEqualTo(quick);
  }

  @Test
  void aCancelledFigureSaysSoAndCanBeStartedAgain() {
    clickOn("Full");
    clickOn("A scalable speedup");
    ProgressStrip strip = find(".figures .progress-strip", ProgressStrip.class);
    waitUntil(() -> strip.isVisible() && strip.getWidth() > 0);
    clickOn(find(".figures .progress-strip .button", Button.class));
    settle();
    Notice notice = find(".figures .notice", Notice.class);
    assertThat(read(notice::getText)).startsWith("Stopped");
    clickOn("Start again");
    waitUntil(strip::isVisible);
    clickOn("The idea");
    settle();
    assertThat(read(notice::getText)).isEmpty();
    assertThat(drawn(".figures").title()).startsWith("Figure 1:");
  }

  @Test
  void aWayInOpensItsRunInExplore() {
    clickOn("The recursive algorithm");
    settle();
    clickOn(find(".figures .ways .button", Button.class));
    settle();
    assertThat(read(() -> model.screenProperty().getValue())).isEqualTo(ScreenId.EXPLORE);
    assertThat(PaperFigures.numbered(6).scenario()).contains(read(model::scenario));
  }

  @Test
  void aWayInOpensItsMapInRegimes() {
    clickOn("Queries against guesses");
    onFx(() -> model.chooseMap(new MapChoice(MapPlan.DEFAULT.withLargest(8), Quantity.STEPS)));
    settle();
    clickOn(lookup(".figures .ways .button").nth(1).queryButton());
    waitUntil(() -> model.screenProperty().getValue() == ScreenId.REGIMES);
    assertThat(map()).isEqualTo(MapChoice.DEFAULT);
  }

  @Test
  void theExportButtonOffersTheFigureAtTheWidthOfTwoColumns() {
    clickOn(find(".figures .button.export", Button.class));
    awaitDialog("Export: Figure 1: The idea");
    assertThat(read(() -> inDialog("#export-size", Field.class).getText())).isEqualTo("178 mm");
    type(KeyCode.ESCAPE);
    awaitNoDialog();
  }

  private String text(String selector) {
    return read(find(selector, RichLabel.class)::getText);
  }
}
