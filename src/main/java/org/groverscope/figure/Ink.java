package org.groverscope.figure;

import java.util.List;

/** One colour for each meaning, everywhere. The hues are Okabe and Ito's colour-blind-safe set. */
public enum Ink implements Shade {
  BACKGROUND(0xffffff, 0x161b22, 255),
  TEXT(0x1f2933, 0xe6edf3, 0),
  /** Axes, ticks and secondary text. */
  MUTED(0x5b6775, 0x9aa7b5, 80),
  GRID(0xe4e8ed, 0x2a323d, 222),
  /** The simulated state and its results. */
  STATE(0x0072b2, 0x56b4e9, 88),
  /** Solutions, and the pole |A⟩. */
  SOLUTION(0x00906a, 0x2fcf9f, 0),
  /** The oracle U. */
  ORACLE(0xd55e00, 0xff8a47, 32),
  /** The echoed oracle U†. */
  ECHO(0xb8569a, 0xe59bc8, 116),
  /** The diffusion V, and the mean that it reflects about. */
  DIFFUSION(0x3d9fd6, 0x9fd6f5, 152),
  /** The capture range, and an operating point. */
  CAPTURE(0xe69f00, 0xf0c242, 140),
  /** Decay, loss, and an assumption that fails. */
  LOSS(0x9e2a2b, 0xff7b7b, 32),
  /** What a result is held against: the start state, the ideal search, a theory line. */
  REFERENCE(0x8793a1, 0x7d8a99, 168),
  /** The ancilla, and its sphere. */
  ANCILLA(0xa86400, 0xffc061, 96),
  /** A spin that points down, and the levels of S_z below zero. */
  DOWN(0x1763c6, 0x62b0ff, 30),
  /** A spin that points up, and the levels above zero. */
  UP(0xe0372c, 0xff7d6e, 160),
  /** The first pinned run. The other five follow. */
  PINNED(0x6b4fbb, 0xb39dfa, 132),
  PINNED_2(0x5f7a00, 0xb9d45a, 60),
  PINNED_3(0x3b3f46, 0xc9d1d9, 110),
  PINNED_4(0x00838f, 0x5fd8e0, 40),
  PINNED_5(0xc51b7d, 0xf58bc8, 150),
  PINNED_6(0xb35806, 0xf5a962, 85);

  /** The colour of a pinned run, counted from 0. */
  public static Ink pinned(int index) {
    return List.of(PINNED, PINNED_2, PINNED_3, PINNED_4, PINNED_5, PINNED_6).get(index);
  }

  final int light;
  final int dark;

  /** For print, from 0 to 255. Inks that meet in a plot lie far apart. */
  final int grey;

  Ink(int light, int dark, int grey) {
    this.light = light;
    this.dark = dark;
    this.grey = grey;
  }
}
