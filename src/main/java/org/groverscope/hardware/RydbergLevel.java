package org.groverscope.hardware;

import static org.groverscope.hardware.Constants.C6;
import static org.groverscope.hardware.Constants.PRINCIPAL;
import static org.groverscope.hardware.Constants.RYDBERG_LINEWIDTH;
import static org.groverscope.hardware.Constants.TEMPERATURE;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The Rydberg level that the atoms are dressed with. */
public sealed interface RydbergLevel {
  VanDerWaals c6();

  Frequency linewidth();

  List<Setting> settings();

  RydbergLevel withValues(ToDoubleFunction<Constant> values);

  /** This level, if it is estimated from a species. */
  default Optional<Estimated> estimate() {
    return this instanceof Estimated estimated ? Optional.of(estimated) : Optional.empty();
  }

  /** This level with its two numbers written out, as far as they may be entered. */
  default Entered entered() {
    return new Entered(
        new VanDerWaals(C6.parameter().allowed().clamp(c6().gigahertzMicrometres6())),
        new Frequency(RYDBERG_LINEWIDTH.parameter().allowed().clamp(linewidth().hertz())));
  }

  /** A level whose constants the user knows. */
  record Entered(VanDerWaals c6, Frequency linewidth) implements RydbergLevel {
    public Entered {
      C6.check(c6.gigahertzMicrometres6());
      RYDBERG_LINEWIDTH.check(linewidth.hertz());
    }

    @Override
    public List<Setting> settings() {
      return List.of(
          new Setting(C6, c6.gigahertzMicrometres6()),
          new Setting(RYDBERG_LINEWIDTH, linewidth.hertz()));
    }

    @Override
    public Entered withValues(ToDoubleFunction<Constant> values) {
      return new Entered(
          new VanDerWaals(values.applyAsDouble(C6)),
          new Frequency(values.applyAsDouble(RYDBERG_LINEWIDTH)));
    }
  }

  /** A level whose constants are estimated from scaling laws. */
  record Estimated(Species species, int principal, Temperature temperature)
      implements RydbergLevel {
    public Estimated {
      PRINCIPAL.check(principal);
      TEMPERATURE.check(temperature.kelvin());
    }

    /** The level that the species' C₆ is scaled from, at room temperature. */
    public static Estimated of(Species species) {
      return new Estimated(species, species.referencePrincipal(), new Temperature(300));
    }

    /** The spectroscopic name in markup: "Cs 80P_{3/2}". */
    public String name() {
      return species.symbol() + " " + principal + species.term();
    }

    @Override
    public VanDerWaals c6() {
      return species.c6(principal);
    }

    @Override
    public Frequency linewidth() {
      return species.decayRate(principal, temperature).ordinary();
    }

    @Override
    public List<Setting> settings() {
      return List.of(
          new Setting(PRINCIPAL, principal), new Setting(TEMPERATURE, temperature.kelvin()));
    }

    @Override
    public Estimated withValues(ToDoubleFunction<Constant> values) {
      return new Estimated(
          species,
          (int) PRINCIPAL.check(values.applyAsDouble(PRINCIPAL)),
          new Temperature(values.applyAsDouble(TEMPERATURE)));
    }
  }
}
