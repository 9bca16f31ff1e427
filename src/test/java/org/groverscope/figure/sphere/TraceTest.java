package org.groverscope.figure.sphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.groverscope.figure.sphere.Trace.Role;
import org.junit.jupiter.api.Test;

class TraceTest {
  @Provide
  Arbitrary<Vec3> vectors() {
    Arbitrary<Double> part = Arbitraries.doubles().between(-1, 1);
    return Combinators.combine(part, part, part)
        .as(Vec3::new)
        .map(vector -> vector.times(1 / Math.max(1, vector.length())));
  }

  @Property(seed = "1", tries = 400)
  void anyMoveIsContinuousAndStaysInTheBall(
      @ForAll("vectors") Vec3 start, @ForAll("vectors") Vec3 marked, @ForAll("vectors") Vec3 end) {
    Trace trace =
        new Trace(
            Role.RUN,
            "run",
            List.of(
                new Waypoint(start, Move.START),
                new Waypoint(marked, Move.ORACLE_ADJOINT),
                new Waypoint(end, Move.DIFFUSION)));
    assertThat(trace.at(1)).isEqualTo(marked);
    assertThat(trace.at(2)).isEqualTo(end);
    for (int whole = 0; whole <= 2; whole++) {
      assertThat(trace.at(whole - 1e-9).distance(trace.at(whole + 1e-9))).isLessThan(1e-7);
    }
    for (int i = 0; i <= 20; i++) {
      assertThat(trace.at(i / 10.0).length()).isLessThanOrEqualTo(1 + 1e-12);
    }
  }

  @Test
  void anOracleTurnsAboutThePolarAxisAndItsEchoTurnsBack() {
    Trace trace = Paths.twoPhase(Role.RUN, 64, 0.25, true, 2);
    for (int step = 0; step < 2; step++) {
      Vec3 from = trace.at(2 * step);
      Vec3 half = trace.at(2 * step + 0.5);
      double turn = Math.atan2(from.cross(half).z(), from.x() * half.x() + from.y() * half.y());
      assertThat(half.z()).isCloseTo(from.z(), within(1e-12));
      assertThat(turn).isCloseTo((step == 0 ? 1 : -1) * (Math.PI + 0.25) / 2, within(1e-12));
    }
  }

  @Test
  void aDiffusionTurnsAboutTheStart() {
    Trace trace = Paths.twoPhase(Role.RUN, 64, 0.25, false, 2);
    Vec3 start = trace.at(0);
    assertThat(trace.at(3.5).dot(start)).isCloseTo(trace.at(3).dot(start), within(1e-12));
    assertThat(trace.at(3.5).across(start).angle(trace.at(3).across(start)))
        .isCloseTo(Math.PI / 2, within(1e-12));
  }

  @Test
  void aDiffusionMayGiveItsOwnAxis() {
    Trace trace =
        new Trace(
            Role.RUN,
            "run",
            List.of(
                new Waypoint(Vec3.Z, Move.START),
                new Waypoint(Vec3.Z, Move.ORACLE),
                new Waypoint(Vec3.Z.times(-1), Move.DIFFUSION, Optional.of(Vec3.X))));
    assertThat(Math.abs(trace.at(1.5).y())).isCloseTo(1, within(1e-12));
  }

  @Test
  void theShortfallIsDecayPlusLeakage() {
    List<Double> norms = new ArrayList<>();
    Trace trace = Paths.partition(0.06, 0.04, 3, norms);
    BlochScene scene = new BlochScene(List.of(trace), 4, norms.get(4));
    assertThat(scene.decayed()).isEqualTo(1 - norms.get(4)).isGreaterThan(0.05);
    assertThat(scene.leaked() + scene.decayed() + trace.at(4).length()).isCloseTo(1, within(1e-12));
    assertThat(scene.description())
        .contains("Step 2, after the diffusion", "25.3% has left", "7.9% has decayed");
  }
}
