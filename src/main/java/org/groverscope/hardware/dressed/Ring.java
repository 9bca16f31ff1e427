package org.groverscope.hardware.dressed;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.groverscope.support.Job;
import org.groverscope.support.Memo;

/**
 * Atoms that stand evenly on a ring round the ancilla, each under its own laser. Those in |1⟩ have
 *
 * <p>H = Σ_i [(Ω_i/2)σ_x,i + (Δ_s + aV)·n_i] + Σ_{i&lt;j} (C₆/r_ij⁶)·n_i·n_j,
 *
 * <p>where n_i counts |R⟩, and a is 1 while the ancilla is in |R⟩. The paper's Appendix H 1 keeps
 * the lowest order in Ω_i/Δ_s.
 *
 * @param rabi Ω_i, in the order round the ring
 * @param detuning Δ_s
 * @param blockade V = C₆/r₀⁶, for the ring's radius r₀
 */
public record Ring(List<Double> rabi, double detuning, double blockade) {
  /** The most atoms whose levels are exact. The work grows as 3^n. */
  public static final int MAX_EXACT = 12;

  /** The most atoms whose levels come from exact clusters, in tables of 2^n entries. */
  public static final int MAX_CLUSTERED = 20;

  private static final int CLUSTER = 5;

  /** A ring's levels are asked for again at each pulse width. The largest take 24 MB. */
  private static final Memo<Ring, DressedLevels> KNOWN = new Memo<>(2);

  public Ring {
    rabi = List.copyOf(rabi);
  }

  public int size() {
    return rabi.size();
  }

  /** With each laser's power, which goes as Ω_i², times a factor. */
  public Ring withPowers(IntToDoubleFunction factor) {
    return new Ring(
        IntStream.range(0, size())
            .mapToObj(i -> rabi.get(i) * Math.sqrt(factor.applyAsDouble(i)))
            .toList(),
        detuning,
        blockade);
  }

  /** With every distance times a factor. */
  public Ring stretched(double factor) {
    return new Ring(rabi, detuning, blockade / Math.pow(factor, 6));
  }

  /** C₆/r_ij⁶ of two different atoms, whose distance is a chord of the ring. */
  public double interaction(int i, int j) {
    return blockade / Math.pow(2 * Math.sin(Math.PI * Math.abs(i - j) / size()), 6);
  }

  /**
   * The exact levels of up to {@link #MAX_EXACT} atoms. Up to {@link #MAX_CLUSTERED} they are
   * summed from every cluster of five atoms or fewer, and past that they are the next order's.
   */
  public DressedLevels levels(Job job) {
    return size() > MAX_CLUSTERED
        ? nextOrder()
        : KNOWN.get(this, ring -> clusters(size() <= MAX_EXACT ? size() : CLUSTER, job));
  }

  /**
   * The levels from every set of up to so many atoms, on a ring of at most {@link #MAX_CLUSTERED}.
   */
  public DressedLevels clusters(int largest, Job job) {
    return ExactLevels.of(this, Math.min(largest, size()), job);
  }

  /**
   * The levels to fourth order in Ω_i/Δ, with Δ = Δ_s + aV. Each atom has its two-level shift (Δ −
   * √(Δ² + Ω_i²))/2, and each pair adds (Ω_i²Ω_j²/8Δ³)·V_ij/(V_ij + 2Δ).
   */
  public DressedLevels nextOrder() {
    Pairwise ground = energy(detuning);
    return new DressedLevels(
        ground, energy(detuning + blockade).minus(ground), excitation(), false);
  }

  /**
   * What {@link #nextOrder} leaves out of the shift, at most, with this share of the atoms in |1⟩.
   * It is the sixth order under full blockade, (ΣΩ_i²)³/32Δ_s⁵.
   */
  public double neglectedShift(double filling) {
    return detuning * Math.pow(saturation(filling), 3) / 32;
  }

  /**
   * What {@link #levels} leaves out of the shift, at most, with this share of the atoms in |1⟩.
   * Clusters lack the twelfth order under full blockade, 21(ΣΩ_i²)⁶/2048Δ_s¹¹.
   */
  public double levelError(double filling) {
    if (size() > MAX_CLUSTERED) {
      return neglectedShift(filling);
    }
    return size() <= MAX_EXACT ? 0 : detuning * Math.pow(saturation(filling), 6) * 21 / 2048;
  }

  private double saturation(double filling) {
    return filling
        * rabi.stream().mapToDouble(omega -> omega * omega).sum()
        / (detuning * detuning);
  }

  /** How E_g and the shift of each basis state grow with the logarithm of one laser's power. */
  public record PowerSlope(LongToDoubleFunction ground, LongToDoubleFunction shift) {}

  /** The terms of {@link #nextOrder} that an atom has a part in, which go as its laser's power. */
  public PowerSlope powerSlope(int atom) {
    Pairwise ground = energy(detuning);
    Pairwise shift = energy(detuning + blockade).minus(ground);
    return new PowerSlope(
        subset -> ground.partOf(atom, subset), subset -> shift.partOf(atom, subset));
  }

  private Pairwise energy(double delta) {
    double[] singles = new double[size()];
    double[][] pairs = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      double omega = rabi.get(i);
      singles[i] = -omega * omega / (2 * (delta + Math.hypot(delta, omega)));
      for (int j = 0; j < i; j++) {
        double blocked = 1 / (1 + 2 * delta / interaction(i, j));
        pairs[i][j] = Math.pow(omega * rabi.get(j) / delta, 2) / (8 * delta) * blocked;
      }
    }
    return new Pairwise(singles, pairs);
  }

  /** Each atom's own share of |R⟩. It leaves out the blockade, and so errs on the side of decay. */
  private Pairwise excitation() {
    double[] singles =
        rabi.stream()
            .mapToDouble(omega -> (1 - detuning / Math.hypot(detuning, omega)) / 2)
            .toArray();
    return new Pairwise(singles, new double[size()][size()]);
  }
}
