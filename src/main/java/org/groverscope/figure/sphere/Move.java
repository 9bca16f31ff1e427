package org.groverscope.figure.sphere;

import org.groverscope.figure.Ink;

/** What brought the state to a point of its path. */
public enum Move {
  START("|ψ_0⟩", Ink.REFERENCE),
  ORACLE("U", Ink.ORACLE),
  ORACLE_ADJOINT("U^†", Ink.ECHO),
  DIFFUSION("V", Ink.DIFFUSION);

  final String symbol;
  final Ink ink;

  Move(String symbol, Ink ink) {
    this.symbol = symbol;
    this.ink = ink;
  }
}
