/** Weights, levels of S_z, random instances and classical solvers. */
@NullMarked
package org.groverscope.problem;

import org.jspecify.annotations.NullMarked;
