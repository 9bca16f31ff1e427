package org.groverscope.app.view.figures;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.groverscope.app.control.Worker;
import org.groverscope.figure.Figure;
import org.groverscope.figure.paper.PaperFigure;
import org.groverscope.figure.paper.PaperFigures;
import org.groverscope.figure.paper.Quality;
import org.groverscope.figure.paper.SharedEnsembles;
import org.groverscope.support.Job;

/** Which figure is chosen, at what quality, and the best version of it that has been computed. */
final class Gallery implements AutoCloseable {
  private final ObjectProperty<PaperFigure> chosen =
      new SimpleObjectProperty<>(PaperFigures.numbered(1));
  private final ObjectProperty<Quality> quality = new SimpleObjectProperty<>(Quality.QUICK);
  private final ReadOnlyObjectWrapper<Optional<Print>> shown =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final SharedEnsembles quickStudies = new SharedEnsembles(Quality.QUICK);
  private final SharedEnsembles fullStudies = new SharedEnsembles(Quality.FULL);
  private final Map<Key, Print> prints = new ConcurrentHashMap<>();
  private final Worker worker = new Worker("figures");
  private final Consumer<String> onRefusal;

  /** A computed figure. */
  record Print(Quality quality, Figure figure) {}

  private record Key(int number, Quality quality) {}

  Gallery(Consumer<String> onRefusal) {
    this.onRefusal = onRefusal;
    chosen.subscribe((before, after) -> compute());
    quality.subscribe((before, after) -> compute());
    compute();
  }

  ObjectProperty<PaperFigure> chosenProperty() {
    return chosen;
  }

  ObjectProperty<Quality> qualityProperty() {
    return quality;
  }

  /** Always of the chosen figure. The quick version stands in while the full one is computed. */
  ReadOnlyObjectProperty<Optional<Print>> shownProperty() {
    return shown.getReadOnlyProperty();
  }

  Worker worker() {
    return worker;
  }

  /** Whether the chosen figure is on show at the chosen quality. */
  boolean isComplete() {
    return shown.get().filter(print -> print.quality() == wanted()).isPresent();
  }

  /** Shows what there is of the chosen figure, and computes what is missing. */
  void compute() {
    PaperFigure paper = chosen.get();
    Quality wanted = wanted();
    shown.set(known(paper, wanted).or(() -> known(paper, Quality.QUICK)));
    if (isComplete()) {
      worker.cancel();
      return;
    }
    worker.<Optional<Print>>stream(
        (job, publish) -> {
          if (wanted == Quality.FULL) {
            publish.accept(Optional.of(print(paper, quickStudies, job.quiet())));
          }
          SharedEnsembles ensembles = wanted == Quality.FULL ? fullStudies : quickStudies;
          publish.accept(Optional.of(print(paper, ensembles, job)));
        },
        shown::set,
        onRefusal);
  }

  @Override
  public void close() {
    worker.close();
  }

  /** A figure that needs no ensemble has one version only. */
  private Quality wanted() {
    return chosen.get().reduction().isPresent() ? quality.get() : Quality.QUICK;
  }

  private Optional<Print> known(PaperFigure paper, Quality at) {
    return Optional.ofNullable(prints.get(new Key(paper.number(), at)));
  }

  private Print print(PaperFigure paper, SharedEnsembles ensembles, Job job) {
    Print print =
        known(paper, ensembles.quality())
            .orElseGet(() -> new Print(ensembles.quality(), paper.compute(ensembles, job)));
    prints.put(new Key(paper.number(), ensembles.quality()), print);
    return print;
  }
}
