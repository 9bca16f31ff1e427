/** The Hardware screen: from a laboratory's constants to the search that it could run. */
@NullMarked
package org.groverscope.app.view.hardware;

import org.jspecify.annotations.NullMarked;
