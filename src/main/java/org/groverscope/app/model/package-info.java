/** The window's observable state. Writable properties stay private. */
@NullMarked
package org.groverscope.app.model;

import org.jspecify.annotations.NullMarked;
