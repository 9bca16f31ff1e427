package org.groverscope.hardware;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.groverscope.hardware.dressed.DressedLevels;
import org.groverscope.hardware.dressed.Expansion;
import org.groverscope.hardware.dressed.Ring;

/**
 * Rydberg atoms under a programme, with their true levels: what a query does to each basis state.
 * The echo is literal π pulses, so in a flipped query a state has the levels of its mirror image.
 */
public final class DressedAtoms {
  private final Rydberg platform;
  private final Ring ring;
  private final DressedLevels levels;
  private final Frequency drive;
  private final Frequency echoDrive;
  private final Expansion rotations;

  /**
   * What a state meets in a query.
   *
   * @param detuning the drive's from the ancilla's shifted line, in hertz
   * @param stray the part of E_g that rotations of single spins do not undo, in hertz
   * @param excitation the mean number of system atoms in |R⟩
   */
  public record Exposure(double detuning, double stray, double excitation) {
    public Exposure plus(double moreDetuning, double moreStray) {
      return new Exposure(detuning + moreDetuning, stray + moreStray, excitation);
    }
  }

  /**
   * @param platform gives the pulse, the linewidth and the second dressing pulse
   * @param levels those of the ring
   * @param echoDrive the drive's detuning in a flipped query
   */
  public DressedAtoms(
      Rydberg platform, Ring ring, DressedLevels levels, Frequency drive, Frequency echoDrive) {
    this.platform = platform;
    this.ring = ring;
    this.levels = levels;
    this.drive = drive;
    this.echoDrive = echoDrive;
    double[] even = new double[ring.size()];
    Arrays.fill(even, 0.5);
    rotations = levels.ground().about(even);
  }

  public Rydberg platform() {
    return platform;
  }

  public Ring ring() {
    return ring;
  }

  public DressedLevels levels() {
    return levels;
  }

  public Frequency drive() {
    return drive;
  }

  /** The state that the lasers act on in a query. */
  public long seen(long subset, boolean flipped) {
    return flipped ? subset ^ ((1L << ring.size()) - 1) : subset;
  }

  public Exposure exposure(long subset, boolean flipped) {
    long seen = seen(subset, flipped);
    return new Exposure(
        (flipped ? echoDrive : drive).hertz() - levels.shift().at(seen),
        levels.ground().at(seen) - rotations.linearAt(seen),
        levels.excitation().at(seen));
  }

  /**
   * What a query multiplies an amplitude by. It is the paper's χ (Eq. G8) at μ = 2τ·detuning and r
   * = Γ_R·τ/2π; times the stray phase −2π·stray·3τ, unless the second dressing pulse cancels it;
   * times the amplitude that no dressed spin decays while the light is on.
   */
  public Query query() {
    double width = platform.pulse().seconds();
    Frequency linewidth = platform.level().linewidth();
    return new Query(
        2 * width,
        linewidth.hertz() * width,
        platform.secondPulse() ? 0 : -2 * Math.PI * SechPulse.WINDOW * width,
        linewidth.angular().times(platform.dressedTime()) / 2);
  }

  /**
   * The strengths of a query's effects; zero leaves one out.
   *
   * @param muPerHertz μ for each hertz of detuning
   * @param decay the ancilla's, r
   * @param radiansPerHertz the phase for each hertz of stray energy
   * @param spinDecay the fall of ln|amplitude| for each excited atom
   */
  public record Query(double muPerHertz, double decay, double radiansPerHertz, double spinDecay) {
    public Query withoutSpinDecay() {
      return new Query(muPerHertz, decay, radiansPerHertz, 0);
    }

    public Query lossless() {
      return new Query(muPerHertz, 0, radiansPerHertz, 0);
    }

    public Query withoutStrayPhases() {
      return new Query(muPerHertz, decay, 0, spinDecay);
    }

    public Complex phasor(Exposure exposure) {
      double mu = muPerHertz * exposure.detuning();
      double scale = 2 / ((1 + decay) * (1 + decay) + mu * mu);
      double re = 1 - scale * (1 + decay);
      double im = -scale * mu;
      double kept = spinDecay == 0 ? 1 : Math.exp(-spinDecay * exposure.excitation());
      double angle = radiansPerHertz * exposure.stray();
      double cos = angle == 0 ? kept : kept * Math.cos(angle);
      double sin = angle == 0 ? 0 : kept * Math.sin(angle);
      return new Complex(re * cos - im * sin, re * sin + im * cos);
    }
  }
}
