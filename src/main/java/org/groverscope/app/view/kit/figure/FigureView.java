package org.groverscope.app.view.kit.figure;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.groverscope.app.control.Throttle;
import org.groverscope.app.control.Worker;
import org.groverscope.app.model.Appearance;
import org.groverscope.app.view.kit.Settling;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.FigureEdits;
import org.groverscope.figure.chart.PlacedChart;
import org.groverscope.figure.chart.Viewport;
import org.groverscope.figure.chart.Viewports;
import org.groverscope.figure.chart.ZoomedFigure;
import org.jspecify.annotations.Nullable;

/**
 * Shows a figure, built and drawn off the FX thread. While one picture is being drawn, only the
 * newest request waits; nothing is drawn while the view is out of the window. Every chart in the
 * figure can be zoomed and read, and the type grows with the view.
 */
public final class FigureView extends Region implements Settling {
  private static final double PREFERRED_EMS = 20;

  private final ObjectProperty<Style> givenStyle = new SimpleObjectProperty<>(Style.SCREEN);
  private final ObservableValue<FigureEdits> edits = EditRequest.shownAt(this);
  private final DoubleProperty pixelScale = new SimpleDoubleProperty(1);
  private final ReadOnlyObjectWrapper<Optional<Figure>> figure =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObjectProperty<Viewports> viewports = new SimpleObjectProperty<>(Viewports.WHOLE);
  private final ObjectProperty<Viewport> firstViewport = new SimpleObjectProperty<>(Viewport.WHOLE);
  private final ImageView picture = new ImageView();
  private final Worker painter = new Worker("paint");
  private final Throttle throttle =
      new Throttle(painter, () -> outstanding().ifPresent(this::start));
  private final ChartGestures gestures;
  private @Nullable Supplier<? extends Figure> source;
  private @Nullable Request started;
  private Optional<Painting> shown = Optional.empty();
  private @Nullable PixelBuffer<IntBuffer> pixels;

  private record Request(
      Supplier<? extends Figure> source,
      double width,
      double height,
      double scale,
      Style style,
      Viewports viewports,
      FigureEdits edits) {}

  /** What a request came to. The style is the one drawn in, which may have grown. */
  private record Painting(
      Request request,
      Figure whole,
      Figure zoomed,
      Style style,
      List<PlacedChart> charts,
      String description,
      BufferedImage image) {}

