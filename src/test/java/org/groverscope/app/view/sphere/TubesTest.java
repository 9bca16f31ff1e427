package org.groverscope.app.view.sphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.groverscope.figure.sphere.Vec3;
import org.junit.jupiter.api.Test;

class TubesTest {
  @Test
  void dashesKeepTheirPatternRoundCorners() {
    List<List<Vec3>> dashes =
        Tubes.dashes(List.of(Vec3.ZERO, new Vec3(7, 0, 0), new Vec3(7, 12, 0)), new float[] {3, 2});
    assertThat(dashes).hasSize(4);
    assertThat(dashes.get(1))
        .containsExactly(new Vec3(5, 0, 0), new Vec3(7, 0, 0), new Vec3(7, 1, 0));
  }

  @Test
  void aTubeIsEquallyThickAlongEveryAxis() {
    for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
      Tubes tubes = new Tubes(4, 100);
      tubes.add(List.of(Vec3.ZERO, Vec3.ZERO, axis.times(50)), new float[0]);
      float[] points = tubes.mesh().getPoints().toArray(null);
      assertThat(points).hasSizeGreaterThan(30);
      for (int i = 0; i < points.length; i += 3) {
        Vec3 point = new Vec3(points[i], points[i + 1], points[i + 2]);
        assertThat(point.cross(axis).length()).isCloseTo(2, within(1e-5));
      }
    }
  }
}
