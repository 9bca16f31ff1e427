package org.groverscope.figure.hardware;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.hardware.PlatformType;

/** A drawing of an apparatus that holds one instance: its spins round their ancilla or photon. */
public record ApparatusFigure(PlatformType type, List<Double> weights, boolean showsLevels)
    implements Figure {
  private static final double GAP = 10;

  /**
   * With less width than this for each unit of the drawing, the levels go, so that the type need
   * not shrink.
   */
  private static final double EMS_WITH_LEVELS = 0.052;

  public ApparatusFigure {
    weights = List.copyOf(weights);
  }

  /** The apparatus alone, for at least one weight. */
  public static ApparatusFigure of(PlatformType type, double... weights) {
    return new ApparatusFigure(type, Arrays.stream(weights).boxed().toList(), false);
  }

  /** With the level scheme beside it. */
  public ApparatusFigure withLevels() {
    return new ApparatusFigure(type, weights, true);
  }

  @Override
  public String title() {
    return type.title();
  }

  @Override
  public String description() {
    String centre = Apparatus.of(type).centre();
    String atoms = weights.size() == 1 ? "One atom" : "Each of " + weights.size() + " atoms";
    return atoms + " is joined to " + centre + ", by a line as thick as its weight.";
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    if (showsLevels && area.getWidth() < style.em(EMS_WITH_LEVELS * width())) {
      new ApparatusFigure(type, weights, false).draw(g, area, style);
      return;
    }
    DiagramPen.fit(
        g,
        area,
        width(),
        style,
        diagram -> {
          double left = (Apparatus.of(type).width() - width()) / 2;
          diagram.placed(left, 0, 0, () -> Apparatus.of(type).draw(diagram, weights));
          if (showsLevels) {
            double right = (width() - LevelScheme.WIDTH) / 2;
            diagram.placed(right, 0, 0, () -> Apparatus.of(type).levels().draw(diagram));
          }
        });
  }

  @Override
  public Table data() {
    return new Table(
        List.of("atom", "weight"),
        IntStream.range(0, weights.size())
            .mapToObj(i -> Table.Row.of("atoms", i + 1, weights.get(i)))
            .toList());
  }

  @Override
  public double aspect() {
    return width() / DiagramPen.HEIGHT;
  }

  @Override
  public double leastWidth() {
    return EMS_WITH_LEVELS * Apparatus.of(type).width();
  }

  private double width() {
    return Apparatus.of(type).width() + (showsLevels ? GAP + LevelScheme.WIDTH : 0);
  }
}
