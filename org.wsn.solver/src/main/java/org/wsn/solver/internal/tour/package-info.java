/**
 * The one tour search: its proofs and its heuristics. It knows a kind of mission only as a {@link
 * org.wsn.solver.internal.tour.LifetimeModel}.
 */
@NullMarked
package org.wsn.solver.internal.tour;

import org.jspecify.annotations.NullMarked;
