package org.groverscope.figure.sphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.figure.sphere.Trace.Role;
import org.junit.jupiter.api.Test;

class SphereFigureTest {
  private static final Rectangle2D AREA = new Rectangle2D.Double(0, 0, 500, 400);
  private static final Trace LOSSY = Paths.partition(0.06, 0.04, 6, new ArrayList<>());
  private static final BlochScene SCENE =
      new BlochScene(List.of(LOSSY, Paths.twoPhase(Role.IDEAL, 16, 0, false, 6)), 4, 0.92);

  @Test
  void theArrowEndsOnTheVectorAndIsNotStretched() {
    SphereLayout layout = new SphereLayout(SCENE, Camera.DEFAULT, AREA, Style.SCREEN);
    Mark last = layout.marks().get(layout.marks().size() - 1);
    assertThat(((Mark.Head) last).tip()).isEqualTo(LOSSY.at(4));

    BufferedImage image =
        Raster.render(new SphereFigure(SCENE, Camera.DEFAULT), 500, 400, 1, Style.SCREEN);
    Point2D neck = layout.projection().point(LOSSY.at(4).times(0.9));
    assertThat(image.getRGB((int) neck.getX(), (int) neck.getY()))
        .isEqualTo(Style.SCREEN.color(Ink.STATE).getRGB());
  }

  @Property(seed = "2", tries = 150)
  void everyLabelHasAPlaceOfItsOwn(
      @ForAll @IntRange(min = 280, max = 1400) int width,
      @ForAll @IntRange(min = 240, max = 900) int height,
      @ForAll @IntRange(max = 360) int azimuth,
      @ForAll @IntRange(min = -90, max = 90) int elevation) {
    Rectangle2D area = new Rectangle2D.Double(0, 0, width, height);
    List<LabelPlacer.Placed> labels =
        new SphereLayout(SCENE, Camera.ofDegrees(azimuth, elevation), area, Style.SCREEN).labels();
    assertThat(labels.stream().map(placed -> placed.label().markup()))
        .contains(Globe.NORTH, Globe.SOUTH, "|ψ_0⟩", "U^†", "V");
    for (LabelPlacer.Placed one : labels) {
      assertThat(area.contains(one.box())).isTrue();
      assertThat(labels).filteredOn(other -> other.box().intersects(one.box())).hasSize(1);
    }
  }

  @Property(seed = "2", tries = 60)
  void noTwoTextsReadAsOnePhrase(@ForAll @IntRange(min = 240, max = 900) int height) {
    Style style = Style.SCREEN;
    SphereLayout layout =
        new SphereLayout(
            SCENE, Camera.DEFAULT, new Rectangle2D.Double(0, 0, 1.3 * height, height), style);
    List<LabelPlacer.Placed> labels = layout.labels();

    assertThat(labels).hasSizeGreaterThan(4);
    for (LabelPlacer.Placed one : labels) {
      Rectangle2D box = one.box();
      Rectangle2D line =
          new Rectangle2D.Double(
              box.getX() - style.em(1), box.getY(), box.getWidth() + style.em(2), box.getHeight());
      assertThat(labels).filteredOn(other -> other.box().intersects(line)).containsExactly(one);
    }
  }

  @Test
  void aMillionWaypointsAreThinnedAndStillShowBothOracles() {
    AtomicInteger reads = new AtomicInteger();
    List<Waypoint> lazy =
        new AbstractList<>() {
          @Override
          public int size() {
            return 1_000_001;
          }

          @Override
          public Waypoint get(int index) {
            reads.incrementAndGet();
            int step = index / 2;
            double angle = Math.PI * step / 500_000;
            Move oracle = index % 4 == 1 ? Move.ORACLE : Move.ORACLE_ADJOINT;
            return new Waypoint(
                new Vec3((index % 2 == 0 ? 1 : -1) * Math.sin(angle), 0, -Math.cos(angle)),
                index == 0 ? Move.START : index % 2 == 0 ? Move.DIFFUSION : oracle);
          }
        };
    BlochScene scene = new BlochScene(List.of(new Trace(Role.RUN, "run", lazy)), 700_000.5, 1);
    List<Mark> marks = new SphereLayout(scene, Camera.DEFAULT, AREA, Style.SCREEN).marks();
    assertThat(reads.get()).isLessThan(1000);
    assertThat(marks).hasSizeLessThan(120);
    for (Ink ink : List.of(Ink.ORACLE, Ink.ECHO)) {
      assertThat(marks)
          .filteredOn(mark -> mark instanceof Mark.Dot dot && dot.ink() == ink)
          .hasSizeGreaterThan(10);
    }
  }

  @Test
  void aMessageReplacesThePath() {
    SphereFigure figure = new SphereFigure(BlochScene.saying("No |A⟩."), Camera.DEFAULT);
    assertThat(figure.description()).endsWith("No |A⟩.");
    assertThat(new SphereLayout(figure.scene(), Camera.DEFAULT, AREA, Style.SCREEN).marks())
        .isEqualTo(Globe.SEARCH.marks());
  }

  @Test
  void theTableHoldsEveryHalfStep() {
    Vec3 vector = LOSSY.at(3);
    assertThat(new SphereFigure(SCENE, Camera.DEFAULT).data().rows())
        .hasSize(26)
        .element(3)
        .satisfies(
            row ->
                assertThat(row.values()).containsExactly(1.5, vector.x(), vector.y(), vector.z()));
  }

  @Test
  void zoomingKeepsThePointUnderThePointerAndZoomingOutCentresAgain() {
    Camera near = Camera.DEFAULT.zoomed(3, 0.6, 0);
    Vec3 point = Camera.DEFAULT.right().times(0.6);
    Point2D before = new Projection(Camera.DEFAULT, 0, 0, 100).point(point);
    assertThat(new Projection(near, 0, 0, 100).point(point).distance(before))
        .isCloseTo(0, within(1e-9));
    assertThat(near.zoomed(0.01).focusRight()).isZero();
    assertThat(near.zoomed(0.01).zoom()).isEqualTo(Camera.MIN_ZOOM);
  }
}
