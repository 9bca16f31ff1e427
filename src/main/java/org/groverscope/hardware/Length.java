package org.groverscope.hardware;

/** A distance between atoms. */
public record Length(double micrometres) {
  @Override
  public String toString() {
    return Dimension.LENGTH.format(micrometres);
  }
}
