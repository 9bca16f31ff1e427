/** The fonts that exported files carry. */
@NullMarked
package org.groverscope.io.export.font;

import org.jspecify.annotations.NullMarked;
