/** The immutable record of all that a user set, and running it. */
@NullMarked
package org.groverscope.scenario;

import org.jspecify.annotations.NullMarked;
