package org.groverscope.slide;

import java.util.List;
import org.groverscope.figure.run.RunView;
import org.groverscope.figure.run.ViewContext;
import org.groverscope.scenario.Variation;
import org.groverscope.scenario.scan.Scan;
import org.groverscope.support.InvalidInputException;

/** A result that some views draw beside the run. The window works each out on its own thread. */
public enum Overlay {
  PINS("Running the pins"),
  SCAN("Scanning"),
  RACE("Preparing the race");

  private final String activity;

  Overlay(String activity) {
    this.activity = activity;
  }

  /** What a view of progress says meanwhile. */
  public String activity() {
    return activity;
  }

  /** All that it depends on; empty where the slide does not call for it. */
  public List<?> inputs(Slide slide) {
    return switch (this) {
      case PINS -> slide.presentation().pins();
      case SCAN -> slide.layout().shows(RunView.SCAN) ? scanInputs(slide) : List.of();
      case RACE ->
          slide.layout().showsRace()
                  && slide.presentation().race().obstacle(slide.scenario()).isEmpty()
              ? List.of(slide.scenario(), slide.presentation().race().at(0))
              : List.of();
    };
  }

  /** A context with this overlay as another has it. */
  public ViewContext copied(ViewContext from, ViewContext into) {
    return switch (this) {
      case PINS -> into.withPinned(from.pinned());
      case SCAN -> into.withScan(from.scan());
      case RACE -> into.withRace(from.race());
    };
  }

  /** A change of the scanned setting itself only moves the scan's handle. */
  private static List<?> scanInputs(Slide slide) {
    List<Variation> axes = slide.presentation().scan().axes(slide.scenario());
    try {
      return List.of(axes, Scan.blank(slide.scenario(), axes).scenario(0));
    } catch (InvalidInputException pastLimit) {
      return List.of(axes, slide.scenario());
    }
  }
}
