/** Slides as one web page that plays offline. */
@NullMarked
package org.groverscope.io.export.web;

import org.jspecify.annotations.NullMarked;
