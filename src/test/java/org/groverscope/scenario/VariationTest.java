package org.groverscope.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.groverscope.Fuzz;
import org.junit.jupiter.api.Test;

class VariationTest {
  private static final Scenario BASE = Scenario.of(new Instance.Drawn(6, 6));

  @Test
  void damagedTextGivesScenariosOrARefusal() {
    Fuzz.run(
        List.of(
            "gamma=2^-8,2^-6,lsb",
            "gamma=2^-10:2^-4:7",
            "rho=10:1e4:4",
            "rho=100,inf",
            "echoPeriod=1:9:9",
            "couplingError=0:0.3:4",
            "n=4:9:6",
            "k=3,5",
            "seed=1,2,3",
            "echo=true,false",
            "diffusion=ideal,transverse",
            "steps=0,10"),
        text -> {
          Variation variation = Variation.parse(text, BASE);
          assertThat(variation.over(BASE)).hasSameSizeAs(variation.values()).isNotEmpty();
        });
  }
}
