package org.wsn.tests.benchmark;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wsn.solver.Formulations;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.milp.Column;
import org.wsn.solver.milp.Matrices;
import org.wsn.solver.milp.Row;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/**
 * The compact model that SCIP and HiGHS get. It has our preprocessing and scaling, rows against loops of two, and a
 * flow of the metres driven so far, bounded on each leg by the shortest ways from and to the base. That flow would let
 * loops of no length through, so sensors must not share a position.
 */
final class PeerModel {
    private final MPSolver solver;
    private final Matrices matrices;
    private final List<MPVariable> variables = new ArrayList<>();

    private record Leg(int from, int to, double metres, MPVariable driven) {}

    private PeerModel(MPSolver solver, Matrices matrices) {
        this.solver = solver;
        this.matrices = matrices;
    }

    /** Only the solver's own time is counted, not that of building the model. */
    static Result solve(String peer, Problem problem, SolveOptions options) {
        double unit = Formulations.withoutLoops(problem, 1).columns().stream()
                .mapToDouble(Column::upper)
                .max()
                .orElseThrow();
        MPSolver solver = MPSolver.createSolver(peer);
        PeerModel model = new PeerModel(solver, Formulations.withoutLoops(problem, unit));
        model.addMatrices();
        model.addFlow(problem.mission().maxTour() + Point.SLACK);
        solver.setTimeLimit(options.timeLimit().toMillis());
        solver.setNumThreads(options.threads());
        if (peer.equals("HIGHS")) {
            solver.setSolverSpecificParametersAsString("output_flag=false\nmip_rel_gap=" + options.gap());
        }
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, options.gap());
        long start = System.nanoTime();
        MPSolver.ResultStatus status = run(solver, parameters);
        double seconds = Benchmark.secondsSince(start);
        Result result =
                switch (status) {
                    case OPTIMAL ->
                        new Result(
                                true,
                                seconds,
                                solver.objective().value() * unit,
                                solver.objective().value() * unit);
                    case FEASIBLE ->
                        new Result(
                                false,
                                seconds,
                                solver.objective().value() * unit,
                                solver.objective().bestBound() * unit);
                    case INFEASIBLE -> new Result(true, seconds, 0, 0);
                    default -> new Result(false, seconds, 0, Double.POSITIVE_INFINITY);
                };
        solver.delete();
        if (!result.proven() && seconds < 0.9 * options.timeLimit().toSeconds()) {
            throw new IllegalStateException(
                    peer + " gave up early with " + status + ", which must not count as a time-out");
        }
        return result;
    }

    private static MPSolver.ResultStatus run(MPSolver solver, MPSolverParameters parameters) {
        try {
            return solver.solve(parameters);
        } catch (IllegalArgumentException unknownStatus) {
            // At its time limit HiGHS returns no tour or bound, and a status that the Java binding lacks.
            return MPSolver.ResultStatus.NOT_SOLVED;
        }
    }

    private void addMatrices() {
        for (Column column : matrices.columns()) {
            MPVariable variable = solver.makeVar(0, column.upper(), column.binary(), column.name());
            solver.objective().setCoefficient(variable, column.objective());
            variables.add(variable);
        }
        solver.objective().setMaximization();
        for (Row row : matrices.rows()) {
            MPConstraint constraint = solver.makeConstraint(
                    row.relation() == Row.Relation.AT_MOST ? -MPSolver.infinity() : row.rightHandSide(),
                    row.relation() == Row.Relation.AT_LEAST ? MPSolver.infinity() : row.rightHandSide());
            row.terms().forEach(term -> constraint.setCoefficient(variables.get(term.column()), term.factor()));
        }
    }

    private void addFlow(double maxTour) {
        List<Leg> legs = matrices.rows().stream()
                .filter(row -> row.kind() == Row.Kind.LENGTH)
                .flatMap(row -> row.terms().stream())
                .map(term -> {
                    String[] ends = matrices.columns().get(term.column()).name().split("_");
                    return new Leg(
                            Integer.parseInt(ends[1]),
                            Integer.parseInt(ends[2]),
                            term.factor(),
                            variables.get(term.column()));
                })
                .toList();
        Map<Integer, Double> home = distancesFromBase(legs);
        Map<Integer, MPConstraint> balance = new HashMap<>();
        home.keySet().stream()
                .filter(site -> site != 0)
                .forEach(site -> balance.put(site, solver.makeConstraint(0, 0)));
        for (Leg leg : legs) {
            MPVariable arrival = solver.makeNumVar(0, maxTour, "");
            atMost(leg.driven, home.get(leg.from) + leg.metres, arrival, 1);
            atMost(arrival, 1, leg.driven, leg.from == 0 ? leg.metres : maxTour - home.get(leg.to));
            if (leg.from != 0) {
                balance.get(leg.from).setCoefficient(arrival, 1);
                balance.get(leg.from).setCoefficient(leg.driven, -leg.metres);
            }
            if (leg.to != 0) {
                balance.get(leg.to).setCoefficient(arrival, -1);
            }
            MPVariable back = solver.lookupVariableOrNull("x_" + leg.to + "_" + leg.from);
            if (leg.from != 0 && leg.to != 0 && back != null) {
                atMost(leg.driven, 1, solver.lookupVariableOrNull("y_" + leg.from), 1)
                        .setCoefficient(back, 1);
            }
        }
    }

    private MPConstraint atMost(MPVariable left, double leftFactor, MPVariable right, double rightFactor) {
        MPConstraint row = solver.makeConstraint(-MPSolver.infinity(), 0);
        row.setCoefficient(left, leftFactor);
        row.setCoefficient(right, -rightFactor);
        return row;
    }

    private static Map<Integer, Double> distancesFromBase(List<Leg> legs) {
        Map<Integer, Double> metres = new HashMap<>(Map.of(0, 0.0));
        for (int round = 0; round < metres.size(); round++) {
            legs.stream()
                    .filter(leg -> metres.containsKey(leg.from))
                    .forEach(leg -> metres.merge(leg.to, metres.get(leg.from) + leg.metres, Math::min));
        }
        return metres;
    }
}
