package org.groverscope.app.view.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.figure.Figure;
import org.groverscope.io.export.Animation;
import org.groverscope.io.export.AnimationExporter;
import org.groverscope.io.export.Exporter;
import org.groverscope.io.export.Page;
import org.groverscope.scenario.Scenario;
import org.groverscope.support.Job;

/**
 * What is being exported.
 *
 * @param scenario the one that made the figure, if one did
 * @param animation the same view over the whole run, if it has one
 */
public record ExportSource(
    Figure figure, Optional<Scenario> scenario, Optional<Animation> animation) {
  List<Output> outputs() {
    return Stream.of(Output.values())
        .filter(output -> animation.isPresent() || !output.moves())
        .toList();
  }

  /** Writes the file or files, and returns a sentence on what was written. */
  String write(Output output, Page page, Path file, Job job) {
    switch (output) {
      case FRAMES -> {
        List<Path> files =
            AnimationExporter.writeFrames(animation.orElseThrow(), page, scenario, file, job);
        return "Saved %s to %s."
            .formatted(files.get(0).getFileName(), files.get(files.size() - 1).getFileName());
      }
      case GIF -> AnimationExporter.writeGif(animation.orElseThrow(), page, file, job);
      case SVG, PDF, PNG, CSV -> Exporter.write(figure, page, scenario, file, job);
    }
    return "Saved " + file.getFileName() + ".";
  }
}
