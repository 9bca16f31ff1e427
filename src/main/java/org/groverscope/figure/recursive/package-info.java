/** The pictures of a recursive run. */
@NullMarked
package org.groverscope.figure.recursive;

import org.jspecify.annotations.NullMarked;
