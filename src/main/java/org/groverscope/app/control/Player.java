package org.groverscope.app.control;

import java.util.OptionalDouble;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;

/** A clock that the transport's buttons, the keys and a clicker drive. */
public interface Player {
  ReadOnlyBooleanProperty playingProperty();

  /** A multiple of the usual rate. */
  DoubleProperty speedProperty();

  void play();

  void pause();

  /** Moves by so many of its smallest steps, back where the count is negative. */
  void step(int count);

  void jumpToStart();

  /** Goes to the moment that matters: the best step, or the echo. */
  void jumpToBest();

  /**
   * Makes Play wait at a place on this clock, in place of the moment that matters; empty undoes it.
   */
  void aimAt(OptionalDouble position);

  default void togglePlay() {
    if (playingProperty().get()) {
      pause();
    } else {
      play();
    }
  }
}
