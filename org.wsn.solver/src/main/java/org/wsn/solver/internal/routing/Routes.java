package org.wsn.solver.internal.routing;

import java.util.Optional;
import org.wsn.solver.internal.flow.Flows;
import org.wsn.solver.internal.run.Solution;

/**
 * The flows for some stops.
 *
 * @param progress where the {@link Router} was, if they are its flows and may still get better
 */
public record Routes(Flows flows, Optional<Router.Progress> progress) {
    public static Routes of(Solution found) {
        return ((Routed) found.details()).routes();
    }

    /** Those of the LP, which are the best. */
    public Routes(Flows flows) {
        this(flows, Optional.empty());
    }
}
