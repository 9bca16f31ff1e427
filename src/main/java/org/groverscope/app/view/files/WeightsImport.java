package org.groverscope.app.view.files;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Window;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.AppModel;
import org.groverscope.io.weights.Reading;
import org.groverscope.io.weights.WeightsReader;
import org.groverscope.io.weights.WeightsSource;
import org.groverscope.io.weights.evidence.ReadOptions;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.InvalidInputException;

/**
 * Gives a model the problem in a file, a paste or a typed text, as one undo step. It asks where
 * there are several readings, and says what it took. A refusal changes nothing.
 */
public final class WeightsImport {
  private static final Worker READER = new Worker("weights");
  private static final String TEXT = "the text";

  /** Up to this many characters are read in an instant, so the field itself can refuse them. */
  private static final int LONGEST_AT_ONCE = 2000;

  private final Window owner;
  private final AppModel model;
  private final String origin;
  private final Runnable onTaken;

  /** From before the import, so that one reading's target does not pass to the next. */
  private final Scenario original;

  /** Every reading of the text, kept from the first, so that each choice leads back to the rest. */
  private List<Reading.Offer> readings = List.of();

  private record Read(WeightsSource source, ReadOptions options, Reading reading) {}

  private WeightsImport(Window owner, AppModel model, String origin, Runnable onTaken) {
    this.owner = owner;
    this.model = model;
    this.origin = origin;
    this.onTaken = onTaken;
    original = model.scenario();
  }

  public static void fromFile(Window owner, AppModel model, Path file, Runnable onTaken) {
    new WeightsImport(owner, model, String.valueOf(file.getFileName()), onTaken)
        .read(() -> WeightsReader.load(file), ReadOptions.DETECT);
  }

  public static void fromText(Window owner, AppModel model, String text, Runnable onTaken) {
    new WeightsImport(owner, model, TEXT, onTaken)
        .read(() -> WeightsReader.load(text), ReadOptions.DETECT);
  }

  /**
   * Like {@link #fromText}, but a plain list needs no word, since the field shows it.
   *
   * @throws InvalidInputException with what the field should say, if the text is not taken at once
   */
  public static void fromField(Window owner, AppModel model, String text, Runnable onTaken) {
    if (text.length() > LONGEST_AT_ONCE) {
      fromText(owner, model, text, onTaken);
      return;
    }
    WeightsImport typed = new WeightsImport(owner, model, TEXT, onTaken);
    WeightsSource source = WeightsReader.load(text);
    Reading reading = source.read(ReadOptions.DETECT);
    if (reading instanceof Reading.Ambiguous doubt) {
      // The field may be losing the focus, which is no moment to open a window.
      Platform.runLater(() -> typed.ask(source, doubt));
      throw new InvalidInputException(doubt.reason() + " Press Enter to choose.");
    }
    Reading.Found found = (Reading.Found) reading;
    typed.apply(found);
    if (!found.notices().isEmpty() || !found.others().isEmpty()) {
      typed.report(source, found, ReadOptions.DETECT);
    }
  }

  /** Whether nothing is being read. */
  public static boolean isAtRest() {
    return !READER.busyProperty().get();
  }

  private void read(Supplier<WeightsSource> loader, ReadOptions options) {
    READER.submit(
        job -> {
          WeightsSource source = loader.get();
          return new Read(source, options, source.read(options));
        },
        this::take,
        this::refuse);
  }

  private void take(Read read) {
    if (read.reading() instanceof Reading.Ambiguous doubt) {
      ask(read.source(), doubt);
    } else if (read.reading() instanceof Reading.Found found) {
      try {
        apply(found);
        report(read.source(), found, read.options());
      } catch (InvalidInputException pastLimit) {
        refuse(InvalidInputException.reason(pastLimit));
      }
    }
  }

  private void ask(WeightsSource source, Reading.Ambiguous doubt) {
    readings = readings.isEmpty() ? doubt.choices() : readings;
    if (owner.isShowing()) {
      ReadingChooser.show(
          owner,
          model.appearance(),
          origin,
          source.opening(),
          doubt,
          options -> read(() -> source, options));
    }
  }

  private void apply(Reading.Found found) {
    Scenario before = model.scenario();
    Optional<BigDecimal> target = found.target().or(original::target);
    model.edit(
        before
            .with(s -> s.target(Optional.empty()))
            .withInstance(new Instance.Typed(found.weights(), OptionalInt.empty()))
            .with(s -> s.target(target)));
    onTaken.run();
  }

  private void report(WeightsSource source, Reading.Found found, ReadOptions options) {
    if (readings.isEmpty()) {
      Reading.Offer first = new Reading.Offer("As it was first read", found.preview(), options);
      readings = Stream.concat(Stream.of(first), found.others().stream()).toList();
    }
    List<String> said =
        new ArrayList<>(List.of("Took %s from %s.".formatted(found.summary(), origin)));
    if (found.target().isEmpty()) {
      original
          .target()
          .ifPresent(kept -> said.add("The target stays " + kept.toPlainString() + "."));
    }
    said.addAll(found.notices());
    AppModel.unseenChange(original, model.scenario()).ifPresent(said::add);
    String text = String.join(" ", said);
    List<Reading.Offer> others =
        readings.stream().filter(each -> !each.options().equals(options)).toList();
    if (!others.isEmpty()) {
      Reading.Ambiguous doubt =
          new Reading.Ambiguous("It was read as " + found.preview() + ".", others);
      model.offer(text, new AppModel.Sequel("Read it another way…", () -> ask(source, doubt)));
    } else if (found.target().isEmpty() && original.target().isPresent()) {
      model.offer(text, new AppModel.Sequel("Split in half instead", this::dropTarget));
    } else {
      model.notify(text);
    }
  }

  private void dropTarget() {
    model.dismissMessage();
    model.attempt(() -> model.edit(model.scenario().with(s -> s.target(Optional.empty()))));
  }

  private void refuse(String reason) {
    model.refuse(
        reason.contains(origin) ? reason : "Cannot take weights from " + origin + ". " + reason);
  }
}
