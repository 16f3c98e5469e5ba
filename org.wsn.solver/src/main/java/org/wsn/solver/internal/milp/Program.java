package org.wsn.solver.internal.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.internal.sets.Bits;
import org.wsn.solver.internal.travel.Legs;
import org.wsn.solver.milp.Column;
import org.wsn.solver.milp.Matrices;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.milp.Row;
import org.wsn.solver.milp.Row.Kind;
import org.wsn.solver.milp.Row.Relation;
import org.wsn.solver.milp.Row.Term;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Point;

/** The paper's matrices under construction: the tour, which every kind of mission shares. */
public abstract class Program {
    private static final long MAX_ENTRIES = 3_000_000;

    protected final int[] places;
    protected final int candidates;
    final Legs legs;
    final double maxLength;
    final List<Arc> arcs = new ArrayList<>();
    final List<List<Arc>> leaving = new ArrayList<>();
    final List<List<Arc>> entering = new ArrayList<>();
    protected final double timeUnit;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Mission mission;
    private long entries;

    /** A leg in one direction, and its column. */
    record Arc(int from, int to, int column) {}

    /** Makes the columns of the legs and stops. The candidates stand at these places. */
    protected Program(Legs legs, int[] places, double maxLength, Mission mission, double timeUnit) {
        this.mission = mission;
        this.legs = legs;
        this.places = places;
        this.maxLength = maxLength;
        this.timeUnit = timeUnit;
        candidates = places.length;
        addLegs();
        for (int candidate = 0; candidate < candidates; candidate++) {
            column("y_" + label(candidate), Column.Kind.STOP, 0, 1);
        }
    }

    /** Refuses a matrix with too many entries. */
    public static void requireSize(long count) {
        if (count > MAX_ENTRIES) {
            throw new ModelTooLargeException("The MILP would have more than 3 million entries. Lower maxTour so that"
                    + " fewer sensors are in reach, or solve with the search method, which needs no matrices.");
        }
    }

    public Matrices matrices() {
        return new Matrices(columns, rows, timeUnit);
    }

    protected final int stop(int candidate) {
        return arcs.size() + candidate;
    }

    protected final String label(int vertex) {
        return Integer.toString(vertex == candidates ? 0 : places[vertex] + 1);
    }

    final String label(Arc arc) {
        return label(arc.from) + "_" + label(arc.to);
    }

    protected final int column(String name, Column.Kind kind, double objective, double upper) {
        columns.add(new Column(name, kind, objective, upper));
        return columns.size() - 1;
    }

    protected final void row(String name, Kind kind, Stream<Term> terms, Relation relation, double rightHandSide) {
        List<Term> nonZero = terms.filter(term -> term.factor() != 0).toList();
        entries += nonZero.size();
        requireSize(entries);
        rows.add(new Row(name, kind, nonZero, relation, rightHandSide));
    }

    int rowCount() {
        return rows.size();
    }

    static Stream<Term> sum(List<Arc> legs, double factor) {
        return legs.stream().map(arc -> new Term(arc.column, factor));
    }

    protected static Stream<Term> plus(Stream<Term> terms, int column, double factor) {
        return Stream.concat(terms, Stream.of(new Term(column, factor)));
    }

    private void addLegs() {

        double[] home = legs.from(legs.base());
        for (int vertex = 0; vertex <= legs.base(); vertex++) {
            leaving.add(new ArrayList<>());
            entering.add(new ArrayList<>());
        }
        for (int from = 0; from <= legs.base(); from++) {
            for (int to : Bits.list(legs.neighbours(from))) {
                if (home[from] + legs.direct(from, to) + home[to] <= maxLength) {
                    Arc arc = new Arc(from, to, arcs.size());
                    column("x_" + label(arc), Column.Kind.LEG, lifetimeWeight() > 0 ? 0 : -legs.direct(from, to), 1);
                    arcs.add(arc);
                    leaving.get(from).add(arc);
                    entering.get(to).add(arc);
                }
            }
            requireSize(4L * arcs.size());
        }
    }

    protected final void addRouteRows() {
        int base = candidates;
        for (int candidate = 0; candidate < base; candidate++) {
            row(
                    "balance_" + label(candidate),
                    Kind.BALANCE,
                    Stream.concat(sum(entering.get(candidate), 1), sum(leaving.get(candidate), -1)),
                    Relation.EQUAL,
                    0);
        }
        row("leave_base", Kind.BASE, sum(leaving.get(base), 1), Relation.EQUAL, 1);
        row("return_to_base", Kind.BASE, sum(entering.get(base), 1), Relation.EQUAL, 1);
        for (int candidate = 0; candidate < base; candidate++) {
            row(
                    "arrive_" + label(candidate),
                    Kind.ENTRY,
                    plus(sum(entering.get(candidate), 1), stop(candidate), -1),
                    Relation.EQUAL,
                    0);
        }
    }

    /** What a unit of lifetime adds to the objective. With minLifetime the objective is the negated length instead. */
    protected final double lifetimeWeight() {
        return mission.minLifetime().isPresent() ? 0 : 1;
    }

    /** Takes the terms that add up to the lifetime. */
    protected final void addLifetimeRow(Stream<Term> lifetime) {
        mission.minLifetime()
                .ifPresent(
                        seconds -> row("min_lifetime", Kind.LIFETIME, lifetime, Relation.AT_LEAST, seconds / timeUnit));
    }

    protected final void addLengthRow() {
        if (Double.isFinite(mission.maxTour())) {
            row("tour_length", Kind.LENGTH, overLegs(legs::direct), Relation.AT_MOST, mission.maxTour() + Point.SLACK);
        }
    }

    /** The {@link org.wsn.solver.internal.run.Incumbent#score score} that a value of the objective stands for. */
    final double score(double objective) {
        return lifetimeWeight() > 0 ? objective * timeUnit : objective;
    }

    /** The sum of some figure of each leg that is driven, by the vertices at its ends. */
    protected final Stream<Term> overLegs(ToDoubleBiFunction<Integer, Integer> figure) {
        return arcs.stream().map(arc -> new Term(arc.column, figure.applyAsDouble(arc.from, arc.to)));
    }

    protected final Stream<Term> overCandidates(IntFunction<Term> term) {
        return IntStream.range(0, candidates).mapToObj(term);
    }
}
