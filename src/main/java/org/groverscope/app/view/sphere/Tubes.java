package org.groverscope.app.view.sphere;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.groverscope.figure.sphere.Vec3;

/**
 * Lines of one thickness, as a mesh of round tubes. FXyz's PolyLine3D has a fixed flat section, so
 * it all but vanishes where a path runs in that section's plane, as a path round a sphere must.
 *
 * <p>Points are in pixels, with z away from the eye. A vertex's texture coordinate is its nearness.
 */
final class Tubes {
  private static final int SIDES = 8;

  private final double thickness;
  private final double sphereRadius;
  private final DoubleStream.Builder points = DoubleStream.builder();
  private final DoubleStream.Builder normals = DoubleStream.builder();
  private final DoubleStream.Builder shades = DoubleStream.builder();
  private final IntStream.Builder faces = IntStream.builder();
  private int vertices;

  Tubes(double thickness, double sphereRadius) {
    this.thickness = thickness;
    this.sphereRadius = sphereRadius;
  }

  /** Adds a line, broken by a pattern of lengths on and off; an empty pattern leaves it whole. */
  void add(List<Vec3> line, float[] pattern) {
    for (List<Vec3> piece : pattern.length == 0 ? List.of(line) : dashes(line, pattern)) {
      addTube(distinct(piece));
    }
  }

  /** Call it once, after the last line. */
  TriangleMesh mesh() {
    TriangleMesh mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
    mesh.getPoints().setAll(floats(points));
    mesh.getNormals().setAll(floats(normals));
    mesh.getTexCoords().setAll(floats(shades));
    mesh.getFaces().setAll(faces.build().toArray());
    return mesh;
  }

  static List<List<Vec3>> dashes(List<Vec3> line, float[] pattern) {
    List<List<Vec3>> dashes = new ArrayList<>();
    List<Vec3> piece = new ArrayList<>(List.of(line.get(0)));
    boolean on = true;
    double left = pattern[0];
    for (Vec3 next : line) {
      Vec3 at = piece.get(piece.size() - 1);
      while (at.distance(next) > left) {
        at = at.plus(next.minus(at).times(left / at.distance(next)));
        piece.add(at);
        if (on) {
          dashes.add(piece);
        }
        on = !on;
        left = pattern[on ? 0 : 1];
        piece = new ArrayList<>(List.of(at));
      }
      left -= at.distance(next);
      piece.add(next);
    }
    if (on) {
      dashes.add(piece);
    }
    return dashes;
  }

  /** Each ring's first spoke is carried on from the ring before, so the tube does not twist. */
  private void addTube(List<Vec3> line) {
    Vec3 spoke = Vec3.Z;
    for (int i = 0; i < line.size() && line.size() > 1; i++) {
      Vec3 centre = line.get(i);
      Vec3 arriving = centre.minus(line.get(Math.max(0, i - 1))).unitOr(Vec3.ZERO);
      Vec3 leaving = line.get(Math.min(line.size() - 1, i + 1)).minus(centre).unitOr(Vec3.ZERO);
      Vec3 along = arriving.plus(leaving).unitOr(leaving);
      Vec3 side = along.cross(spoke).unitOr(along.cross(Vec3.X).unitOr(Vec3.Y));
      spoke = side.cross(along);
      for (int corner = 0; corner < SIDES; corner++) {
        double angle = 2 * Math.PI * corner / SIDES;
        Vec3 normal = spoke.times(Math.cos(angle)).plus(side.times(Math.sin(angle)));
        put(points, centre.plus(normal.times(thickness / 2)));
        put(normals, normal);
        shades.add(Materials.shade(-centre.z() / sphereRadius)).add(0.5);
        if (i > 0) {
          int here = vertices + corner;
          int beside = vertices + (corner + 1) % SIDES;
          addFace(here - SIDES, beside - SIDES, here);
          addFace(beside - SIDES, beside, here);
        }
      }
      vertices += SIDES;
    }
  }

  private void addFace(int... corners) {
    for (int corner : corners) {
      faces.add(corner).add(corner).add(corner);
    }
  }

  private static List<Vec3> distinct(List<Vec3> line) {
    List<Vec3> kept = new ArrayList<>();
    for (Vec3 point : line) {
      if (kept.isEmpty() || point.distance(kept.get(kept.size() - 1)) > 1e-3) {
        kept.add(point);
      }
    }
    return kept;
  }

  private static void put(DoubleStream.Builder values, Vec3 vector) {
    values.add(vector.x()).add(vector.y()).add(vector.z());
  }

  private static float[] floats(DoubleStream.Builder values) {
    double[] exact = values.build().toArray();
    float[] floats = new float[exact.length];
    for (int i = 0; i < exact.length; i++) {
      floats[i] = (float) exact[i];
    }
    return floats;
  }
}
