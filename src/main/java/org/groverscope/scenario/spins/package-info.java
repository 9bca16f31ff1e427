/**
 * The spins behind the oracle: the ancilla's echo, one query in time, and a cycle in the
 * laboratory.
 */
@NullMarked
package org.groverscope.scenario.spins;

import org.jspecify.annotations.NullMarked;
