package org.groverscope.scenario.spins;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.DiffusionKind;
import org.groverscope.scenario.Run;

/**
 * A run as the laboratory does it, part by part. Places on its time line are the run's own
 * positions, in half-steps; a part's share of its half-step is chosen to be seen, and is not to
 * scale.
 */
public record LabCycle(Schedule schedule, Diffusion diffusion) {
  /** What is done to the atoms. */
  public enum Part {
    FLIP(0.15),
    /** It takes up what the flips leave, so that every query's pulse is equally long. */
    COUPLE(0),
    QUERY(0.6),
    FLIP_BACK(0.15),
    HADAMARD(0.22),
    QUERY_AT_ZERO(0.56),
    HADAMARD_BACK(0.22),
    /** The transverse field, which stands in for the three before. */
    FIELD(1);

    private final double length;

    Part(double length) {
      this.length = length;
    }

    /** Whether the ancilla is driven. */
    public boolean isPulse() {
      return this == QUERY || this == QUERY_AT_ZERO;
    }
  }

  /** A part of a cycle, from one position to another. */
  public record Segment(Part part, int cycle, double from, double to) {
    /** From 0 at its start to 1 at its end. */
    public double progress(double position) {
      return Math.max(0, Math.min(1, (position - from) / (to - from)));
    }
  }

  public static LabCycle of(Run run) {
    return new LabCycle(run.schedule(), run.scenario().diffusion());
  }

  /**
   * Whether the spins are flipped just before this cycle's query. They stay so for a whole block.
   */
  public static boolean flipsBefore(Schedule schedule, int cycle) {
    return schedule.isAdjoint(cycle) && !schedule.isAdjoint(cycle - 1);
  }

  /** Whether they are flipped back just after it. The ideal diffusion is the same either way up. */
  public static boolean flipsAfter(Schedule schedule, int cycle) {
    return schedule.isAdjoint(cycle)
        && (cycle >= schedule.cycles() || !schedule.isAdjoint(cycle + 1));
  }

  /** The parts of a cycle, which counts from 1. */
  public List<Segment> segments(int cycle) {
    List<Part> query = new ArrayList<>(List.of(Part.COUPLE, Part.QUERY));
    if (flipsBefore(schedule, cycle)) {
      query.add(0, Part.FLIP);
    }
    if (flipsAfter(schedule, cycle)) {
      query.add(Part.FLIP_BACK);
    }
    List<Part> reflection =
        switch (DiffusionKind.of(diffusion)) {
          case IDEAL, GENERALIZED -> List.of(Part.HADAMARD, Part.QUERY_AT_ZERO, Part.HADAMARD_BACK);
          case TRANSVERSE -> List.of(Part.FIELD);
        };
    return Stream.concat(
            spread(query, cycle, 2 * cycle - 2), spread(reflection, cycle, 2 * cycle - 1))
        .toList();
  }

  /** The part that is under way, or has just ended. */
  public Segment at(double position) {
    List<Segment> segments = segments(Math.max(1, (int) Math.ceil(position / 2)));
    return segments.stream()
        .filter(segment -> position <= segment.to())
        .findFirst()
        .orElse(segments.get(segments.size() - 1));
  }

  /** The position that the state has reached: it changes only while a pulse or the field is on. */
  public double statePosition(double position) {
    double whole = Math.max(0, Math.ceil(position) - 1);
    return segments(at(position).cycle()).stream()
        .filter(
            segment ->
                (segment.part().isPulse() || segment.part() == Part.FIELD)
                    && Math.floor(segment.from()) == whole)
        .mapToDouble(segment -> whole + segment.progress(position))
        .findFirst()
        .orElse(position);
  }

  private static Stream<Segment> spread(List<Part> parts, int cycle, double start) {
    double spare = 1 - parts.stream().mapToDouble(part -> part.length).sum();
    List<Segment> segments = new ArrayList<>();
    double from = start;
    for (Part part : parts) {
      double to =
          segments.size() == parts.size() - 1
              ? start + 1
              : from + (part == Part.COUPLE ? spare : part.length);
      segments.add(new Segment(part, cycle, from, to));
      from = to;
    }
    return segments.stream();
  }
}
