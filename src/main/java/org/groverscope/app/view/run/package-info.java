/** The live views and controls of a session, which several screens share. */
@NullMarked
package org.groverscope.app.view.run;

import org.jspecify.annotations.NullMarked;
