/** What a user has made, and the results that its pictures need. */
@NullMarked
package org.groverscope.slide;

import org.jspecify.annotations.NullMarked;
