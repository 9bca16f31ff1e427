/** What every layer shares: refusals, cancellable jobs, parameters and number notation. */
@NullMarked
package org.groverscope.support;

import org.jspecify.annotations.NullMarked;
