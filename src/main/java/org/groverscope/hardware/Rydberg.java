package org.groverscope.hardware;

import static org.groverscope.hardware.Constants.DRESSING;
import static org.groverscope.hardware.Constants.PULSE;
import static org.groverscope.hardware.Constants.RABI;
import static org.groverscope.hardware.Constants.SPACING;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groverscope.hardware.dressed.Calibration;
import org.groverscope.hardware.dressed.Ring;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Job;

/**
 * A central spin: Rydberg-dressed atoms on a ring round an ancilla atom (the paper's Appendix H 1).
 *
 * @param dressing nε², where ε = Ω/2Δ_s
 * @param spacing the ring's radius r₀
 * @param secondPulse whether each query is followed by the dressing again, with Δ_s and V reversed
 * @param runsOnAtoms whether a search uses the atoms' true levels, and not the paper's oracle
 */
public record Rydberg(
    Frequency rabi,
    double dressing,
    Length spacing,
    Time pulse,
    RydbergLevel level,
    boolean secondPulse,
    boolean runsOnAtoms)
    implements Platform {
  public static final Toggle SECOND_PULSE =
      new Toggle(
          "second-pulse",
          "Cancel stray phases",
          "A second dressing pulse, with the detuning and the interaction reversed, undoes the phases"
              + " that pairs of atoms give each other. It doubles the time of a query.");
  public static final Toggle ATOMS_ORACLE =
      new Toggle(
          "atoms-oracle",
          "Explore on the atoms' oracle",
          "The search takes each state's phase and loss from the dressed atoms' true levels, under the"
              + " corrected programme. Off, it has the paper's oracle of the same step width and decay.");

  /** The paper's caesium 80P₃/₂. */
  public static final Rydberg PRESET =
      new Rydberg(
          new Frequency(10e6),
          0.1,
          new Length(4),
          new Time(50e-6),
          new RydbergLevel.Entered(new VanDerWaals(7000), new Frequency(500)));

  /**
   * @throws InvalidInputException if a constant is outside its range
   */
  public Rydberg {
    RABI.check(rabi.hertz());
    DRESSING.check(dressing);
    SPACING.check(spacing.micrometres());
    PULSE.check(pulse.seconds());
  }

  /** With the second dressing pulse, and the paper's oracle. */
  public Rydberg(Frequency rabi, double dressing, Length spacing, Time pulse, RydbergLevel level) {
    this(rabi, dressing, spacing, pulse, level, true, false);
  }

  public Rydberg withLevel(RydbergLevel other) {
    return new Rydberg(rabi, dressing, spacing, pulse, other, secondPulse, runsOnAtoms);
  }

  /** The dressing amplitude ε. */
  public double epsilon(int n) {
    return Math.sqrt(dressing / n);
  }

  /** The dressing laser's detuning Δ_s = Ω/2ε. */
  public Frequency detuning(int n) {
    return rabi.times(0.5 / epsilon(n));
  }

  /** The shift V = C₆/r₀⁶ of an atom's Rydberg level while the ancilla is excited. */
  public Frequency blockade() {
    return level.c6().shiftAt(spacing);
  }

  /** How long the dressing is on in one query: the pulse's window, and again for a second pulse. */
  public Time dressedTime() {
    return pulse.times(SechPulse.WINDOW * (secondPulse ? 2 : 1));
  }

  /** A place in the ring's plane, with the ancilla at the origin. */
  public record Position(Length x, Length y) {}

  /**
   * Where n atoms stand, to a picometre: clockwise from the y axis, in the order of the weights.
   */
  public List<Position> positions(int n) {
    DoubleFunction<Length> part =
        share -> new Length((double) Math.round(1e6 * share * spacing.micrometres()) / 1e6);
    return IntStream.range(0, n)
        .mapToDouble(i -> 2 * Math.PI * i / n)
        .mapToObj(angle -> new Position(part.apply(Math.sin(angle)), part.apply(Math.cos(angle))))
        .toList();
  }

  /** The atoms under the lasers of the lowest order, Ω_i = Ω√w_i. */
  public Ring ring(double[] weights) {
    return new Ring(
        Arrays.stream(weights).mapToObj(w -> rabi.hertz() * Math.sqrt(w)).toList(),
        detuning(weights.length).hertz(),
        blockade().hertz());
  }

  /** J_max is the paper's Eq. H2 for the heaviest atom, and ρ = J_max/Γ_R. */
  @Override
  public OperatingPoint operate(int n, double sumSquaredWeights) {
    // (Ω²/4)(1/Δ_s − 1/(Δ_s + V)), in a form that does not cancel at small V.
    Frequency jMax = rabi.times(0.5 * epsilon(n) / (1 + detuning(n).over(blockade())));
    return OperatingPoint.pulsed(jMax, jMax.over(level.linewidth()), pulse);
  }

  @Override
  public List<Step> derivation(int n, double sumSquaredWeights) {
    return RydbergFormulas.derivation(this, n);
  }

  @Override
  public List<Assumption> assumptions(int n, double sumSquaredWeights) {
    return RydbergFormulas.assumptions(this, n);
  }

  /**
   * The rest of what an instance does to these atoms is simulated, on their {@link #atoms levels}.
   */
  @Override
  public List<Assumption> assumptions(double[] weights, double target) {
    return List.of(new LevelChecks(this, weights.length).forsterDefect(target));
  }

  @Override
  public Programme programme(double[] weights, double target, Job job) {
    Calibration fitted = calibrate(weights, target, job);
    List<Programme.Atom> atoms =
        IntStream.range(0, weights.length)
            .mapToObj(
                i ->
                    new Programme.Atom(
                        weights[i],
                        new Frequency(fitted.direct().couplings().get(i)),
                        new Frequency(fitted.ring().rabi().get(i))))
            .toList();
    return new Programme(
        "Ω_i",
        atoms,
        new Frequency(fitted.direct().drive()),
        new Frequency(fitted.flipped().drive()),
        List.of(
            Programme.Column.of("rabiHz", "Rabi frequency", "Ω_i", atoms, Programme.Atom::setting)),
        Stream.of(
                new Programme.Shared(
                    "Drive's peak Rabi frequency", new Frequency(1 / pulse.seconds())),
                new Programme.Shared("Dressing's detuning Δ_s", detuning(weights.length)),
                new Programme.Shared(
                    "In the second pulse, V reversed", detuning(weights.length).times(-1)))
            .limit(secondPulse ? 3 : 2)
            .toList());
  }

  @Override
  public Optional<DressedAtoms> atoms(double[] weights, double target, Job job) {
    Calibration fitted = calibrate(weights, target, job);
    return Optional.of(
        new DressedAtoms(
            this,
            fitted.ring(),
            fitted.levels(),
            new Frequency(fitted.direct().drive()),
            new Frequency(fitted.flipped().drive())));
  }

  /** The atoms under the programme of the lowest order: Ω_i = Ω√w_i, and a drive at J_max·W*. */
  public DressedAtoms uncorrected(double[] weights, double target, Job job) {
    Ring ring = ring(weights);
    Frequency jMax = operate(weights.length, 0).jMax();
    return new DressedAtoms(
        this,
        ring,
        ring.levels(job),
        jMax.times(target),
        jMax.times(Arrays.stream(weights).sum() - target));
  }

  @Override
  public Map<String, Double> figures(int n) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("eta", Double.NaN);
    figures.put("detuningHz", detuning(n).hertz());
    figures.put("blockadeHz", blockade().hertz());
    figures.put("linewidthHz", level.linewidth().hertz());
    return figures;
  }

  @Override
  public String remark() {
    return "";
  }

  @Override
  public PlatformType type() {
    return PlatformType.RYDBERG;
  }

  @Override
  public List<Setting> settings() {
    Stream<Setting> own =
        Stream.of(
            new Setting(RABI, rabi.hertz()),
            new Setting(PULSE, pulse.seconds()),
            new Setting(DRESSING, dressing),
            new Setting(SPACING, spacing.micrometres()));
    return Stream.concat(own, level.settings().stream()).toList();
  }

  @Override
  public Rydberg withValues(ToDoubleFunction<Constant> values) {
    return new Rydberg(
        new Frequency(values.applyAsDouble(RABI)),
        values.applyAsDouble(DRESSING),
        new Length(values.applyAsDouble(SPACING)),
        new Time(values.applyAsDouble(PULSE)),
        level.withValues(values),
        secondPulse,
        runsOnAtoms);
  }

  @Override
  public List<Toggle> toggles() {
    return List.of(SECOND_PULSE, ATOMS_ORACLE);
  }

  @Override
  public boolean isOn(Toggle toggle) {
    return toggle.equals(SECOND_PULSE) ? secondPulse : runsOnAtoms;
  }

  @Override
  public Rydberg with(Toggle toggle, boolean on) {
    return new Rydberg(
        rabi,
        dressing,
        spacing,
        pulse,
        level,
        toggle.equals(SECOND_PULSE) ? on : secondPulse,
        toggle.equals(ATOMS_ORACLE) ? on : runsOnAtoms);
  }

  @Override
  public Map<String, String> variant() {
    return level
        .estimate()
        .map(named -> Map.of(PlatformCodec.SPECIES, named.species().symbol()))
        .orElse(Map.of());
  }

  @Override
  public Rydberg inVariantOf(Map<String, String> texts) {
    boolean entered = namesAny(texts, PRESET.level());
    RydbergLevel.Estimated estimate =
        level.estimate().orElse(RydbergLevel.Estimated.of(Species.CAESIUM));
    String species = texts.get(PlatformCodec.SPECIES);
    if (species == null && !namesAny(texts, estimate)) {
      return entered ? withLevel(level.entered()) : this;
    }
    if (entered) {
      throw new InvalidInputException(
          "The Rydberg level is given in two ways: give either c6 and linewidth, or species,"
              + " principal and temperature.");
    }
    Species chosen = species == null ? estimate.species() : Species.parse(species);
    return withLevel(chosen == estimate.species() ? estimate : RydbergLevel.Estimated.of(chosen));
  }

  @Override
  public Map<String, String> otherOptions() {
    Map<String, String> help = new LinkedHashMap<>();
    help.put(PlatformCodec.SPECIES, "Cs or Rb, to estimate C6 and the linewidth");
    for (Setting setting : RydbergLevel.Estimated.of(Species.CAESIUM).settings()) {
      help.put(setting.constant().key(), setting.label());
    }
    return help;
  }

  @Override
  public Constant tuning() {
    return PULSE;
  }

  @Override
  public Optional<Constant> secondTuning() {
    return Optional.of(DRESSING);
  }

  @Override
  public List<Constant> mainConstants() {
    return List.of(RABI, PULSE, DRESSING);
  }

  private Calibration calibrate(double[] weights, double target, Job job) {
    return Calibration.of(ring(weights), weights, target, operate(weights.length, 0).jMaxHz(), job);
  }

  private static boolean namesAny(Map<String, String> texts, RydbergLevel level) {
    return level.settings().stream().anyMatch(each -> texts.containsKey(each.constant().key()));
  }
}
