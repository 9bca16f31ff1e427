/** The sheet that a figure is exported on: its size, type and colours. */
@NullMarked
package org.groverscope.io.export.page;

import org.jspecify.annotations.NullMarked;
