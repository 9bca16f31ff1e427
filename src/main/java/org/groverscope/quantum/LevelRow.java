package org.groverscope.quantum;

import org.groverscope.problem.Spectrum;
import org.groverscope.quantum.internal.Amplitudes;

/** Some levels of a problem that is too large to hold, with room for their amplitudes. */
final class LevelRow {
  /** In descending order. A short row repeats its last level, with no share. */
  final long[] excesses;

  final double[] shares;

  /** √N·c. */
  final Amplitudes state;

  /** 1 − χ of the layer that was last {@link #see seen}. */
  final Amplitudes deficits;

  /** For the working of whoever fills the state. */
  final Amplitudes spare;

  final Amplitudes otherSpare;
  final int[] classes;

  /** Its place among the rows. */
  int index;

  LevelRow(int size) {
    excesses = new long[size];
    shares = new double[size];
    state = new Amplitudes(size);
    deficits = new Amplitudes(size);
    spare = new Amplitudes(size);
    otherSpare = new Amplitudes(size);
    classes = new int[size];
  }

  int size() {
    return shares.length;
  }

  /** Works out the deficits of one layer's oracle, Eq. (F3). */
  void see(Spectrum spectrum, int bitsPerLayer, int layer, Oracle oracle) {
    int bitDepth = spectrum.problem().bitDepth();
    boolean last = layer == Combs.layerCount(bitDepth, bitsPerLayer);
    int bits = last ? bitDepth : layer * bitsPerLayer;
    int dropped = last ? 0 : Long.SIZE - bits - 1;
    double unit = Math.scalb(1.0, -bits - 1);
    if (oracle instanceof Oracle.Generalized step) {
      for (int i = 0; i < excesses.length; i++) {
        deficits.im[i] = (double) (excesses[i] << dropped >> dropped);
      }
      deficits.setDeficits(step, deficits.im, unit);
      return;
    }
    for (int i = 0; i < excesses.length; i++) {
      long seen = excesses[i] << dropped >> dropped;
      deficits.set(i, oracle.deficit(seen * unit, last ? spectrum.isSolution(seen) : seen == 0));
    }
  }
}
