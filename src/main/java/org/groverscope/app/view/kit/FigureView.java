package org.groverscope.app.view.kit;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.EventHandler;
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
import org.groverscope.app.model.Appearance;
import org.groverscope.figure.Figure;
import org.groverscope.figure.Raster;
import org.groverscope.figure.Style;
import org.groverscope.figure.chart.Chart;
import org.groverscope.figure.chart.PlacedChart;
import org.groverscope.figure.chart.Viewport;
import org.groverscope.figure.chart.ZoomedFigure;
import org.jspecify.annotations.Nullable;

/**
 * Shows a figure, built and drawn off the FX thread. While one picture is being drawn, only the
 * newest request waits; nothing is drawn while the view is out of the window. Every chart in the
 * figure can be zoomed and read, and the type grows with the view.
 */
public final class FigureView extends Region implements Settling {
  private static final double PREFERRED_EMS = 20;
  private static final ExecutorService PAINTERS =
      Executors.newFixedThreadPool(
          Math.min(4, Runtime.getRuntime().availableProcessors()),
          task -> {
            Thread thread = new Thread(task, "groverscope-paint");
            thread.setDaemon(true);
            return thread;
          });

  private final ObjectProperty<Style> figureStyle = new SimpleObjectProperty<>(Style.SCREEN);
  private final DoubleProperty pixelScale = new SimpleDoubleProperty(1);
  private final ReadOnlyObjectWrapper<Optional<Figure>> figure =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.WHOLE);
  private final ImageView picture = new ImageView();
  private final ChartGestures gestures;

  /** The zooms of the charts after the first, in a figure that has several. */
  private final Map<Integer, Viewport> laterViewports = new HashMap<>();

  private List<PlacedChart> charts = List.of();
  private Optional<Figure> unzoomed = Optional.empty();
  private Optional<Style> drawnStyle = Optional.empty();
  private @Nullable Supplier<? extends Figure> source;
  private @Nullable Request drawn;
  private @Nullable BufferedImage sheet;
  private @Nullable PixelBuffer<IntBuffer> pixels;
  private boolean painting;

  private record Request(
      Supplier<? extends Figure> source,
      double width,
      double height,
      double scale,
      Style style,
      Map<Integer, Viewport> viewports) {}

  private record Picture(
      Figure source,
      Figure figure,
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
    figureStyle.bind(appearance.styleProperty());
    pixelScale.bind(
        sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0));
    figureStyle.addListener((property, before, after) -> refresh());
    viewport.addListener((property, before, after) -> refresh());
    pixelScale.addListener((property, before, after) -> refresh());
    sceneProperty().addListener((property, before, after) -> requestLayout());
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

  /** The zoom of the figure's first chart, which the user's gestures set. */
  public ObjectProperty<Viewport> viewportProperty() {
    return viewport;
  }

  public void resetZoom() {
    laterViewports.clear();
    viewport.set(Viewport.WHOLE);
    refresh();
  }

  /** The charts on screen, in the order in which the figure draws them. */
  public List<PlacedChart> charts() {
    return charts;
  }

  /** Whether the figure on screen is this one, zoomed or not. */
  public boolean isShowing(Figure wanted) {
    return unzoomed.filter(wanted::equals).isPresent();
  }

  /** For a view whose owner says what lies under the pointer. */
  public FigureView withoutReadings() {
    gestures.stopReading();
    return this;
  }

  Viewport viewport(int chart) {
    return chart == 0 ? viewport.get() : laterViewports.getOrDefault(chart, Viewport.WHOLE);
  }

  void setViewport(int chart, Viewport next) {
    if (chart == 0) {
      viewport.set(next);
    } else {
      laterViewports.put(chart, next);
      refresh();
    }
  }

  /** Where figures are drawn, for finding what lies under the pointer. */
  public Rectangle2D area() {
    return new Rectangle2D.Double(0, 0, getWidth(), getHeight());
  }

  /** The style that the figure on screen was drawn in. */
  public Style figureStyle() {
    return drawnStyle.orElseGet(figureStyle::get);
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

  /** The data of the first chart under the pointer, if the figure has one. */
  public Optional<Chart.Point> dataAt(MouseEvent event) {
    return charts.stream().findFirst().map(chart -> chart.dataAt(event.getX(), event.getY()));
  }

  @Override
  public boolean isAtRest() {
    return !painting && outstanding().isEmpty();
  }

  @Override
  protected void layoutChildren() {
    picture.setFitWidth(getWidth());
    picture.setFitHeight(getHeight());
    refresh();
  }

  @Override
  protected double computePrefWidth(double height) {
    return figureStyle.get().em(PREFERRED_EMS);
  }

  @Override
  protected double computePrefHeight(double width) {
    return figureStyle.get().em(PREFERRED_EMS / 2);
  }

  private Optional<Request> outstanding() {
    if (source == null || getScene() == null || getWidth() < 1 || getHeight() < 1) {
      return Optional.empty();
    }
    Map<Integer, Viewport> viewports = new HashMap<>(laterViewports);
    viewports.put(0, viewport.get());
    viewports.values().removeIf(Viewport::isWhole);
    Request wanted =
        new Request(
            source, getWidth(), getHeight(), pixelScale.get(), figureStyle.get(), viewports);
    return wanted.equals(drawn) ? Optional.empty() : Optional.of(wanted);
  }

  private void refresh() {
    if (!painting) {
      outstanding().ifPresent(this::start);
    }
  }

  private void start(Request request) {
    painting = true;
    BufferedImage spare = sheet;
    PAINTERS.execute(
        () -> {
          try {
            Picture painted = paint(request, spare);
            Platform.runLater(
                () -> {
                  present(painted, request);
                  finish(request);
                });
          } catch (RuntimeException | Error failure) {
            Platform.runLater(
                () -> {
                  finish(request);
                  throw failure;
                });
          }
        });
  }

  private static Picture paint(Request request, @Nullable BufferedImage spare) {
    Figure whole = request.source().get();
    Figure drawing =
        whole instanceof Chart ? ZoomedFigure.of(whole, request.viewports(), List.of()) : whole;
    Style style = TypeSize.grown(request.style(), request.width(), request.height(), whole);
    int width = Raster.pixels(request.width(), request.scale());
    int height = Raster.pixels(request.height(), request.scale());
    BufferedImage image =
        spare != null && spare.getWidth() == width && spare.getHeight() == height
            ? spare
            : new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    List<PlacedChart> charts = new ArrayList<>();
    Figure watched = new ZoomedFigure(drawing, request.viewports(), List.of(), charts::add);
    Raster.paint(watched, image, request.width(), request.height(), request.scale(), style);
    Figure zoomed = ZoomedFigure.of(drawing, request.viewports(), charts);
    return new Picture(whole, zoomed, style, List.copyOf(charts), zoomed.description(), image);
  }

  private void present(Picture next, Request request) {
    List<PlacedChart> before = charts;
    present(next.image());
    charts = next.source().isWide() ? List.of() : next.charts();
    unzoomed = Optional.of(next.source());
    drawnStyle = Optional.of(next.style());
    setAccessibleText(next.description());
    figure.set(Optional.of(next.figure()));
    // A zoom that was left over from a chart of other quantities would mean nothing on this one.
    for (int i = 0; i < Math.min(before.size(), charts.size()); i++) {
      boolean leftOver = drawn != null && viewport(i).equals(drawn.viewports().get(i));
      if (leftOver
          && viewport(i).equals(request.viewports().get(i))
          && !charts.get(i).hasAxesOf(before.get(i))) {
        setViewport(i, Viewport.WHOLE);
      }
    }
    gestures.refresh();
  }

  private void present(BufferedImage image) {
    int[] colours = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    if (pixels == null || !image.equals(sheet)) {
      pixels =
          new PixelBuffer<>(
              image.getWidth(),
              image.getHeight(),
              IntBuffer.wrap(colours.clone()),
              PixelFormat.getIntArgbPreInstance());
      picture.setImage(new WritableImage(pixels));
      sheet = image;
    } else {
      pixels.updateBuffer(
          buffer -> {
            buffer.getBuffer().put(0, colours);
            return null;
          });
    }
  }

  private void finish(Request request) {
    drawn = request;
    painting = false;
    refresh();
  }
}
