/** The views of one run at one moment. */
@NullMarked
package org.groverscope.figure.run;

import org.jspecify.annotations.NullMarked;
