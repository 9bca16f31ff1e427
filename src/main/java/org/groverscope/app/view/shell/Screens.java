package org.groverscope.app.view.shell;

import java.util.EnumMap;
import java.util.Map;
import org.groverscope.app.control.Session;
import org.groverscope.app.model.ScreenId;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.explore.ExploreScreen;
import org.groverscope.app.view.figures.FiguresScreen;
import org.groverscope.app.view.hardware.HardwareScreen;
import org.groverscope.app.view.learn.LearnScreen;
import org.groverscope.app.view.recursive.RecursiveScreen;
import org.groverscope.app.view.regimes.RegimesScreen;

/** The window's screens, each built when it is first shown. */
final class Screens implements AutoCloseable {
  private final Session session;
  private final Map<ScreenId, Screen> built = new EnumMap<>(ScreenId.class);

  /**
   * @param session the scenario that Explore and Hardware share
   */
  Screens(Session session) {
    this.session = session;
  }

  Screen get(ScreenId id) {
    Screen screen = built.get(id);
    if (screen == null) {
      screen = build(id);
      built.put(id, screen);
    }
    return screen;
  }

  Screen current() {
    return get(session.model().screenProperty().get());
  }

  void reset() {
    built.values().forEach(Screen::reset);
  }

  @Override
  public void close() {
    built.values().forEach(Screen::close);
  }

  private Screen build(ScreenId id) {
    return switch (id) {
      case EXPLORE -> new ExploreScreen(session);

      case LEARN -> new LearnScreen(session);

      case HARDWARE -> new HardwareScreen(session.model());

      case REGIMES -> new RegimesScreen(session);

      case RECURSIVE -> new RecursiveScreen(session);

      case FIGURES -> new FiguresScreen(session);
    };
  }
}
