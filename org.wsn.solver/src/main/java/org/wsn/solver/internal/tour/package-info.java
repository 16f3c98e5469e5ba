/** What the tour search asks of a kind of mission: a {@link org.wsn.solver.internal.tour.LifetimeModel} and its parts. */
@NullMarked
package org.wsn.solver.internal.tour;

import org.jspecify.annotations.NullMarked;
