package org.groverscope.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class JobTest {
  @Test
  void aPartFillsItsStretchAndSharesTheCancellation() {
    RecordingJob whole = new RecordingJob(0.7);
    Job part = whole.part(0.5, 1).part(0, 0.5);
    part.quiet().progress(1);
    part.progress(0.5);
    part.checkCancelled();
    part.progress(1);
    assertThat(whole.reports()).containsExactly(0.625, 0.75);
    assertThatThrownBy(part.quiet()::checkCancelled).isInstanceOf(CancellationException.class);
  }
}
