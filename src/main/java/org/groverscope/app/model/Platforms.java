package org.groverscope.app.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.groverscope.hardware.Platform;
import org.groverscope.hardware.PlatformType;

/**
 * The constants last entered for each kind of apparatus, so that a look at another kind, or at the
 * sliders, loses none of them.
 */
public final class Platforms {
  private final Map<PlatformType, Platform> entered = new EnumMap<>(PlatformType.class);
  private final ReadOnlyObjectWrapper<Platform> latest =
      new ReadOnlyObjectWrapper<>(PlatformType.RYDBERG.preset());

  /** The scenario's apparatus or, where it has none, the last that was used or looked at. */
  public ReadOnlyObjectProperty<Platform> latestProperty() {
    return latest.getReadOnlyProperty();
  }

  public Platform latest() {
    return latest.get();
  }

  /** The last apparatus of a kind; at first, its preset. */
  public Platform of(PlatformType type) {
    return entered.getOrDefault(type, type.preset());
  }

  public void choose(Platform platform) {
    entered.put(platform.type(), platform);
    latest.set(platform);
  }

  /** Goes back to the presets, apart from an apparatus that is in use. */
  public void reset(Optional<Platform> inUse) {
    entered.clear();
    choose(inUse.orElseGet(PlatformType.RYDBERG::preset));
  }
}
