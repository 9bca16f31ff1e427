package org.groverscope.app.view.kit.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.groverscope.app.model.AppModel;
import org.groverscope.figure.Figure;
import org.groverscope.figure.chart.Viewports;
import org.groverscope.figure.chart.ZoomedFigure;
import org.groverscope.slide.Slide;

/** Makes the zoom of a screen's views part of its picture, in files, slides and exports. */
public final class ScreenZooms {
  private final AppModel model;
  private final List<FigureView> views = new ArrayList<>();

  public ScreenZooms(AppModel model) {
    this.model = model;
  }

  /** Keeps a view's zoom among the screen's choices, under a name that files will hold. */
  public FigureView keep(String name, FigureView view) {
    String key = Slide.ZOOM_PREFIX + name;
    views.add(view);
    model.keep(
        view.viewportsProperty(),
        zooms -> Map.of(key, zooms.text()),
        texts -> Viewports.parse(texts.getOrDefault(key, "")));
    return view;
  }

  /** A figure of the whole screen, with its charts zoomed as they are in the views. */
  public Figure applyTo(Figure whole) {
    return ZoomedFigure.like(
        whole, views.stream().flatMap(view -> view.charts().stream()).toList());
  }
}
