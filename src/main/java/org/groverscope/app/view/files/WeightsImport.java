package org.groverscope.app.view.files;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.stage.Window;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.AppModel;
import org.groverscope.io.weights.ReadOptions;
import org.groverscope.io.weights.Reading;
import org.groverscope.io.weights.WeightsReader;
import org.groverscope.scenario.Instance;
import org.groverscope.support.InvalidInputException;

/** Gives a model the weights of a file or a paste, as one undo step. A refusal changes nothing. */
public final class WeightsImport {
  private static final Worker READER = new Worker("weights");

  private final Window owner;
  private final AppModel model;
  private final String origin;
  private final Runnable onTaken;

  private record Read(String text, Reading reading) {}

  private WeightsImport(Window owner, AppModel model, String origin, Runnable onTaken) {
    this.owner = owner;
    this.model = model;
    this.origin = origin;
    this.onTaken = onTaken;
  }

  public static void fromFile(Window owner, AppModel model, Path file, Runnable onTaken) {
    new WeightsImport(owner, model, String.valueOf(file.getFileName()), onTaken)
        .read(() -> WeightsReader.text(file), ReadOptions.DETECT);
  }

  public static void fromText(Window owner, AppModel model, String text, Runnable onTaken) {
    new WeightsImport(owner, model, "the text", onTaken).read(() -> text, ReadOptions.DETECT);
  }

  /** Whether nothing is being read. */
  public static boolean isAtRest() {
    return !READER.busyProperty().get();
  }

  private void read(Supplier<String> source, ReadOptions options) {
    READER.submit(
        job -> {
          String text = source.get();
          return new Read(text, WeightsReader.read(text, options));
        },
        this::take,
        this::refuse);
  }

  private void take(Read read) {
    if (read.reading() instanceof Reading.Found found) {
      apply(found);
    } else if (read.reading() instanceof Reading.Ambiguous doubt && owner.isShowing()) {
      ReadingChooser.show(
          owner,
          model.appearance(),
          origin,
          read.text(),
          doubt,
          options -> read(read::text, options));
    }
  }

  private void apply(Reading.Found found) {
    try {
      model.edit(
          model.scenario().withInstance(new Instance.Typed(found.weights(), OptionalInt.empty())));
    } catch (InvalidInputException pastLimit) {
      refuse(InvalidInputException.reason(pastLimit));
      return;
    }
    onTaken.run();
    int count = found.weights().size();
    String taken =
        "Took %s %s from %s.".formatted(count, count == 1 ? "weight" : "weights", origin);
    model.notify(
        Stream.concat(Stream.of(taken), found.notices().stream()).collect(Collectors.joining(" ")));
  }

  private void refuse(String reason) {
    model.refuse(
        reason.contains(origin) ? reason : "Cannot take weights from " + origin + ". " + reason);
  }
}
