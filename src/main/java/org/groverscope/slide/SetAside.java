package org.groverscope.slide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groverscope.hardware.Platform;
import org.groverscope.scenario.Instance;
import org.groverscope.scenario.Scenario;

/**
 * What a user has entered and is not using now, so that a look at something else loses none of it.
 *
 * @param platforms at most one of each kind, the latest first
 * @param typed the last scenario with typed weights, while the problem is of another kind
 */
public record SetAside(List<Platform> platforms, Optional<Scenario> typed) {
  public static final SetAside NONE = new SetAside(List.of(), Optional.empty());

  public SetAside {
    platforms = List.copyOf(platforms);
  }

  /** With an apparatus as the latest, in place of any other of its kind. */
  public SetAside with(Platform platform) {
    return new SetAside(Stream.concat(Stream.of(platform), others(platform)).toList(), typed);
  }

  /** After one scenario has given way to another. */
  SetAside after(Scenario from, Scenario to) {
    SetAside kept = from.platform().map(this::with).orElse(this);
    return new SetAside(
        to.platform().map(inUse -> kept.others(inUse).toList()).orElse(kept.platforms),
        isTyped(to) ? Optional.empty() : isTyped(from) ? Optional.of(from) : typed);
  }

  private Stream<Platform> others(Platform platform) {
    return platforms.stream().filter(other -> other.type() != platform.type());
  }

  private static boolean isTyped(Scenario scenario) {
    return scenario.instance() instanceof Instance.Typed;
  }
}
