package org.wsn.solver.internal.rounds;

import java.util.Optional;

/**
 * The flows for some stops.
 *
 * @param progress where the {@link Router} was, if they are its flows and may still get better
 */
record Routes(Flows flows, Optional<Router.Progress> progress) {
    /** Those of the LP, which are the best. */
    Routes(Flows flows) {
        this(flows, Optional.empty());
    }
}
