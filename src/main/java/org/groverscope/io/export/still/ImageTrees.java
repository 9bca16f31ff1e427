package org.groverscope.io.export.still;

import java.util.Map;
import javax.imageio.metadata.IIOMetadataNode;

/** Builds the trees in which Image I/O takes a picture's metadata. */
public final class ImageTrees {
  private ImageTrees() {}

  /** Adds a child, and returns it. */
  public static IIOMetadataNode add(
      IIOMetadataNode parent, String name, Map<String, String> attributes) {
    IIOMetadataNode child = new IIOMetadataNode(name);
    attributes.forEach(child::setAttribute);
    parent.appendChild(child);
    return child;
  }
}
