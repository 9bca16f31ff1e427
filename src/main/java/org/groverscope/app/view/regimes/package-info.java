/** The Regimes screen: maps of ensembles, their cuts, and the classical methods. */
@NullMarked
package org.groverscope.app.view.regimes;

import org.jspecify.annotations.NullMarked;
