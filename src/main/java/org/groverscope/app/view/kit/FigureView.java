package org.groverscope.app.view.kit;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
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
import org.groverscope.figure.chart.Viewport;
import org.jspecify.annotations.Nullable;

/**
 * Shows a figure, built and drawn off the FX thread. While one picture is being drawn, only the
 * newest request waits; nothing is drawn while the view is out of the window.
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
      Viewport viewport) {}

  public FigureView(Appearance appearance) {
    getStyleClass().add("figure-view");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setFocusTraversable(true);
    setMinSize(0, 0);
    picture.setManaged(false);
    picture.setSmooth(false);
    getChildren().addAll(picture, new Crosshairs(this).layer());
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

  /** The figure that is on screen. */
  public Optional<Figure> figure() {
    return figure.get();
  }

  public ReadOnlyObjectProperty<Optional<Figure>> figureProperty() {
    return figure.getReadOnlyProperty();
  }

  /** The zoom, which the user's gestures set, and which applies to whatever chart is shown. */
  public ObjectProperty<Viewport> viewportProperty() {
    return viewport;
  }

  /** Where figures are drawn, for finding what lies under the pointer. */
  public Rectangle2D area() {
    return new Rectangle2D.Double(0, 0, getWidth(), getHeight());
  }

  public Style figureStyle() {
    return figureStyle.get();
  }

  /** Reports the place in a chart's data that is clicked, or dragged over. */
  public FigureView seeking(Consumer<Chart.Point> action) {
    EventHandler<MouseEvent> seek =
        event -> {
          if (event.isPrimaryButtonDown()) {
            dataAt(event).ifPresent(action);
          }
        };
    setOnMousePressed(seek);
    setOnMouseDragged(seek);
    setCursor(Cursor.HAND);
    return this;
  }

  /** The data under the pointer, if the figure is a chart. */
  public Optional<Chart.Point> dataAt(MouseEvent event) {
    return figure()
        .filter(Chart.class::isInstance)
        .map(Chart.class::cast)
        .map(chart -> chart.dataAt(event.getX(), event.getY(), area(), figureStyle()));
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
    return figureStyle().em(PREFERRED_EMS);
  }

  @Override
  protected double computePrefHeight(double width) {
    return figureStyle().em(PREFERRED_EMS / 2);
  }

  private Optional<Request> outstanding() {
    if (source == null || getScene() == null || getWidth() < 1 || getHeight() < 1) {
      return Optional.empty();
    }
    Request wanted =
        new Request(
            source, getWidth(), getHeight(), pixelScale.get(), figureStyle(), viewport.get());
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
            Figure whole = request.source().get();
            Figure built = whole instanceof Chart chart ? chart.within(request.viewport()) : whole;
            BufferedImage image = paint(built, request, spare);
            String description = built.description();
            Platform.runLater(
                () -> {
                  present(image);
                  setAccessibleText(description);
                  figure.set(Optional.of(built));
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

  private static BufferedImage paint(
      Figure figure, Request request, @Nullable BufferedImage spare) {
    int width = Raster.pixels(request.width(), request.scale());
    int height = Raster.pixels(request.height(), request.scale());
    BufferedImage image =
        spare != null && spare.getWidth() == width && spare.getHeight() == height
            ? spare
            : new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    Raster.paint(
        figure, image, request.width(), request.height(), request.scale(), request.style());
    return image;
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
