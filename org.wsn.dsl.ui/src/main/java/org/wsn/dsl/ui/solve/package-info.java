/** Solving in the background. */
@NullMarked
package org.wsn.dsl.ui.solve;

import org.jspecify.annotations.NullMarked;
