/** One problem's results against one setting, or two. */
@NullMarked
package org.groverscope.scenario.scan;

import org.jspecify.annotations.NullMarked;
