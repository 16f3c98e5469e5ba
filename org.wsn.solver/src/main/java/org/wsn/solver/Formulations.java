package org.wsn.solver;

import org.wsn.solver.internal.milp.LoopRows;
import org.wsn.solver.internal.milp.Program;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.milp.Matrices;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.model.Problem;

/**
 * Writes a problem down as a mixed-integer program. Each method takes the seconds in which stays are counted, and
 * throws {@link ModelTooLargeException} past 3 million entries and {@link IllegalArgumentException} if the sink parks
 * and the network is not connected.
 */
public final class Formulations {
    private Formulations() {}

    /** The paper's rows without any loop row, as the lazy method starts. It may have answers that are no tours. */
    public static Matrices withoutLoops(Problem problem, double timeUnit) {
        return program(problem, timeUnit).matrices();
    }

    /** The paper's rows with one for each set of stops that forms a loop within the tour limit, up to 50,000. */
    public static Matrices withAllLoops(Problem problem, double timeUnit) {
        Program program = program(problem, timeUnit);
        LoopRows.addAll(program, Clock.endless());
        return program.matrices();
    }

    /** A complete model of polynomial size, in which a flow from the base takes the place of the loop rows. */
    public static Matrices compact(Problem problem, double timeUnit) {
        Program program = program(problem, timeUnit);
        LoopRows.addFlow(program);
        return program.matrices();
    }

    private static Program program(Problem problem, double timeUnit) {
        return Planner.of(problem).checked().program(timeUnit, Clock.endless());
    }
}
