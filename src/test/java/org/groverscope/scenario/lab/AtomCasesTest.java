package org.groverscope.scenario.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.assertj.core.data.Offset;
import org.groverscope.hardware.Constants;
import org.groverscope.hardware.DressedAtoms;
import org.groverscope.hardware.Frequency;
import org.groverscope.hardware.Length;
import org.groverscope.hardware.Rydberg;
import org.groverscope.hardware.RydbergLevel;
import org.groverscope.hardware.SechPulse;
import org.groverscope.hardware.Time;
import org.groverscope.hardware.VanDerWaals;
import org.groverscope.hardware.dressed.DenseHamiltonian;
import org.groverscope.hardware.dressed.DressedLevels;
import org.groverscope.hardware.dressed.Ring;
import org.groverscope.io.Bundled;
import org.groverscope.problem.Problem;
import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.Schedule;
import org.groverscope.scenario.AtomOracle;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Simulator;
import org.groverscope.support.Job;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The atoms' search against an independent model, and against Schrödinger's equation itself. */
class AtomCasesTest {
  private static final int SLICES = 1500;

  @TestFactory
  Stream<DynamicTest> everyCase() throws IOException {
    JsonNode file = new ObjectMapper().readTree(Bundled.text("/atoms.json"));
    return file.get("cases")
        .valueStream()
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.get("weights") + " at " + each.get("driveDetuningHz"),
                    () -> check(file, each)));
  }

  @Test
  void integratingThePulseGivesWhatTheLevelsDo() {
    Simulator simulator = new Simulator();
    Experiment experiment =
        Experiment.of(
            Scenario.of(Instance.Typed.of(19, 17, 13, 9, 6)),
            Rydberg.PRESET,
            simulator,
            Job.UNWATCHED);
    AtomOracle oracle = experiment.atoms(simulator, Job.UNWATCHED).orElseThrow();
    double[] expected =
        AtomSearch.of(oracle, Job.UNWATCHED)
            .curve(
                oracle.atoms().query().withoutSpinDecay(),
                Schedule.standard(3, true),
                Job.UNWATCHED);
    List<Complex> chi =
        IntStream.range(0, 32).mapToObj(subset -> integrated(oracle.atoms(), subset)).toList();

    Complex[] state =
        Collections.nCopies(32, new Complex(1 / Math.sqrt(32))).toArray(Complex[]::new);
    for (int cycle = 1; cycle <= 3; cycle++) {
      int flip = cycle % 2 == 0 ? 31 : 0;
      Arrays.setAll(state, x -> state[x].multiply(chi.get(x ^ flip)));
      Complex twiceMean = Arrays.stream(state).reduce(Complex.ZERO, Complex::add).divide(16);
      Arrays.setAll(state, x -> twiceMean.subtract(state[x]));
      double found =
          IntStream.range(0, 32)
              .filter(x -> experiment.problem().excessOf(x) == 0)
              .mapToDouble(x -> Math.pow(state[x].abs(), 2))
              .sum();
      assertThat(found).isCloseTo(expected[cycle], within(0.01));
    }
    assertThat(expected[2]).isGreaterThan(0.7);
  }

  /**
   * The expected values are from dense matrices. The lasers and drive are fitted to the next order.
   */
  @Test
  void thirteenAtomsHaveTheSuccessOfTheirTrueLevels() {
    Simulator simulator = new Simulator();
    Rydberg platform = (Rydberg) Rydberg.PRESET.with(Constants.PULSE, 80e-6);
    Scenario scenario = Scenario.of(new Instance.Drawn(13, 9)).with(s -> s.seed(4));
    Ring ring =
        new Ring(
            DoubleStream.of(
                    6241817, 6040104, 3875080, 9009291, 8334002, 9458688, 10000000, 9608179,
                    9103638, 2224616, 6330708, 7383577, 9383176)
                .boxed()
                .toList(),
            platform.detuning(13).hertz(),
            platform.blockade().hertz());
    Frequency drive = new Frequency(1647558.4);
    DressedAtoms atoms = new DressedAtoms(platform, ring, ring.levels(Job.UNWATCHED), drive, drive);
    AtomSearch search =
        AtomSearch.of(
            new AtomOracle(atoms, simulator.spectrum(scenario, Job.UNWATCHED)), Job.UNWATCHED);
    AtomForecast refitted =
        Forecast.of(
                Experiment.of(scenario, platform, simulator, Job.UNWATCHED),
                simulator,
                Job.UNWATCHED)
            .atoms()
            .orElseThrow();

    assertThat(
            search.success(
                atoms.query().withoutSpinDecay(), Schedule.standard(3, true), Job.UNWATCHED))
        .isCloseTo(0.0243, within(5e-5));
    // The programme is fitted to the clusters, which moves the drive up by 2 kHz.
    assertThat(refitted.bent()).isCloseTo(0.034117, within(1e-6));
    assertThat(refitted.method()).isEqualTo(AtomForecast.Method.CLUSTERS);
  }

  private static void check(JsonNode file, JsonNode each) {
    Offset<Double> tolerance = within(file.get("absoluteTolerance").asDouble());
    Rydberg platform =
        new Rydberg(
            Rydberg.PRESET.rabi(),
            Rydberg.PRESET.dressing(),
            new Length(file.get("spacingUm").asDouble()),
            new Time(file.get("pulseSeconds").asDouble()),
            new RydbergLevel.Entered(
                new VanDerWaals(file.get("c6HzUm6").asDouble() / 1e9),
                new Frequency(file.get("linewidthHz").asDouble())));
    Ring ring =
        new Ring(
            each.get("rabiHz").valueStream().map(JsonNode::asDouble).toList(),
            each.get("detuningHz").asDouble(),
            platform.blockade().hertz());
    DressedLevels levels = ring.levels(Job.UNWATCHED);
    Problem problem =
        Problem.partition(each.get("weights").valueStream().map(JsonNode::asLong).toList());
    Frequency drive = new Frequency(each.get("driveDetuningHz").asDouble());

    assertThat(
            LongStream.range(0, problem.states())
                .filter(x -> problem.excessOf(x) == 0)
                .mapToDouble(levels.shift()::at)
                .sorted()
                .toArray())
        .containsExactly(numbers(each.get("solutionShiftsHz")), within(1e-3));
    for (boolean cancelled : new boolean[] {true, false}) {
      DressedAtoms atoms =
          new DressedAtoms(
              platform.with(Rydberg.SECOND_PULSE, cancelled), ring, levels, drive, drive);
      AtomSearch search =
          AtomSearch.of(new AtomOracle(atoms, Spectrum.of(problem, Job.UNWATCHED)), Job.UNWATCHED);
      assertThat(
              search.curve(
                  atoms.query().withoutSpinDecay(), Schedule.standard(3, true), Job.UNWATCHED))
          .containsExactly(
              numbers(each.get(cancelled ? "success" : "successUncancelled")), tolerance);
    }
  }

  /**
   * The amplitude of the dressed ground state after the sech pulse, on the ancilla and all the
   * configurations of the atoms, less the phase of E_g. Each slice of time turns the ancilla, and
   * then lets the rest of the Hamiltonian act exactly, in its own eigenbasis.
   */
  private static Complex integrated(DressedAtoms atoms, int subset) {
    DenseHamiltonian.Levels ground = DenseHamiltonian.solve(atoms.ring(), subset, false);
    DenseHamiltonian.Levels excited = DenseHamiltonian.solve(atoms.ring(), subset, true);
    double[][] overlap = ground.states().transpose().multiply(excited.states()).getData();
    int size = overlap.length;
    double width = atoms.platform().pulse().seconds();
    double slice = SechPulse.WINDOW * width / SLICES;
    double kept =
        Math.exp(-atoms.platform().level().linewidth().angular().radiansPerSecond() * slice / 2);
    Complex[] g = Collections.nCopies(size, Complex.ZERO).toArray(Complex[]::new);
    Complex[] r = g.clone();
    g[0] = Complex.ONE;
    Complex turn = Complex.I.multiply(-2 * Math.PI * slice);
    double zero = ground.energies().get(0);
    List<Complex> ofGround =
        ground.energies().stream().map(e -> turn.multiply(e - zero).exp()).toList();
    List<Complex> ofExcited =
        excited.energies().stream()
            .map(e -> turn.multiply(e - zero - atoms.drive().hertz()).exp().multiply(kept))
            .toList();
    for (int step = 0; step < SLICES; step++) {
      double angle =
          Math.PI
              / width
              * slice
              * SechPulse.envelope(SechPulse.WINDOW * ((step + 0.5) / SLICES - 0.5));
      Complex across = Complex.I.multiply(-Math.sin(angle));
      Complex[] oldG = g.clone();
      Complex[] oldR = r.clone();
      Arrays.setAll(
          g,
          i ->
              oldG[i]
                  .multiply(Math.cos(angle))
                  .add(across.multiply(sum(oldR, j -> overlap[i][j])))
                  .multiply(ofGround.get(i)));
      Arrays.setAll(
          r,
          i ->
              oldR[i]
                  .multiply(Math.cos(angle))
                  .add(across.multiply(sum(oldG, j -> overlap[j][i])))
                  .multiply(ofExcited.get(i)));
    }
    return g[0];
  }

  private static Complex sum(Complex[] amplitudes, IntToDoubleFunction factor) {
    double re = 0;
    double im = 0;
    for (int j = 0; j < amplitudes.length; j++) {
      re += factor.applyAsDouble(j) * amplitudes[j].getReal();
      im += factor.applyAsDouble(j) * amplitudes[j].getImaginary();
    }
    return new Complex(re, im);
  }

  private static double[] numbers(JsonNode array) {
    return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }
}
