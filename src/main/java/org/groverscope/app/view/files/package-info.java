/** Takes weights from a file or a paste, and asks where they are ambiguous. */
@NullMarked
package org.groverscope.app.view.files;

import org.jspecify.annotations.NullMarked;
