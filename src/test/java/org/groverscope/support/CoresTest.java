package org.groverscope.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class CoresTest {
  @Test
  void anErrorInOnePieceStopsTheOthersAndIsThrownAsItIs() {
    StackOverflowError failure = new StackOverflowError();
    AtomicInteger started = new AtomicInteger();
    int count = 20_000_000;

    assertThatThrownBy(
            () ->
                Cores.map(
                    count,
                    Job.UNWATCHED,
                    i -> {
                      if (started.incrementAndGet() == 1) {
                        throw failure;
                      }
                      return true;
                    }))
        .isSameAs(failure);
    assertThat(started).hasValueLessThan(count);
  }
}
