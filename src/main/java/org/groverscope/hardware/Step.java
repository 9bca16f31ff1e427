package org.groverscope.hardware;

import java.util.regex.Pattern;
import org.groverscope.support.Notation;

/**
 * One line of a derivation: symbol = formula = the formula with numbers = result.
 *
 * @param caption what is found, in markup
 * @param formula the symbol and its formula, in TeX
 * @param numbers the formula with the present values, in TeX; empty if there is nothing to show
 * @param result the value with its unit, in plain text
 */
public record Step(String caption, String formula, String numbers, String result) {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final Pattern EXPONENT = Pattern.compile("[" + RAISED + "]+");
  private static final Pattern UNIT = Pattern.compile(" ?([A-Za-z]+)");

  /** A step whose numbers fill the template's %s in turn. Doubles get four digits. */
  public static Step of(
      String caption, String formula, String template, Object result, Object... values) {
    Object[] typeset = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      typeset[i] = tex(plain(values[i]));
    }
    return new Step(caption, formula, template.formatted(typeset), plain(result));
  }

  /** The whole line in TeX. */
  public String tex() {
    return formula + (numbers.isEmpty() ? "" : " = " + numbers) + " = " + tex(result);
  }

  /** A quantity as {@link Notation} and {@link Dimension} write it, in TeX. */
  private static String tex(String plain) {
    String upright = UNIT.matcher(plain.replace(" µ", "µ")).replaceAll("\\\\,\\\\mathrm{$1}");
    return EXPONENT
        .matcher(upright.replace("µ\\,", "\\,\\mu"))
        .replaceAll(run -> "^{" + lowered(run.group()) + "}")
        .replace("×", "\\times ")
        .replace("·", "")
        .replace("π", "\\pi ")
        .replace("∞", "\\infty ")
        .replace('−', '-');
  }

  private static String lowered(String raised) {
    StringBuilder digits = new StringBuilder();
    raised.chars().forEach(c -> digits.append("0123456789-".charAt(RAISED.indexOf(c))));
    return digits.toString();
  }

  /** Formulas are in angular frequencies, so a frequency is written as 2π × f. */
  private static String plain(Object value) {
    if (value instanceof Double number) {
      return Notation.number(number, 4);
    }
    return value instanceof AngularFrequency omega ? "2π×" + omega.ordinary() : value.toString();
  }
}
