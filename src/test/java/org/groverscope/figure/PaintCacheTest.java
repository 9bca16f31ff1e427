package org.groverscope.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.io.Examples;
import org.groverscope.slide.ComputedSlide;
import org.groverscope.slide.Slide;
import org.groverscope.support.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaintCacheTest {
  /**
   * A copy is at most an eighth of a pixel off each way, which moves an edge's grey by a quarter.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 2})
  void theScreensPictureIsTheExportsEvenAfterOtherPictures(double scale) {
    Slide slide = Slide.of(Examples.opening());
    for (Slide each : List.of(slide, slide.with(p -> p.camera(Camera.ofDegrees(50, -20))), slide)) {
      Figure figure = ComputedSlide.of(each, Job.UNWATCHED).figure();
      Style style = Style.SCREEN.withDark(!each.equals(slide));
      BufferedImage plain = Raster.render(figure, 900, 600, scale, style);
      BufferedImage cached =
          new BufferedImage(plain.getWidth(), plain.getHeight(), BufferedImage.TYPE_INT_ARGB_PRE);
      Raster.paint(figure, cached, 900, 600, scale, style);

      int worst = 0;
      for (int y = 0; y < plain.getHeight(); y++) {
        for (int x = 0; x < plain.getWidth(); x++) {
          worst =
              Math.max(
                  worst,
                  Math.abs((plain.getRGB(x, y) >> 8 & 255) - (cached.getRGB(x, y) >> 8 & 255)));
        }
      }
      assertThat(worst).isLessThan(80);
    }
  }
}
