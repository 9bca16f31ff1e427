/** The writers of one picture or table: SVG, PDF, PNG and CSV. */
@NullMarked
package org.groverscope.io.export.still;

import org.jspecify.annotations.NullMarked;
