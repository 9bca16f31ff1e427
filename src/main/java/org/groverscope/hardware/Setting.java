package org.groverscope.hardware;

/** A constant with its value on some platform, in the dimension's base unit. */
public record Setting(Constant constant, double value) {
  /** Its name with its value: "pulse width (50 µs)". */
  public String label() {
    return "%s (%s)".formatted(constant.parameter().name(), constant.format(value));
  }
}
