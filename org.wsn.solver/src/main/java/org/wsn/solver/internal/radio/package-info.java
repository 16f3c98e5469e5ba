/** Who hears whom, and what a bit on a hop costs. */
@NullMarked
package org.wsn.solver.internal.radio;

import org.jspecify.annotations.NullMarked;
