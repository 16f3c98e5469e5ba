package org.wsn.formats.export.solvers;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Unit;
import org.wsn.dsl.wording.Blame;
import org.wsn.solver.Formulations;
import org.wsn.solver.Solver;
import org.wsn.solver.milp.Column;
import org.wsn.solver.milp.Matrices;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.milp.Row;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;

/**
 * A complete mixed-integer program of a mission, with stays in the unit that suits their size.
 *
 * @param unit s, h or d
 * @param listsLoops whether the loop rows are the paper's list; otherwise a flow takes their place
 */
public record Program(Matrices matrices, String unit, boolean listsLoops) {
    /** The paper's matrices; with a flow where there are too many loops to list. */
    public static Program paper(Problem problem) throws InputException {
        String unit = unit(problem);
        try {
            return new Program(Formulations.withAllLoops(problem, seconds(unit)), unit, true);
        } catch (ModelTooLargeException tooManyLoops) {
            return compact(problem);
        }
    }

    public static Program compact(Problem problem) throws InputException {
        String unit = unit(problem);
        return new Program(Formulations.compact(problem, seconds(unit)), unit, false);
    }

    private static String unit(Problem problem) throws InputException {
        double longest = Formulations.withoutLoops(problem, 1).columns().stream()
                .filter(column -> column.kind() == Column.Kind.STAY || column.kind() == Column.Kind.LIFETIME)
                .mapToDouble(Column::upper)
                .max()
                .orElse(0);
        if (longest == 0
                || (problem.inRounds() && !Solver.infeasibilities(problem).isEmpty())) {
            throw new InputException(
                    (longest == 0 ? "The model would have no variables. " : "The mission has no tour. ")
                            + Solver.infeasibilities(problem).stream()
                                    .map(obstacle -> Blame.describe(problem, obstacle))
                                    .collect(joining(" ")));
        }
        return longest >= 86_400 ? "d" : longest >= 3600 ? "h" : "s";
    }

    private static double seconds(String unit) {
        return Unit.parse(unit).orElseThrow().factor();
    }

    /** Its size and units in one line. */
    public String summary() {
        return matrices.rows().size() + " rows, " + matrices.columns().size() + " columns, " + matrices.entries()
                + " entries; " + (inRounds() ? "times" : "stays") + " in " + unitName() + ". "
                + (listsLoops
                        ? "Every loop that fits in maxTour has a row."
                        : "A flow g_i_j from the base takes the place of the list of loops.");
    }

    private boolean inRounds() {
        return matrices.columns().stream().anyMatch(column -> column.kind() == Column.Kind.LIFETIME);
    }

    private boolean wantsALifetime() {
        return matrices.rows().stream().anyMatch(row -> row.kind() == Row.Kind.LIFETIME);
    }

    private String unitName() {
        return unit.equals("d") ? "days" : unit.equals("h") ? "hours" : "seconds";
    }

    public List<String> comments(String title, Network network) {
        List<String> lines = new ArrayList<>(List.of(
                "Mobile-sink tour of " + Names.show(title) + ". The objective "
                        + (wantsALifetime()
                                ? "row, named lifetime, holds the negated length in metres"
                                : "is the lifetime in " + unitName())
                        + ".",
                summary(),
                "x_i_j: the sink drives from i to j. y_i: it stops at i. " + (inRounds() ? "" : "t_i: its stay there. ")
                        + "0 is the base."));
        if (inRounds()) {
            lines.add(
                    "f_a_b, u_a_i: all that a sends to b, or uploads at i, as the time in which the network makes as much. A life of 0 means no tour.");
        }
        IntStream.range(0, network.places())
                .forEach(j ->
                        lines.add((j + 1) + " is " + Names.show(network.place(j).name())));
        return lines;
    }
}
