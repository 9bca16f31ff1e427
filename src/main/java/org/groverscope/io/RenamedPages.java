package org.groverscope.io;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Carries progress of version 1 over to the pages that have since been renamed or merged. */
final class RenamedPages {
  private RenamedPages() {}

  /** The old entries stay too, since a teacher's copy of an old lesson still has their titles. */
  static Progress migrate(
      Optional<Progress.Place> left, Map<Progress.Place, Progress.Answer> stored) {
    Map<Progress.Place, Progress.Place> moves = moves();
    Map<Progress.Place, Progress.Answer> answers = new HashMap<>(stored);
    moves.forEach(
        (from, to) ->
            answers.merge(
                to, stored.getOrDefault(from, Progress.Answer.NONE), RenamedPages::merged));
    Progress progress =
        left.map(place -> Progress.NONE.at(moves.getOrDefault(place, place))).orElse(Progress.NONE);
    for (Map.Entry<Progress.Place, Progress.Answer> answer : answers.entrySet()) {
      progress = progress.with(answer.getKey(), answer.getValue());
    }
    return progress;
  }

  private static Progress.Answer merged(Progress.Answer leading, Progress.Answer other) {
    return new Progress.Answer(
        leading.prediction().or(other::prediction), leading.finished() || other.finished());
  }

  private static Map<Progress.Place, Progress.Place> moves() {
    Map<Progress.Place, Progress.Place> moves = new LinkedHashMap<>();
    Bundled.text("/lessons/renamed.txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" \\| ", 4))
        .forEach(
            titles ->
                moves.put(
                    new Progress.Place(titles[0], titles[1]),
                    new Progress.Place(titles[2], titles[3])));
    return moves;
  }
}
