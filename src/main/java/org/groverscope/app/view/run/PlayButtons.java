package org.groverscope.app.view.run;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.groverscope.app.control.Player;
import org.groverscope.app.model.Results;
import org.groverscope.app.view.kit.Controls;
import org.groverscope.app.view.kit.input.Choice;
import org.groverscope.figure.run.Detail;
import org.groverscope.support.Notation;
import org.kordamp.ikonli.feather.Feather;

/** The buttons and the speed of any clock. */
final class PlayButtons {
  private static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 8.0);

  private PlayButtons() {}

  /** The names say what a step is, and what End goes to. */
  static Node of(Player player, Results results, String step, String best) {
    Button play = Controls.button(Feather.PLAY, "", player::togglePlay);
    play.getStyleClass().addAll(Styles.ACCENT, "play");
    play.setTooltip(new Tooltip("Play or pause (Space)"));
    Controls.watch(
        player.playingProperty(),
        playing -> {
          Controls.setIcon(play, playing ? Feather.PAUSE : Feather.PLAY);
          play.setAccessibleText(playing ? "Pause" : "Play");
        });
    return Controls.styled(
        new HBox(
            named(
                "to-start",
                Controls.icon(Feather.SKIP_BACK, "Back to the start (Home)", player::jumpToStart)),
            named(
                "step-back",
                Controls.icon(Feather.CHEVRON_LEFT, step + " back (←)", () -> player.step(-1))),
            named("play", play),
            named(
                "step-on",
                Controls.icon(Feather.CHEVRON_RIGHT, step + " on (→)", () -> player.step(1))),
            named(
                "to-best",
                Details.shownWith(
                    results,
                    Controls.icon(Feather.TARGET, best + " (End)", player::jumpToBest),
                    Detail.BEST))),
        "buttons");
  }

  static Node speed(Player player) {
    Choice<Double> speed =
        new Choice<>(SPEEDS, factor -> Notation.number(factor) + "×", player.speedProperty()::set);
    Controls.watch(player.speedProperty(), factor -> speed.select(factor.doubleValue()));
    Controls.named(speed, "Speed");
    speed.setTooltip(new Tooltip("Speed"));
    return named("speed", Controls.styled(speed, "speed"));
  }

  private static Node named(String id, Node node) {
    node.setId(id);
    return node;
  }
}
