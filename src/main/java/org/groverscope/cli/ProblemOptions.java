package org.groverscope.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groverscope.io.weights.Reading;
import org.groverscope.io.weights.WeightsReader;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.io.weights.evidence.WeightsLayout;
import org.groverscope.io.weights.text.DecimalMark;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Parameters;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;
import org.groverscope.support.Parameter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which problem to pose. */
final class ProblemOptions {
  @Option(names = "--weights", paramLabel = "19,17,13", description = "The weights.")
  private @Nullable String weights;

  @Option(
      names = "--weights-file",
      paramLabel = "FILE",
      description = "A problem in a text, CSV, JSON or .xlsx file. Its target is taken too.")
  private @Nullable Path weightsFile;

  @Option(
      names = "--sheet",
      paramLabel = "S",
      description = "The workbook's sheet: its number from 1, or its name.")
  private @Nullable String sheet;

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description = "The file's parts in their order, such as count-target-weights; or list.")
  private @Nullable String layout;

  @Option(
      names = {"--column", "--list"},
      paramLabel = "C",
      description = "The file's column or list of weights: its number from 1, its name, or all.")
  private @Nullable String column;

  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description = "The weights' decimal mark, where it is unclear.")
  private @Nullable String decimalMark;

  @Option(
      names = "--n",
      paramLabel = "N",
      description = "The number of random weights, or of qubits in the two-phase model.")
  private @Nullable String size;

  @Option(
      names = "--k",
      paramLabel = "K",
      description = "The bit depth (default: n for random weights, else the least that fits).")
  private @Nullable String bitDepth;

  @Option(
      names = "--marked",
      paramLabel = "101,011",
      description =
          "The textbook problem: these bit strings are the solutions, and their length is n.")
  private @Nullable String marked;

  @Option(
      names = "--two-phase",
      paramLabel = "EPS",
      description = "The textbook problem with this phase error, in radians: the two-phase model.")
  private @Nullable String twoPhase;

  @Option(
      names = "--solutions",
      paramLabel = "COUNT",
      description = "The two-phase model's marked states (default: 1).")
  private @Nullable String solutions;

  /** Whether the options pose a problem by themselves. */
  boolean posesProblem() {
    return weights != null
        || weightsFile != null
        || size != null
        || twoPhase != null
        || marked != null;
  }

  /** What the options pose: an instance, and the target that came with its weights. */
  record Posed(Instance instance, Optional<BigDecimal> target) {}

  /** The problem of the options, completed from the base where there is one. */
  Posed pose(Optional<Instance> base, Consumer<String> notices) {
    if (Stream.of(weights, weightsFile, marked == null ? twoPhase : marked)
            .filter(option -> option != null)
            .count()
        > 1) {
      throw new InvalidInputException(
          "Give only one of --weights, --weights-file and %s."
              .formatted(marked == null ? "--two-phase" : "--marked"));
    }
    Optional<Reading.Found> read = read(notices);
    return new Posed(
        instance(base, read.map(Reading.Found::weights)), read.flatMap(Reading.Found::target));
  }

  private Instance instance(Optional<Instance> base, Optional<List<BigDecimal>> typed) {
    Instance from = base.orElse(null);
    if (typed.isEmpty()
        && (twoPhase != null || marked != null || from instanceof Instance.TwoPhase)) {
      return twoPhase(
          from instanceof Instance.TwoPhase model ? model : new Instance.TwoPhase(10, 1, 0));
    }
    if (solutions != null) {
      throw new InvalidInputException(
          "--solutions belongs to the two-phase model: add --two-phase EPS.");
    }
    if (typed.isPresent()) {
      if (size != null && Parameters.SIZE.parse(size) != typed.get().size()) {
        throw new InvalidInputException(
            "--n is %s, but there are %s weights. Leave --n out."
                .formatted(size, typed.get().size()));
      }
      return new Instance.Typed(typed.get(), whole(bitDepth, Parameters.TYPED_BIT_DEPTH));
    }
    if (size == null && from instanceof Instance.Typed kept) {
      return bitDepth == null
          ? kept
          : new Instance.Typed(kept.weights(), whole(bitDepth, Parameters.TYPED_BIT_DEPTH));
    }
    if (size == null && from == null) {
      throw new InvalidInputException(
          "There is no problem to run: give --weights 19,17,13,9,6, --n 10, --marked 101 or a scenario file.");
    }
    int n = whole(size, Parameters.SIZE).orElseGet(() -> base.orElseThrow().size());
    int usual = from instanceof Instance.Drawn drawn ? drawn.bitDepth() : n;
    return new Instance.Drawn(n, whole(bitDepth, Parameters.BIT_DEPTH).orElse(usual));
  }

  static OptionalInt whole(@Nullable String text, Parameter parameter) {
    return text == null ? OptionalInt.empty() : OptionalInt.of((int) parameter.parse(text));
  }

  private Instance twoPhase(Instance.TwoPhase base) {
    if (bitDepth != null) {
      throw new InvalidInputException(
          "The textbook problem has no weights, and so no --k. Leave it out.");
    }
    Instance.TwoPhase from = marked == null ? base : Instance.TwoPhase.marking(marked, 0);
    int qubits = whole(size, Parameters.QUBITS).orElse(from.size());
    long count =
        solutions == null ? from.solutions() : (long) Parameters.SOLUTIONS.parse(solutions);
    boolean named = marked != null || (qubits == from.size() && count == from.solutions());
    return new Instance.TwoPhase(
        qubits,
        count,
        twoPhase == null ? base.epsilon() : Parameters.EPSILON.parse(twoPhase),
        named ? from.marked() : List.of());
  }

  private Optional<Reading.Found> read(Consumer<String> notices) {
    Reading reading;
    if (weights != null) {
      reading = WeightsReader.read(weights, readOptions());
    } else if (weightsFile != null) {
      reading = WeightsReader.read(weightsFile, readOptions());
    } else if (!readOptions().equals(ReadOptions.DETECT)) {
      throw new InvalidInputException(
          "--sheet, --layout, --column and --decimal-mark say how to read weights: add --weights-file FILE.");
    } else {
      return Optional.empty();
    }
    if (reading instanceof Reading.Ambiguous doubt) {
      String advice = doubt.choices().size() == 1 ? " To go on, give:" : " Choose with one of:";
      throw new InvalidInputException(doubt.reason() + advice + listed(doubt.choices()));
    }
    Reading.Found found = (Reading.Found) reading;
    found.notices().forEach(notices);
    if (!found.others().isEmpty() && readOptions().equals(ReadOptions.DETECT)) {
      notices.accept("The text can also be read with:" + listed(found.others()));
    }
    return Optional.of(found);
  }

  private ReadOptions readOptions() {
    return new ReadOptions(
        Optional.ofNullable(sheet).map(String::strip),
        Optional.ofNullable(layout).map(WeightsLayout::parse),
        Optional.ofNullable(column).map(String::strip),
        Optional.ofNullable(decimalMark)
            .map(word -> Names.parse(DecimalMark.class, word, "decimal mark")));
  }

  private static String listed(List<Reading.Offer> offers) {
    return offers.stream()
        .map(offer -> "\n  %s  for %s".formatted(flags(offer.options()), offer.preview()))
        .collect(Collectors.joining());
  }

  private static String flags(ReadOptions options) {
    return Stream.of(
            options.sheet().map(name -> "--sheet " + name),
            options.layout().map(chosen -> "--layout " + chosen.name()),
            options
                .column()
                .map(name -> (name.matches("\\d+|all") ? "--column " : "--list ") + name),
            options.decimalMark().map(mark -> "--decimal-mark " + Names.of(mark)))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }
}
