package org.groverscope.figure.spins;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Function;
import org.groverscope.figure.Figure;
import org.groverscope.figure.ForwardingFigure;
import org.groverscope.figure.Panel;
import org.groverscope.figure.Panels;
import org.groverscope.figure.Placard;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.sphere.Camera;
import org.groverscope.figure.sphere.SphereFigure;

/** The pictures of the spins. Where there are none to show, each says why. */
public final class SpinFigures {
  public static final String FAN = "The ancilla's fan of arrows";
  public static final String ENVELOPE = EnvelopeChart.TITLE;
  public static final String SIGNAL = SignalChart.TITLE;
  public static final String STAR = StarFigure.TITLE;
  public static final String LEVELS = LevelsChart.TITLE;
  public static final String ANCILLA = "The ancilla's own path";
  public static final String DRIVE = QueryCharts.DRIVE_TITLE;
  public static final String RETURNED = QueryCharts.RETURNED_TITLE;
  public static final String CYCLE = CycleFigure.TITLE;
  public static final String ECHO = "Spin echo";

  private SpinFigures() {}

  public static Figure signal(Optional<SpinsMoment> now) {
    return drawn(SIGNAL, now, SignalChart::of);
  }

  public static Figure envelope(Optional<SpinsMoment> now) {
    return drawn(ENVELOPE, now, EnvelopeChart::of);
  }

  public static Figure star(Optional<SpinsMoment> now) {
    return drawn(STAR, now, StarFigure::new);
  }

  public static Figure levels(Optional<SpinsMoment> now) {
    return drawn(LEVELS, now, LevelsChart::of);
  }

  public static Figure drive(Optional<SpinsMoment> known) {
    return drawn(
        DRIVE,
        known,
        now ->
            now.step()
                .<Figure>map(step -> QueryCharts.drive(now, step))
                .orElse(new Placard(DRIVE, AncillaScenes.NO_PULSE)));
  }

  public static Figure returned(Optional<SpinsMoment> known) {
    return drawn(
        RETURNED,
        known,
        now ->
            now.run()
                .step()
                .<Figure>map(step -> QueryCharts.returned(now, step))
                .orElse(new Placard(RETURNED, AncillaScenes.NO_PULSE)));
  }

  public static Figure cycle(Optional<SpinsMoment> known) {
    return drawn(
        CYCLE,
        known,
        now ->
            now.run().schedule().layers().size() > 1
                ? new Placard(
                    CYCLE,
                    "A later layer's reflection runs all the earlier ones again. Choose the standard algorithm to see one plain cycle.")
                : new CycleFigure(now));
  }

  /** The fan over its signal, whose numbers are the whole signal. */
  public static Figure echo(Optional<SpinsMoment> now, Camera camera) {
    Figure fan = new SphereFigure(AncillaScenes.fan(now), camera);
    return new Echo(
        Panels.builder(ECHO)
            .row(1.7, Panel.of(fan).unlettered())
            .row(1, Panel.of(signal(now)).unlettered())
            .build(),
        fan,
        now);
  }

  private static Figure drawn(
      String title, Optional<SpinsMoment> now, Function<SpinsMoment, Figure> figure) {
    return now.map(figure).orElseGet(() -> new Placard(title, AncillaScenes.NO_SPINS));
  }

  private record Echo(Figure both, Figure figure, Optional<SpinsMoment> now)
      implements ForwardingFigure {
    @Override
    public Table data() {
      return now.map(SignalChart::table).orElse(Table.EMPTY);
    }

    @Override
    public String title() {
      return ECHO;
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area, Style style) {
      both.draw(g, area, style);
    }

    @Override
    public double aspect() {
      return 0.95;
    }
  }
}
