/** Searches over many random instances: sweeps, their statistics, and the best settings. */
@NullMarked
package org.groverscope.ensemble;

import org.jspecify.annotations.NullMarked;
