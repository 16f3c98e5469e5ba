/** Why a mission has no tour, and which values would admit one. */
@NullMarked
package org.wsn.solver.internal.explain;

import org.jspecify.annotations.NullMarked;
