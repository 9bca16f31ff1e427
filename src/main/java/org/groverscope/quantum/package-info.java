/**
 * Oracles, diffusions, stepping and frames. The classes that are not public share members with the
 * released ones, and so stand beside them, in four groups.
 *
 * <ul>
 *   <li>One cycle's operators: {@code Circuit} and the classes named after it, on a {@code Basis}.
 *   <li>Ways through a whole run: {@code Evolution} and the classes named after it.
 *   <li>The recursive algorithm: the classes named after layers and rows.
 *   <li>What a {@link Frame} shows: {@code Replay}, {@code Bins}, {@code CloseUps} and {@code
 *       Measurement}.
 * </ul>
 */
@NullMarked
package org.groverscope.quantum;

import org.jspecify.annotations.NullMarked;
