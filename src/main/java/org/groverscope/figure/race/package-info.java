/** The search that does not know N_A, round by round, beside a guesser. */
@NullMarked
package org.groverscope.figure.race;

import org.jspecify.annotations.NullMarked;
