package org.groverscope.app.view.shell;

import java.util.EnumMap;
import java.util.List;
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
import org.groverscope.slide.Document;
import org.groverscope.slide.ScreenId;
import org.groverscope.slide.Slide;

/** The window's screens, each built when it is first shown, and the pictures that they show. */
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
    return session.model().screenProperty().get();
  }

  Screen current() {
    return get(currentId());
  }

  /** Whether a screen shows Explore's picture, and not one of its own. */
  boolean isShared(ScreenId id) {
    return get(id).model().equals(session.model());
  }

  Slide picture() {
    return current().picture(currentId());
  }

  /** Goes to a picture's screen, and shows it there. */
  void show(Slide slide) {
    session.model().show(slide.screen());
    current().show(slide);
  }

  /** The picture on show and, where that is a screen's own, Explore's beneath it. */
  Document document(List<Slide> slides) {
    Slide shown = picture();
    boolean whole = isShared(currentId()) && shown.scenario().equals(session.model().scenario());
    return new Document(shown, whole ? Optional.empty() : Optional.of(session.picture()), slides);
  }

  void show(Document document) {
    document.explored().ifPresent(session::show);
    show(document.shown());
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
