/** What a search would achieve on an apparatus, and how to tune it. */
@NullMarked
package org.groverscope.scenario.lab;

import org.jspecify.annotations.NullMarked;
