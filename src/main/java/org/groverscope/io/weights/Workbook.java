package org.groverscope.io.weights;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.io.weights.Reading.Ambiguous;
import org.groverscope.io.weights.Reading.Found;
import org.groverscope.io.weights.Reading.Offer;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.text.CleanText;
import org.groverscope.io.weights.text.DecimalMark;
import org.groverscope.io.weights.text.Statement;
import org.groverscope.io.weights.text.StatementFinder;
import org.groverscope.io.weights.text.Token;
import org.groverscope.io.weights.text.Vocabulary;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Numbers;

/** Reads each sheet as a text, and takes the one that holds a problem. */
record Workbook(List<Worksheet> sheets) implements WeightsSource {
  /** Messages count lines, and a sheet has rows. */
  private static final Pattern LINE = Pattern.compile("\\b([Ll])ine(?=s? \\d)");

  private static final Pattern GAP = Pattern.compile("[\\s;]++|, ");

  /** One sheet, with a row on each line and tabs between the cells. */
  record Worksheet(int number, String name, boolean hidden, CleanText text) {
    boolean hasNumbers() {
      return !text.aside().isEmpty()
          || Token.words(0, String.join("\n", text.lines())).holdsNumber();
    }

    String title() {
      return "the sheet " + Numbers.quote(name);
    }
  }

  Workbook {
    sheets = List.copyOf(sheets);
    WeightsText.checkSize(
        sheets.stream()
            .flatMap(sheet -> sheet.text().lines().stream())
            .collect(Collectors.joining("\n")));
  }

  @Override
  public String opening() {
    return sheets.stream()
        .map(
            sheet ->
                (sheets.size() > 1 ? sheet.name() + "\n" : "")
                    + WeightsText.numbered(sheet.text().lines()))
        .collect(Collectors.joining("\n\n"));
  }

  @Override
  public Reading read(ReadOptions options) {
    if (options.sheet().isPresent()) {
      return read(find(options.sheet().get()), options);
    }
    List<Worksheet> filled =
        sheets.stream().filter(sheet -> !sheet.hidden() && sheet.hasNumbers()).toList();
    List<Worksheet> problems =
        filled.stream()
            .filter(sheet -> holdsList(StatementFinder.lift(sheet.text(), true)))
            .toList();
    if (problems.size() < 2) {
      return read(
          Stream.of(problems, filled, sheets).flatMap(List::stream).findFirst().orElseThrow(),
          options);
    }
    List<Offer> offers = new ArrayList<>();
    List<InvalidInputException> faults = new ArrayList<>();
    for (Worksheet sheet : problems) {
      try {
        offers.addAll(offers(sheet, options.withSheet(String.valueOf(sheet.number()))));
      } catch (InvalidInputException fault) {
        faults.add(fault);
      }
    }
    if (offers.isEmpty()) {
      throw faults.get(0);
    }
    String spoilt = faults.isEmpty() ? "" : " " + InvalidInputException.reason(faults.get(0));
    return new Ambiguous("More than one sheet could hold the weights." + spoilt, offers);
  }

  private List<Offer> offers(Worksheet sheet, ReadOptions options) {
    String name = "Sheet " + Numbers.quote(sheet.name());
    Reading reading = read(sheet, options);
    return reading instanceof Ambiguous doubt
        ? doubt.choices().stream()
            .map(offer -> offer.labelled(name + ". " + offer.label()))
            .toList()
        : List.of(new Offer(name, ((Found) reading).preview(), options));
  }

  private Reading read(Worksheet sheet, ReadOptions options) {
    Reading reading;
    try {
      reading = new Judge(sheet.text()).read(options);
    } catch (InvalidInputException fault) {
      String place = sheets.size() > 1 ? "On " + sheet.title() + ": " : "";
      throw new InvalidInputException(place + inRows(InvalidInputException.reason(fault)), fault);
    }
    if (reading instanceof Ambiguous doubt) {
      return new Ambiguous(inRows(doubt.reason()), inRows(doubt.choices()));
    }
    return withOtherSheets((Found) reading, sheet, options.decimalMark());
  }

  /** A sheet of settings may give the target. All else on other sheets is named as left out. */
  private Found withOtherSheets(Found found, Worksheet taken, Optional<DecimalMark> mark) {
    List<Worksheet> others =
        sheets.stream()
            .filter(sheet -> sheet.number() != taken.number() && sheet.hasNumbers())
            .toList();
    List<String> notices = new ArrayList<>(found.notices().stream().map(Workbook::inRows).toList());
    Optional<BigDecimal> target = found.target();
    boolean borrows = target.isEmpty() && others.stream().flatMap(Workbook::targets).count() == 1;
    List<String> unused = new ArrayList<>();
    for (Worksheet other : others) {
      Token given = borrows ? targets(other).findAny().orElse(null) : null;
      if (given != null) {
        target = Optional.of(given.value(mark.orElse(given.marks().get(0))));
        notices.add("The %s on %s was taken as the target.".formatted(given.text(), other.title()));
      }
      unused.add((given == null ? "" : "anything else on ") + other.title());
    }
    if (!others.isEmpty()) {
      notices.add(
          0,
          "The weights are from %s; left out: %s."
              .formatted(taken.title(), String.join(", ", unused)));
    }
    return new Found(found.weights(), target, notices, found.account(), inRows(found.others()));
  }

  private Worksheet find(String key) {
    return Stream.concat(
            sheets.stream().filter(sheet -> key.equals(String.valueOf(sheet.number()))),
            sheets.stream().filter(sheet -> key.equalsIgnoreCase(sheet.name())))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "There is no sheet %s: give a number from 1 to %s, or a name."
                        .formatted(Numbers.quote(key), sheets.size())));
  }

  private static Stream<Token> targets(Worksheet sheet) {
    StatementFinder.Lifted lifted = StatementFinder.lift(sheet.text(), true);
    return sheet.hidden() || holdsList(lifted)
        ? Stream.empty()
        : lifted.statements().stream()
            .filter(said -> said.kind() == Vocabulary.NumberKind.TARGET)
            .map(Statement::value);
  }

  /** Whether it has several numbers besides those with names. */
  private static boolean holdsList(StatementFinder.Lifted sheet) {
    return sheet.lines().stream()
        .flatMap(line -> Stream.of(line.split("\t", -1)))
        .flatMap(cell -> cell.matches("[\\d\\s.,;]++") ? GAP.splitAsStream(cell) : Stream.of(cell))
        .filter(cell -> Token.of(0, cell).isNumber())
        .skip(1)
        .findAny()
        .isPresent();
  }

  private static List<Offer> inRows(List<Offer> offers) {
    return offers.stream().map(offer -> offer.labelled(inRows(offer.label()))).toList();
  }

  private static String inRows(String message) {
    return LINE.matcher(message).replaceAll(word -> word.group(1).equals("L") ? "Row" : "row");
  }
}
