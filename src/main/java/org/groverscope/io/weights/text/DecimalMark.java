package org.groverscope.io.weights.text;

import java.util.regex.Pattern;

/** The sign before a number's decimals. The other of the two may then set thousands apart. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char sign;
  private final Pattern separators;
  private final Pattern number;

  DecimalMark(char sign, char grouping) {
    this.sign = sign;
    separators = Pattern.compile("[" + grouping + " '’_]");
    // Groups of three with one sign between them, or the Indian 12,34,567.
    String whole =
        "(?:\\d+|[1-9]\\d{0,2}([G '’_])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:[G]\\d\\d)+[G]\\d{3})"
            .replace('G', grouping);
    String decimal = "(?:W(?:[M]\\d*)?|[M]\\d+)".replace('M', sign).replace("W", whole);
    number = Pattern.compile("[+-]?" + decimal + "(?:[eE][+-]?\\d+)?");
  }

  public boolean reads(String text) {
    return number.matcher(text).matches();
  }

  /** A text that this mark {@link #reads}, with no thousands separators and a decimal point. */
  public String plain(String text) {
    return separators.matcher(text).replaceAll("").replace(sign, '.');
  }
}
