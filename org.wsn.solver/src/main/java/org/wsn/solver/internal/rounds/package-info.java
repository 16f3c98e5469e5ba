/** The lifetime model of rounds: the flow network, and two ways to route over it. */
@NullMarked
package org.wsn.solver.internal.rounds;

import org.jspecify.annotations.NullMarked;
