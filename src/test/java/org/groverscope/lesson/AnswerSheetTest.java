package org.groverscope.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.groverscope.io.Progress;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerSheetTest {
  private static final Syllabus COURSE = Lessons.bundled();

  @Test
  void itHoldsTheFirstAnswersWithTheQuizApart(@TempDir Path folder) throws IOException {
    Progress progress = Progress.NONE;
    for (String choice :
        List.of(
            "Mark|It rises",
            "Mark|It stays",
            "Quiz: one query|The same",
            "Quiz: a bigger puzzle|16",
            "Quiz: a bigger puzzle|50",
            "Leave it to chance|Nearly {{guesses}}",
            "In a laboratory|It collapses")) {
      String[] parts = choice.split("\\|", 2);
      Progress.Place place =
          COURSE.steps().stream()
              .map(CourseStep::place)
              .filter(each -> each.step().equals(parts[0]))
              .findFirst()
              .orElseThrow();
      progress =
          progress
              .with(place, Progress.Answer.NONE)
              .with(place, new Progress.Answer(Optional.of(parts[1]), true));
    }
    List<CSVRecord> rows = sheet("Zoë, \"Z\"", progress, folder);
    assertThat(rows).hasSize(COURSE.steps().size() + 1);
    assertThat(rows.get(1).get(4)).isEqualTo("Whole course; Core path; Grover only");
    assertThat(rows.get(1).get(0)).isEqualTo("Zoë, \"Z\"");
    assertThat(
            rows.stream()
                .filter(row -> row.get(6).equals("yes"))
                .map(row -> String.join("|", row.toList().subList(5, 11))))
        .containsExactly(
            "prediction|yes|Option 1: It rises||no|Option 3: It stays",
            "prediction|yes|Option 3: Nearly 512||no|Option 2: A little more than 17",
            "prediction|yes|To an earlier question: It collapses|||Option 2: Raise it a lot",
            "quiz|yes|Option 3: The same|1||Option 3: The same",
            "quiz|yes|Option 1: 16|0||Option 2: 50");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@A1", "\t=A1", "007", "1/2"})
  void aNameStaysText(String name, @TempDir Path folder) throws IOException {
    assertThat(sheet(name, Progress.NONE, folder).get(1).get(0)).isEqualTo("'" + name);
  }

  private static List<CSVRecord> sheet(String name, Progress progress, Path folder)
      throws IOException {
    Path file = folder.resolve("answers.csv");
    AnswerSheet.write(name, COURSE, progress, file, Job.UNWATCHED);
    try (CSVParser parser = CSVParser.parse(Files.readString(file), CSVFormat.RFC4180)) {
      return parser.getRecords();
    }
  }
}
