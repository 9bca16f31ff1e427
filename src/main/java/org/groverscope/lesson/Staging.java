package org.groverscope.lesson;

import java.util.List;
import java.util.Set;
import org.groverscope.figure.run.Detail;
import org.groverscope.figure.run.RunView;
import org.groverscope.quantum.Zoom;
import org.groverscope.scenario.Scenario;
import org.groverscope.scenario.Settings;
import org.groverscope.scenario.scan.ScanChoice;
import org.groverscope.support.Names;

/**
 * What a step puts before the student.
 *
 * @param start where the run stands when the step opens
 * @param held whether the clock stays there, whatever is changed
 * @param ahead whether the rest of the run shows before the step is done
 * @param hidden what it leaves out, whether or not that has been taught
 * @param preparation what is done to the picture before the student sees it
 */
public record Staging(
    Scenario scenario,
    Position start,
    boolean held,
    List<RunView> views,
    List<Control> controls,
    Zoom zoom,
    ScanChoice scan,
    boolean ahead,
    Set<Detail> hidden,
    List<Action> preparation) {
  /**
   * Whether its controls lead from one scenario to the other. A shortcut key can lead elsewhere.
   */
  public boolean connects(Scenario one, Scenario other) {
    return Settings.ALL.stream()
        .allMatch(
            setting -> offers(setting.shortKey()) || setting.text(one).equals(setting.text(other)));
  }

  /** Whether one of its controls turns the setting with this key. */
  boolean offers(String key) {
    return controls.stream()
        .anyMatch(
            control ->
                control instanceof Control.OfSetting named
                    ? named.settings().stream().anyMatch(setting -> setting.shortKey().equals(key))
                    : control == Control.Other.DURATION
                        ? key.equals(Settings.GAMMA.key())
                        : (control == Control.Other.WEIGHTS || control == Control.Other.MARKED)
                            && key.equals(Names.of((Control.Other) control)));
  }
}
