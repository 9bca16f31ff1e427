/** What the pictures of the spins need, and users are not promised. */
@NullMarked
package org.groverscope.scenario.spins.internal;

import org.jspecify.annotations.NullMarked;
