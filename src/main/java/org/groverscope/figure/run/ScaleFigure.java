package org.groverscope.figure.run;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Style;
import org.groverscope.figure.Table;
import org.groverscope.figure.Text;
import org.groverscope.figure.Text.Anchor;
import org.groverscope.quantum.Outcome;
import org.groverscope.scenario.Moment;

/** The weights on a balance, as a measurement or the user's hand left them, over the tally. */
public final class ScaleFigure implements Figure {

  private final Optional<Weighing> weighing;
  private final Tally tally;
  private final boolean bypassed;
  private final double tilt;
  private final OptionalInt picked;

  /** Only a scale in the window can be clicked, so only that one invites it. */
  private final boolean live;

  public ScaleFigure(Moment moment, ViewContext context) {
    weighing =
        moment
            .run()
            .problem()
            .map(
                problem ->
                    new Weighing(
                        problem, moment.run().scenario().scale(), context.onScale(moment.run())));
    tally = new Tally(DrawnState.of(moment), context.shots());
    bypassed = context.bypassesScale();
    tilt = weighing.map(Weighing::tilt).orElse(0.0);
    picked = OptionalInt.empty();
    live = false;
  }

  private ScaleFigure(ScaleFigure figure, double tilt, OptionalInt picked) {
    weighing = figure.weighing;
    tally = figure.tally;
    bypassed = figure.bypassed;
    this.tilt = tilt;
    this.picked = picked;
    live = true;
  }

  /** The beam's angle, in radians. */
  public double tilt() {
    return tilt;
  }

  /** With the beam on its way to rest, and a weight picked out for the keyboard. */
  public ScaleFigure inUse(double angle, OptionalInt weight) {
    return new ScaleFigure(this, angle, weight);
  }

  /** The weight that is drawn at a point. */
  public OptionalInt weightAt(double x, double y, Rectangle2D area, Style style) {
    return balance(area, style).map(balance -> balance.weightAt(x, y)).orElse(OptionalInt.empty());
  }

  @Override
  public String title() {
    return RunView.SCALE.title();
  }

  @Override
  public String description() {
    String pans =
        weighing
            .map(
                on ->
                    " Left pan %s, right pan %s. "
                        .formatted(on.written(on.left()), on.written(on.right())))
            .orElse(" ");
    return headline() + "." + pans + tally.description();
  }

  @Override
  public void draw(Graphics2D g, Rectangle2D area, Style style) {
    boolean good = !bypassed && weighing.map(on -> on.left() == on.right()).orElse(false);
    headline(area, style)
        .draw(
            g,
            area.getCenterX(),
            area.getY() + style.em(0.2),
            Anchor.TOP,
            style.color(isLost() ? Ink.LOSS : good ? Ink.SOLUTION : Ink.TEXT));
    balance(area, style)
        .ifPresentOrElse(
            balance -> balance.draw(g, picked),
            () ->
                Text.of("The textbook problem has no weights to put on a scale.", style.em(1))
                    .wrapped(0.8 * area.getWidth())
                    .draw(
                        g,
                        area.getCenterX(),
                        area.getCenterY() - style.em(1),
                        Anchor.CENTER,
                        style.color(Ink.MUTED)));
    if (bypassed) {
      double below = headline(area, style).height() + style.em(0.3);
      g.setColor(style.color(Ink.BACKGROUND, 0.6));
      g.fill(
          new Rectangle2D.Double(
              area.getX(), area.getY() + below, area.getWidth(), area.getHeight() - below));
    }
    double height = tally.height(style);
    double width = Math.min(area.getWidth(), style.em(34));
    if (height > 0) {
      tally.draw(
          g,
          new Rectangle2D.Double(
              area.getCenterX() - width / 2, area.getMaxY() - height, width, height),
          style);
    }
  }

  @Override
  public Table data() {
    return tally.data();
  }

  @Override
  public double aspect() {
    return 1.3;
  }

  private Optional<Outcome> last() {
    List<Outcome> shots = tally.shots();
    return shots.isEmpty() ? Optional.empty() : Optional.of(shots.get(shots.size() - 1));
  }

  private boolean isLost() {
    return last().filter(Outcome.Lost.class::isInstance).isPresent();
  }

  private String headline() {
    if (isLost()) {
      return "Lost: the ancilla decayed, so no answer";
    }
    if (weighing.isEmpty()) {
      return last()
          .map(
              shot ->
                  shot instanceof Outcome.Found found && found.solution()
                      ? "Found a marked state"
                      : "Found an unmarked state")
          .orElse(live ? "Press Measure" : "Nothing is measured yet");
    }
    if (bypassed) {
      return live ? "Click to query this split instead" : "This split is not being queried";
    }
    return live && weighing.get().subset() == 0 && last().isEmpty()
        ? "Click a weight to move it"
        : weighing.get().verdict();
  }

  private Optional<Balance> balance(Rectangle2D area, Style style) {
    double top = headline(area, style).height() + style.em(0.4);
    Rectangle2D room =
        new Rectangle2D.Double(
            area.getX(),
            area.getY() + top,
            area.getWidth(),
            Math.max(1, area.getHeight() - top - tally.height(style)));
    return weighing.map(on -> new Balance(on, tilt, room, style));
  }

  private Text headline(Rectangle2D area, Style style) {
    return Text.of(headline(), style.em(1)).wrapped(area.getWidth());
  }
}
