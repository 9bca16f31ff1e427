package org.groverscope.app.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.groverscope.app.WindowFixture;
import org.groverscope.io.ScenarioEdit;
import org.groverscope.support.Job;
import org.junit.jupiter.api.Test;

class WorkerTest extends WindowFixture {
  @Test
  void aStaleResultIsNeverDelivered() {
    Worker worker = new Worker("test");
    List<String> delivered = new CopyOnWriteArrayList<>();
    CompletableFuture<Job> begun = new CompletableFuture<>();
    CompletableFuture<String> stale = new CompletableFuture<>();
    onFx(
        () ->
            worker.submit(
                job -> {
                  begun.complete(job);
                  return stale.join();
                },
                delivered::add,
                delivered::add));
    Job first = begun.join();
    onFx(() -> worker.submit(job -> "fresh", delivered::add, delivered::add));
    assertThat(first.isCancelled()).isTrue();

    stale.complete("stale");
    waitUntil(() -> !worker.busyProperty().get());
    assertThat(delivered).containsExactly("fresh");
    onFx(worker::close);
  }

  @Test
  void closingTheWindowStopsItsWork() {
    onFx(() -> model.edit(ScenarioEdit.parse("n=20 diffusion=transverse steps=800").scenario()));
    waitUntil(() -> isComputing("groverscope-run"));
    onFx(window::close);
    waitUntil(() -> !isComputing("groverscope-run"));
    assertThat(
            read(
                () ->
                    model
                        .runProperty()
                        .getValue()
                        .filter(run -> run.size() == 20 && run.trajectory().isComplete())))
        .isEmpty();
  }

  private static boolean isComputing(String name) {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(
            thread -> thread.getName().equals(name) && thread.getState() == Thread.State.RUNNABLE);
  }
}
