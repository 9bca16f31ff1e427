package org.groverscope.app.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.groverscope.app.WindowFixture;
import org.junit.jupiter.api.Test;

class ThrottleTest extends WindowFixture {
  private final Worker worker = new Worker("paced");
  private final List<Integer> started = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Integer> gate = new CompletableFuture<>();
  private final AtomicInteger input = new AtomicInteger();

  @Test
  void changesWaitForTheWorkUnderWayAndOnlyTheNewestRuns() {
    Throttle throttle = throttle();
    onFx(
        () ->
            IntStream.rangeClosed(1, 5)
                .forEach(
                    value -> {
                      input.set(value);
                      throttle.follow();
                    }));
    assertThat(started).containsExactly(1);
    gate.complete(0);
    waitUntil(() -> !worker.busyProperty().get());
    assertThat(started).containsExactly(1, 5);
  }

  @Test
  void slowWorkGivesWayToADragAfterAWhileAndToAnEditAtOnce() {
    Throttle throttle = throttle();
    assertThat(
            read(
                () -> {
                  throttle.restart();
                  input.set(1);
                  throttle.restart();
                  return List.copyOf(started);
                }))
        .containsExactly(0);
    waitUntil(() -> started.equals(List.of(0, 1)));
    onFx(
        () -> {
          input.set(2);
          throttle.now();
        });
    assertThat(started).containsExactly(0, 1, 2);
    onFx(
        () -> {
          throttle.follow();
          throttle.cancel();
        });
    gate.complete(0);
    assertThat(read(worker.busyProperty()::get)).isFalse();
    assertThat(started).hasSize(3);
  }

  private Throttle throttle() {
    return read(
        () ->
            new Throttle(
                worker,
                () -> {
                  started.add(input.get());
                  worker.submit(job -> gate.join(), result -> {}, refusal -> {});
                }));
  }
}
