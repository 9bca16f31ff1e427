package org.groverscope.scenario.spins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.groverscope.quantum.Diffusion;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.spins.LabCycle.Part;
import org.junit.jupiter.api.Test;

class LabCycleTest {
  @Test
  void thePapersEchoFlipsRoundEverySecondQuery() {
    LabCycle lab = new LabCycle(Schedule.standard(4, true), Diffusion.IDEAL);
    assertThat(parts(lab, 1))
        .containsExactly(
            Part.COUPLE, Part.QUERY, Part.HADAMARD, Part.QUERY_AT_ZERO, Part.HADAMARD_BACK);
    assertThat(parts(lab, 2))
        .startsWith(Part.FLIP, Part.COUPLE, Part.QUERY, Part.FLIP_BACK, Part.HADAMARD);
  }

  @Test
  void aLongerPeriodFlipsOnlyAtTheEndsOfItsBlocks() {
    LabCycle lab = new LabCycle(new Schedule(List.of(10), true, 3), Diffusion.IDEAL);
    assertThat(IntStream.rangeClosed(1, 10).filter(cycle -> parts(lab, cycle).contains(Part.FLIP)))
        .containsExactly(4, 10);
    assertThat(
            IntStream.rangeClosed(1, 10)
                .filter(cycle -> parts(lab, cycle).contains(Part.FLIP_BACK)))
        .containsExactly(6, 10);
  }

  @Test
  void uAndItsAdjointHavePulsesOfOneLength() {
    LabCycle lab = new LabCycle(Schedule.standard(4, true), Diffusion.IDEAL);
    LabCycle.Segment plain = lab.segments(1).get(parts(lab, 1).indexOf(Part.QUERY));
    LabCycle.Segment flipped = lab.segments(2).get(parts(lab, 2).indexOf(Part.QUERY));

    assertThat(flipped.to() - flipped.from()).isCloseTo(plain.to() - plain.from(), within(1e-12));
  }

  @Test
  void theStateChangesOnlyWhileAPulseIsOn() {
    LabCycle lab = new LabCycle(Schedule.standard(4, true), Diffusion.IDEAL);
    for (LabCycle.Segment segment : lab.segments(2)) {
      double moved = lab.statePosition(segment.to()) - lab.statePosition(segment.from() + 1e-12);
      assertThat(moved)
          .as(segment.part().name())
          .isCloseTo(segment.part().isPulse() ? 1 : 0, within(1e-9));
    }
  }

  private static List<Part> parts(LabCycle lab, int cycle) {
    return lab.segments(cycle).stream().map(LabCycle.Segment::part).toList();
  }
}
