package org.groverscope.io.export;

import static org.apache.batik.util.SVGConstants.SVG_NAMESPACE_URI;

import java.awt.Color;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.DefaultExtensionHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGPaintDescriptor;
import org.groverscope.figure.Figure;
import org.groverscope.io.CarriedScenario;
import org.groverscope.support.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A figure as SVG: shapes only, so that it needs no font. */
final class Svg {
  private Svg() {}

  static void write(Figure figure, Page page, Metadata about, OutputStream out) throws IOException {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
      document.setXmlStandalone(true);
      document.appendChild(describe(drawing(figure, page, document), about));
      Transformer printer = TransformerFactory.newDefaultInstance().newTransformer();
      printer.setOutputProperty(OutputKeys.INDENT, "yes");
      printer.setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "0");
      printer.transform(new DOMSource(document), new StreamResult(out));
    } catch (ParserConfigurationException | TransformerException failure) {
      throw new IOException(InvalidInputException.reason(failure), failure);
    }
  }

  private static Element drawing(Figure figure, Page page, Document document) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setExtensionHandler(new RadialGradients());
    SVGGraphics2D g = new SVGGraphics2D(context, true);
    page.draw(figure, g);
    Element root = g.getRoot();
    g.dispose();
    String width = context.doubleString(page.width());
    String height = context.doubleString(page.height());
    root.setAttribute("width", width + "pt");
    root.setAttribute("height", height + "pt");
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    return root;
  }

  private static Element describe(Element root, Metadata about) {
    Node first = root.getFirstChild();
    root.insertBefore(child(root, "title"), first).setTextContent(about.title());
    root.insertBefore(child(root, "desc"), first).setTextContent(about.description());
    if (about.scenario().isPresent()) {
      root.insertBefore(child(root, "metadata"), first)
          .appendChild(
              root.getOwnerDocument()
                  .createElementNS(
                      CarriedScenario.ELEMENT.getNamespaceURI(),
                      CarriedScenario.ELEMENT.getLocalPart()))
          .setTextContent(about.scenario().get());
    }
    return root;
  }

  private static Element child(Element parent, String name) {
    return parent.getOwnerDocument().createElementNS(SVG_NAMESPACE_URI, name);
  }

  /** Batik knows no radial gradient, and would paint the sphere's glass black. */
  private static final class RadialGradients extends DefaultExtensionHandler {
    @Override
    public @Nullable SVGPaintDescriptor handlePaint(Paint paint, SVGGeneratorContext context) {
      if (!(paint instanceof RadialGradientPaint radial)) {
        return null;
      }
      String id = context.getIDGenerator().generateID("gradient");
      Element gradient =
          context.getDOMFactory().createElementNS(SVG_NAMESPACE_URI, "radialGradient");
      gradient.setAttribute("id", id);
      gradient.setAttribute("gradientUnits", "userSpaceOnUse");
      gradient.setAttribute("cx", context.doubleString(radial.getCenterPoint().getX()));
      gradient.setAttribute("cy", context.doubleString(radial.getCenterPoint().getY()));
      gradient.setAttribute("r", context.doubleString(radial.getRadius()));
      Color[] colours = radial.getColors();
      for (int i = 0; i < colours.length; i++) {
        Element stop = child(gradient, "stop");
        stop.setAttribute("offset", context.doubleString(radial.getFractions()[i]));
        stop.setAttribute("stop-color", "#%06x".formatted(colours[i].getRGB() & 0xffffff));
        stop.setAttribute("stop-opacity", context.doubleString(colours[i].getAlpha() / 255.0));
        gradient.appendChild(stop);
      }
      return new SVGPaintDescriptor("url(#" + id + ")", "1", gradient);
    }
  }
}
