package org.groverscope.figure.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;
import org.groverscope.io.export.page.Preset;
import org.groverscope.scenario.Run;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PaperFiguresTest {
  static IntStream numbers() {
    return IntStream.rangeClosed(1, 13);
  }

  @Test
  void thereAreThirteenInOrder() {
    assertThat(PaperFigures.ALL).map(PaperFigure::number).isEqualTo(numbers().boxed().toList());
  }

  @ParameterizedTest
  @MethodSource("numbers")
  void aFigureSaysWhatQuickQualityChanges(int number) {
    PaperFigure paper = PaperFigures.numbered(number);
    assertThat(paper.reduction().isEmpty())
        .isEqualTo(paper.parameters(Quality.QUICK).equals(paper.parameters(Quality.FULL)));
  }

  @ParameterizedTest
  @MethodSource("numbers")
  void everyWayIntoExploreRuns(int number) {
    PaperFigure paper = PaperFigures.numbered(number);
    assertThat(paper.scenario()).isPresent();
    for (FigureLink way : paper.links()) {
      if (way instanceof FigureLink.Explore explore) {
        Run run = Simulator.runOnce(explore.scenario());
        assertThat(run.peakSuccess()).as(way.label()).isGreaterThan(run.solutionShare());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("numbers")
  void aFigureKeepsInsideItsAreaAtAnySize(int number) {
    Figure figure = Plotted.figure(number);
    int margin = 20;
    for (int[] size : new int[][] {{900, 480}, {240, 400}, {30, 12}}) {
      BufferedImage image =
          new BufferedImage(
              size[0] + 2 * margin, size[1] + 2 * margin, BufferedImage.TYPE_INT_ARGB);
      Graphics2D g = image.createGraphics();
      Rectangle2D area = new Rectangle2D.Double(margin, margin, size[0], size[1]);
      figure.draw(g, area, Style.SCREEN);
      g.dispose();
      Rectangle2D inked = new Rectangle2D.Double(area.getCenterX(), area.getCenterY(), 0, 0);
      for (int y = 0; y < image.getHeight(); y++) {
        for (int x = 0; x < image.getWidth(); x++) {
          if (image.getRGB(x, y) != 0) {
            inked.add(x, y);
          }
        }
      }
      // A stroke's width may lie across the edge.
      Rectangle2D allowed =
          new Rectangle2D.Double(margin - 2, margin - 2, size[0] + 4, size[1] + 4);
      assertThat(allowed.createUnion(inked)).isEqualTo(allowed);
      if (size[0] > 100) {
        assertThat(inked.getWidth()).isGreaterThan(size[0] / 2.0);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("numbers")
  void aBlankNeverAsksForMorePixelsThanItsFigure(int number) {
    Figure blank = PaperFigures.numbered(number).blank();
    Figure figure = Plotted.figure(number);

    assertThat(blank.aspect()).isEqualTo(figure.aspect());
    for (Preset preset : Preset.values()) {
      assertThat(preset.page(blank).pixelHeight())
          .as(preset.label())
          .isLessThanOrEqualTo(preset.page(figure).pixelHeight());
    }
  }

  @Test
  void aCancelledStudyIsRunAfresh() {
    SharedEnsembles ensembles = new SharedEnsembles(Quality.QUICK);
    AtomicBoolean cancelled = new AtomicBoolean();
    Job impatient =
        new Job() {
          @Override
          public boolean isCancelled() {
            return cancelled.get();
          }

          @Override
          public void progress(double fraction) {
            if (fraction > 0.1) {
              cancelled.set(true);
            }
          }
        };
    PaperFigure paper = PaperFigures.numbered(9);
    assertThatThrownBy(() -> paper.compute(ensembles, impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(paper.compute(ensembles, Job.UNWATCHED).data()).isEqualTo(Plotted.figure(9).data());
  }
}
