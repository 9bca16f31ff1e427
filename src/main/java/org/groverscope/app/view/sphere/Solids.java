package org.groverscope.app.view.sphere;

import java.util.List;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.PointLight;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.Cylinder;
import javafx.scene.shape.Mesh;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Transform;
import javafx.scene.transform.Translate;
import org.fxyz3d.shapes.primitives.ConeMesh;
import org.fxyz3d.shapes.primitives.OctahedronMesh;
import org.fxyz3d.shapes.primitives.SpheroidMesh;
import org.groverscope.figure.Ink;
import org.groverscope.figure.Shade;
import org.groverscope.figure.Style;
import org.groverscope.figure.sphere.Mark;
import org.groverscope.figure.sphere.Projection;
import org.groverscope.figure.sphere.Shading;
import org.groverscope.figure.sphere.Vec3;

/** The lit solids of the 3D sphere. What is translucent comes last, or it would hide the rest. */
final class Solids extends Group {
  /** How far behind the sphere, in radii, its tinted body stands: clear of every mark. */
  static final double BACKDROP = 2.5;

  /** Far to the upper left. A directional light would do, but JavaFX scales it with each solid. */
  private static final Vec3 LAMP = new Vec3(-0.42, -0.5, -0.76).times(1e5);

  private static final double GLASS_OPACITY = 0.035;

  private final Mesh ball = outward(new SpheroidMesh(96, 1, 1));
  private final Mesh bead = outward(new SpheroidMesh(16, 1, 1));
  private final Mesh diamond = outward(new OctahedronMesh(1, 2));
  private final Mesh cone = new ConeMesh(32, Mark.Head.FLARE, 1).getMesh();
  private final MeshView body = new MeshView(ball);
  private final MeshView glass = new MeshView(ball);
  private final Cylinder equator = new Cylinder(1, 1e-4, 96);
  private final AmbientLight shadow = new AmbientLight();
  private final PointLight highlight = lamp(Color.WHITE);
  private final Group marks = new Group();
  private Materials materials = new Materials(Style.SCREEN);
  private List<?> dressedIn = List.of();
  private int used;

  Solids() {
    body.setMaterial(new PhongMaterial(Color.WHITE));
    // The body has lights of its own, which give it exactly the projection's two tints.
    shadow.getScope().add(body);
    highlight.getScope().add(body);

    AmbientLight fill = new AmbientLight(Color.gray(0.74));
    PointLight key = lamp(Color.gray(0.32));
    fill.getExclusionScope().add(body);
    key.getExclusionScope().add(body);
    getChildren().addAll(shadow, highlight, fill, key, body, marks, equator, glass);
  }

  void show(SolidPicture plan) {
    dress(plan.request().style(), plan.request().figure().scene().tint());
    Vec3 centre = plan.place(Vec3.ZERO);
    body.getTransforms()
        .setAll(at(centre.plus(Vec3.Z.times(BACKDROP * plan.radius()))), by(plan.radius()));
    glass.getTransforms().setAll(at(centre), by(plan.radius()));
    equator
        .getTransforms()
        .setAll(at(centre), along(plan.place(Vec3.Z).minus(centre)), by(plan.radius()));
    used = 0;
    addMarks(plan, true);
    addMarks(plan, false);
    marks.getChildren().remove(used, marks.getChildren().size());
  }

  private void addMarks(SolidPicture plan, boolean opaque) {
    Projection projection = plan.layout().projection();
    for (Mark mark : plan.layout().marks()) {
      if (mark instanceof Mark.Dot dot
          && dot.glyph() != Mark.Glyph.RING
          && (dot.opacity() == 1) == opaque) {
        boolean round = dot.glyph() == Mark.Glyph.DISC;
        add(
            round ? bead : diamond,
            materials.plain(dot.ink(), dot.opacity(), projection.nearness(dot.at())),
            at(plan.place(dot.at())),
            by((round ? 1.1 : 1.45) * plan.size(dot)),
            new Translate(0, round ? 0 : -1, 0));
      } else if (mark instanceof Mark.Head head && opaque) {
        // FXyz's cone has its tip at the origin, and opens towards +y.
        Vec3 back = plan.place(head.base()).minus(plan.place(head.tip()));
        if (back.length() > 0.5) {
          add(
              cone,
              materials.plain(head.ink(), 1, projection.nearness(head.base()) / 2),
              at(plan.place(head.tip())),
              along(back),
              by(back.length()));
        }
      }
    }
    plan.lines()
        .forEach(
            (pen, mesh) -> {
              if ((pen.opacity() == 1) == opaque && mesh.getFaces().size() > 0) {
                add(mesh, materials.graded(pen.ink(), pen.opacity()));
              }
            });
  }

  /** The views of the picture before are used again. */
  private void add(Mesh mesh, PhongMaterial material, Transform... transforms) {
    if (used == marks.getChildren().size()) {
      marks.getChildren().add(new MeshView());
    }
    MeshView view = (MeshView) marks.getChildren().get(used++);
    view.setMesh(mesh);
    view.setMaterial(material);
    view.getTransforms().setAll(transforms);
  }

  private void dress(Style style, Shade tint) {
    if (dressedIn.equals(List.of(style, tint))) {
      return;
    }
    dressedIn = List.of(style, tint);
    materials = new Materials(style);
    Color dark = Materials.color(Shading.glass(0, tint, style));
    Color lit = Materials.color(Shading.glass(1, tint, style));
    shadow.setColor(dark);
    highlight.setColor(
        Color.color(
            lit.getRed() - dark.getRed(),
            lit.getGreen() - dark.getGreen(),
            lit.getBlue() - dark.getBlue()));
    equator.setMaterial(new PhongMaterial(Materials.premultiplied(style.color(tint, 0.06))));
    PhongMaterial sheen =
        new PhongMaterial(Materials.premultiplied(style.color(Ink.BACKGROUND, GLASS_OPACITY)));
    sheen.setSpecularColor(Color.gray(0.07));
    sheen.setSpecularPower(14);
    glass.setMaterial(sheen);
  }

  private static PointLight lamp(Color colour) {
    PointLight lamp = new PointLight(colour);
    lamp.getTransforms().add(at(LAMP));
    return lamp;
  }

  /** FXyz winds these solids inside out, so that they would be lit from the wrong side. */
  private static Mesh outward(MeshView solid) {
    TriangleMesh mesh = (TriangleMesh) solid.getMesh();
    int[] faces = mesh.getFaces().toArray(null);
    int corner = mesh.getFaceElementSize() / 3;
    for (int face = 0; face < faces.length; face += 3 * corner) {
      mesh.getFaces().set(face, faces, face + corner, corner);
      mesh.getFaces().set(face + corner, faces, face, corner);
    }
    return mesh;
  }

  private static Transform at(Vec3 place) {
    return new Translate(place.x(), place.y(), place.z());
  }

  private static Transform by(double size) {
    return new Scale(size, size, size);
  }

  /** Turns +y to a direction. */
  private static Transform along(Vec3 direction) {
    Vec3 axis = Vec3.Y.cross(direction).unitOr(Vec3.X);
    return new Rotate(
        Math.toDegrees(Vec3.Y.angle(direction)), new Point3D(axis.x(), axis.y(), axis.z()));
  }
}
