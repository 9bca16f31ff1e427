package org.groverscope.app.view.shell;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.groverscope.app.control.Session;
import org.groverscope.app.view.Screen;
import org.groverscope.app.view.explore.ExploreScreen;
import org.groverscope.app.view.figures.FiguresScreen;
import org.groverscope.app.view.hardware.HardwareScreen;
import org.groverscope.app.view.learn.LearnScreen;
import org.groverscope.app.view.recursive.RecursiveScreen;
import org.groverscope.app.view.regimes.RegimesScreen;
import org.groverscope.app.view.spins.SpinsScreen;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;

/** The window's screens, each built when it is first shown. */
final class Screens implements AutoCloseable {
  private final Session session;
  private final Map<ScreenId, Screen> built = new EnumMap<>(ScreenId.class);

  /** The session is Explore's, which some other screens share. */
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

  ScreenId currentId() {
    return session.model().document().screen();
  }

  Screen current() {
    return get(currentId());
  }

  /** The picture on show, which in a lesson is the step's. */
  Slide picture() {
    Optional<Slide> lesson =
        current() instanceof LearnScreen learn ? learn.picture() : Optional.empty();
    return lesson.orElseGet(session.model().document()::shown).withoutWords();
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
      case SPINS -> new SpinsScreen(session);
      case LEARN -> new LearnScreen(session);
      case HARDWARE -> new HardwareScreen(session);
      case REGIMES -> new RegimesScreen(session);
      case RECURSIVE -> new RecursiveScreen(session);
      case FIGURES -> new FiguresScreen(session);
    };
  }
}
