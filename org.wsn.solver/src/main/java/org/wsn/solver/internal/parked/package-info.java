/** The lifetime model of a sink that parks: forwarding trees, and the LP of the stays. */
@NullMarked
package org.wsn.solver.internal.parked;

import org.jspecify.annotations.NullMarked;
