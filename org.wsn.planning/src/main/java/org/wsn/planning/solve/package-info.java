/** Solving a mission, in full or for given stops. */
@NullMarked
package org.wsn.planning.solve;

import org.jspecify.annotations.NullMarked;
