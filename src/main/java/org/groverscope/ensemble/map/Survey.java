package org.groverscope.ensemble.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.groverscope.ensemble.Effort;
import org.groverscope.ensemble.Ensemble;
import org.groverscope.ensemble.GammaRule;
import org.groverscope.ensemble.Population;
import org.groverscope.ensemble.Protocol;
import org.groverscope.ensemble.Rivals;
import org.groverscope.support.Job;
import org.jspecify.annotations.Nullable;

/**
 * Fills in a map: first a few instances of every second row and column, then every cell, again and
 * again with more. The finished map is the same however often the survey was stopped and resumed.
 */
public final class Survey {
  private static final int COARSE_INSTANCES = 3;

  /** Each pass has this many times the instances of the one before. */
  private static final int GROWTH = 5;

  private static final long NANOS_BETWEEN_MAPS = 150_000_000;

  private final MapPlan plan;
  private final Map<Cell, Finding> findings;
  private @Nullable Drawn latest;

  private record Task(Cell cell, Population population, Protocol protocol) {}

  /** Cells of the same population share its instances, and so their digests. */
  private record Drawn(Ensemble ensemble, Rivals rivals) {}

  private Survey(RegimeMap start) {
    plan = start.plan();
    findings = new HashMap<>(start.findings());
  }

  /** Completes a blank or an unfinished map, and hands over what it has from time to time. */
  public static RegimeMap complete(RegimeMap start, Job job, Consumer<RegimeMap> partial) {
    return new Survey(start).run(job, partial);
  }

  /** The cell of the coarse pass that stands for this one. */
  static Cell blockOf(Cell cell) {
    return new Cell(cell.column() & ~1, cell.row() & ~1);
  }

  private RegimeMap run(Job job, Consumer<RegimeMap> partial) {
    List<Task> tasks = tasks();
    double total = tasks.stream().mapToDouble(this::effort).sum();
    double done = 0;
    long handedOver = System.nanoTime();
    int pass = COARSE_INSTANCES;
    for (Task task : tasks) {
      if (task.population().instances() > pass
          || System.nanoTime() - handedOver > NANOS_BETWEEN_MAPS) {
        partial.accept(new RegimeMap(plan, findings));
        handedOver = System.nanoTime();
        pass = task.population().instances();
      }
      Finding known = findings.get(task.cell());
      if (known == null || known.instances() < task.population().instances()) {
        findings.put(task.cell(), find(task, job.quiet()));
      }
      done += effort(task);
      job.progress(done / total);
    }
    return new RegimeMap(plan, findings);
  }

  private List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    for (int count = plan.instances(); count > COARSE_INSTANCES; count /= GROWTH) {
      tasks.addAll(pass(count, cell -> true));
    }
    tasks.addAll(pass(COARSE_INSTANCES, cell -> cell.equals(blockOf(cell))));
    tasks.sort(
        Comparator.<Task>comparingInt(task -> task.population().instances())
            .thenComparingInt(task -> task.population().size())
            .thenComparingInt(task -> task.cell().row()));
    return tasks;
  }

  private List<Task> pass(int instances, Predicate<Cell> wanted) {
    return IntStream.range(0, plan.columns() * plan.rows())
        .mapToObj(index -> new Cell(index / plan.rows(), index % plan.rows()))
        .filter(wanted)
        .map(cell -> new Task(cell, plan.population(cell, instances), plan.protocol(cell)))
        .toList();
  }

  private double effort(Task task) {
    Protocol slowest = task.protocol().withEcho(plan.echo() == MapPlan.Echo.ON);
    return Effort.seconds(task.population(), slowest, plan.gammaRule());
  }

  private Finding find(Task task, Job job) {
    if (latest == null || !latest.ensemble().population().equals(task.population())) {
      Ensemble ensemble = Ensemble.draw(task.population(), job);
      latest = new Drawn(ensemble, Rivals.of(ensemble, job));
    }
    GammaRule rule = plan.gammaRule();
    return new Finding(
        rule.evaluateFully(latest.ensemble(), task.protocol(), job),
        plan.echo() == MapPlan.Echo.BOTH
            ? Optional.of(rule.evaluate(latest.ensemble(), task.protocol().withEcho(false), job))
            : Optional.empty(),
        latest.rivals());
  }
}