  public FigureView(Appearance appearance) {
    getStyleClass().add("figure-view");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setFocusTraversable(true);
    setMinSize(0, 0);
    picture.setManaged(false);
    picture.setSmooth(false);
    gestures = new ChartGestures(this);
    getChildren().addAll(picture, gestures.layer());
    givenStyle.bind(appearance.styleProperty());
    pixelScale.bind(
        sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0));
    givenStyle.subscribe((before, after) -> refresh());
    edits.subscribe((before, after) -> refresh());
    pixelScale.subscribe((before, after) -> refresh());
    firstViewport.subscribe((before, after) -> setViewport(0, after));
    viewports.subscribe(
        (before, after) -> {
          firstViewport.set(after.of(0));
          refresh();
        });
    sceneProperty().subscribe((before, after) -> requestLayout());
  }

  public void show(Figure next) {
    show(() -> next);
  }

  /** Shows what the supplier builds. It runs on another thread, so it must read only immutables. */
  public void show(Supplier<? extends Figure> next) {
    source = next;
    refresh();
  }

  /** The figure that is on screen, with its zoom. */
  public Optional<Figure> figure() {
    return figure.get();
  }

  public ReadOnlyObjectProperty<Optional<Figure>> figureProperty() {
    return figure.getReadOnlyProperty();
  }

  /** Whether the figure on screen is this one, zoomed or not. */
  public boolean isShowing(Figure wanted) {
    return shown.map(Painting::whole).filter(wanted::equals).isPresent();
  }

  /** The charts on screen, in the order in which the figure draws them. */
  public List<PlacedChart> charts() {
    return shown.map(Painting::charts).orElse(List.of());
  }

  /** The zoom of the figure's first chart, which the user's gestures set. */
  public ObjectProperty<Viewport> viewportProperty() {
    return firstViewport;
  }

  /** The zoom of all its charts. */
  ObjectProperty<Viewports> viewportsProperty() {
    return viewports;
  }

  Viewport viewport(int chart) {
    return viewports.get().of(chart);
  }

  void setViewport(int chart, Viewport next) {
    if (!next.equals(viewport(chart))) {
      viewports.set(viewports.get().with(chart, next));
    }
  }

  /** Where figures are drawn, for finding what lies under the pointer. */
  public Rectangle2D area() {
    return new Rectangle2D.Double(0, 0, getWidth(), getHeight());
  }

  /** The style that the figure on screen was drawn in. */
  public Style figureStyle() {
    return shown.map(Painting::style).orElseGet(givenStyle::get);
  }

  /** For a view whose owner says what lies under the pointer. */
  public FigureView withoutReadings() {
    gestures.stopReading();
    return this;
  }

  /** Reports the place in a chart's data that is clicked, or dragged over, with no key held. */
  public FigureView seeking(Consumer<Chart.Point> action) {
    EventHandler<MouseEvent> seek =
        event -> {
          if (event.isPrimaryButtonDown()) {
            dataAt(event).ifPresent(action);
          }
        };
    gestures.yieldDrag();
    setOnMousePressed(seek);
    setOnMouseDragged(seek);
    setCursor(Cursor.HAND);
    return this;
  }

  /** The place in a chart that lies at a point of the screen. */
  Optional<EditRequest.Spot> spotAt(double screenX, double screenY) {
    Point2D at = screenToLocal(screenX, screenY);
    return charts().stream()
        .filter(chart -> at != null && chart.frame().contains(at.getX(), at.getY()))
        .findFirst()
        .map(chart -> new EditRequest.Spot(chart.chart(), chart.dataAt(at.getX(), at.getY())));
  }

  /** The data of the first chart under the pointer, if the figure has one. */
  public Optional<Chart.Point> dataAt(MouseEvent event) {
    return charts().stream().findFirst().map(chart -> chart.dataAt(event.getX(), event.getY()));
  }

  @Override
  public boolean isAtRest() {
    return !painter.busyProperty().get() && outstanding().isEmpty();
  }

  @Override
  protected void layoutChildren() {
    picture.setFitWidth(getWidth());
    picture.setFitHeight(getHeight());
    refresh();
  }

  @Override
  protected double computePrefWidth(double height) {
    return givenStyle.get().em(PREFERRED_EMS);
  }

  @Override
  protected double computePrefHeight(double width) {
    return givenStyle.get().em(PREFERRED_EMS / 2);
  }

  private Optional<Request> outstanding() {
    if (source == null || getScene() == null || getWidth() < 1 || getHeight() < 1) {
      return Optional.empty();
    }
    Request wanted =
        new Request(
            source,
            getWidth(),
            getHeight(),
            pixelScale.get(),
            givenStyle.get(),
            viewports.get(),
            edits.getValue());
    return wanted.equals(started) ? Optional.empty() : Optional.of(wanted);
  }

  private void refresh() {
    if (outstanding().isPresent()) {
      throttle.follow();
    }
  }

  private void start(Request request) {
    started = request;
    Optional<BufferedImage> spare = shown.map(Painting::image);
    painter.submit(
        job -> paint(request, spare),
        this::present,
        refusal -> {
          throw new IllegalStateException("A figure could not be drawn: " + refusal);
        });
  }

  private static Painting paint(Request request, Optional<BufferedImage> spare) {
    Figure whole = request.source().get();
    Style style = TypeSize.grown(request.style(), request.width(), request.height(), whole);
    int width = Raster.pixels(request.width(), request.scale());
    int height = Raster.pixels(request.height(), request.scale());
    BufferedImage image =
        spare
            .filter(old -> old.getWidth() == width && old.getHeight() == height)
            .orElseGet(() -> new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE));
    List<PlacedChart> charts = new ArrayList<>();
    Raster.paint(
        ZoomedFigure.of(request.edits().on(whole), request.viewports(), charts::add),
        image,
        request.width(),
        request.height(),
        request.scale(),
        style);
    Figure zoomed = ZoomedFigure.like(whole, charts);
    return new Painting(
        request, whole, zoomed, style, List.copyOf(charts), zoomed.description(), image);
  }

  private void present(Painting next) {
    Optional<Painting> before = shown;
    BufferedImage image = next.image();
    int[] colours = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    if (pixels == null
        || pixels.getWidth() != image.getWidth()
        || pixels.getHeight() != image.getHeight()) {
      pixels =
          new PixelBuffer<>(
              image.getWidth(),
              image.getHeight(),
              IntBuffer.wrap(colours.clone()),
              PixelFormat.getIntArgbPreInstance());
      picture.setImage(new WritableImage(pixels));
    } else {
      pixels.updateBuffer(
          buffer -> {
            buffer.getBuffer().put(0, colours);
            return null;
          });
    }
    shown = Optional.of(next);
    setAccessibleText(next.description());
    figure.set(Optional.of(next.zoomed()));
    before.ifPresent(last -> dropLeftOverZooms(last, next));
    gestures.refresh();
  }

  /** A zoom that is left over from a chart of other quantities would mean nothing on this one. */
  private void dropLeftOverZooms(Painting last, Painting next) {
    if (last.request().viewports().equals(viewports.get())
        && next.request().viewports().equals(viewports.get())) {
      for (int i = 0; i < Math.min(last.charts().size(), next.charts().size()); i++) {
        if (!next.charts().get(i).chart().hasAxesOf(last.charts().get(i).chart())) {
          setViewport(i, Viewport.WHOLE);
        }
      }
    }
  }
}
