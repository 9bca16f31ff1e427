package org.groverscope.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groverscope.support.InvalidInputException;
import org.groverscope.support.Names;

/** A student's progress on disk, as versioned JSON. */
public record ProgressFile(Path path) {
  private static final String FORMAT = "groverscope-progress";
  private static final int VERSION = 2;

  /** The progress, and a word for the user if the stored one could not be used. */
  public record Loaded(Progress progress, Optional<String> notice) {}

  public static ProgressFile beside(PreferencesFile preferences) {
    return new ProgressFile(preferences.path().resolveSibling("progress.json"));
  }

  /** Never fails: a file that cannot be used is set aside whole, and the course starts afresh. */
  public Loaded load() {
    if (!Files.exists(path)) {
      return new Loaded(Progress.NONE, Optional.empty());
    }
    try {
      return new Loaded(read(JsonFields.parse(TextFiles.read(path))), Optional.empty());
    } catch (InvalidInputException unusable) {
      return new Loaded(
          Progress.NONE,
          Optional.of(
              "Your progress in the lessons could not be read. "
                  + InvalidInputException.reason(unusable)
                  + " It is kept as "
                  + KeptFiles.setAside(path)
                  + "."));
    }
  }

  public void save(Progress progress) {
    ObjectNode root =
        JsonNodeFactory.instance
            .objectNode()
            .put("format", FORMAT)
            .put("version", VERSION)
            .put("path", Names.of(progress.path()));
    progress.place().ifPresent(place -> write(place, root.putObject("place")));
    write(progress.answers(), root.putArray("answers"));
    write(progress.firstAnswers(), root.putArray("firstAnswers"));
    KeptFiles.write(path, JsonFields.print(root));
  }

  private static void write(Map<Progress.Place, Progress.Answer> answers, ArrayNode list) {
    answers.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparing(Progress.Place::lesson).thenComparing(Progress.Place::step)))
        .forEach(
            answer -> {
              ObjectNode entry = write(answer.getKey(), list.addObject());
              answer.getValue().prediction().ifPresent(option -> entry.put("prediction", option));
              entry.put("finished", answer.getValue().finished());
            });
  }

  private static ObjectNode write(Progress.Place place, ObjectNode node) {
    return node.put("lesson", place.lesson()).put("step", place.step());
  }

  private static Progress read(JsonFields fields) {
    fields.checkFormat(FORMAT, VERSION);
    Optional<Progress.Place> place = fields.object("place").map(ProgressFile::place);
    if (fields.decimal("version").orElseThrow().intValue() == 1) {
      return RenamedPages.migrate(place, answers(fields, "answers"))
          .on(fields.flag("corePath").orElse(false) ? CoursePath.CORE : CoursePath.FULL);
    }
    return new Progress(
        place,
        fields
            .text("path")
            .map(word -> Names.parse(CoursePath.class, word, "path"))
            .orElse(CoursePath.FULL),
        answers(fields, "answers"),
        answers(fields, "firstAnswers"));
  }

  private static Map<Progress.Place, Progress.Answer> answers(JsonFields fields, String key) {
    Map<Progress.Place, Progress.Answer> answers = new HashMap<>();
    for (JsonFields entry : fields.objects(key).orElse(List.of())) {
      answers.put(
          place(entry),
          new Progress.Answer(entry.text("prediction"), entry.flag("finished").orElse(false)));
    }
    return answers;
  }

  private static Progress.Place place(JsonFields fields) {
    return new Progress.Place(
        fields.text("lesson").orElseThrow(() -> JsonFields.missing("lesson")),
        fields.text("step").orElseThrow(() -> JsonFields.missing("step")));
  }
}
