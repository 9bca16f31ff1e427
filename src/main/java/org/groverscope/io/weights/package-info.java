/** Reads weights from text and files as people and spreadsheets write them. */
@NullMarked
package org.groverscope.io.weights;

import org.jspecify.annotations.NullMarked;
