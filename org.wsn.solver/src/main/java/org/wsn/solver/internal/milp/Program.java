package org.wsn.solver.internal.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.internal.Bits;
import org.wsn.solver.internal.prepare.Legs;
import org.wsn.solver.milp.Column;
import org.wsn.solver.milp.Matrices;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.milp.Row;
import org.wsn.solver.milp.Row.Kind;
import org.wsn.solver.milp.Row.Relation;
import org.wsn.solver.milp.Row.Term;

/** The paper's matrices under construction: the tour, which every kind of mission shares. */
public abstract class Program {
    private static final long MAX_ENTRIES = 3_000_000;

    protected final int[] places;
    protected final int sites;
    final Legs legs;
    final double maxLength;
    final List<Arc> arcs = new ArrayList<>();
    final List<List<Arc>> leaving = new ArrayList<>();
    final List<List<Arc>> entering = new ArrayList<>();
    protected final double timeUnit;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private long entries;

    /** A leg in one direction, and its column. */
    record Arc(int from, int to, int column) {}

    /** Makes the columns of the legs and stops. The sites stand at these places. */
    protected Program(Legs legs, int[] places, double maxLength, double timeUnit) {
        this.legs = legs;
        this.places = places;
        this.maxLength = maxLength;
        this.timeUnit = timeUnit;
        sites = places.length;
        addLegs();
        for (int site = 0; site < sites; site++) {
            column("y_" + label(site), Column.Kind.STOP, 0, 1);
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

    protected final int stop(int site) {
        return arcs.size() + site;
    }

    protected final String label(int vertex) {
        return Integer.toString(vertex == sites ? 0 : places[vertex] + 1);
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
                    column("x_" + label(arc), Column.Kind.LEG, 0, 1);
                    arcs.add(arc);
                    leaving.get(from).add(arc);
                    entering.get(to).add(arc);
                }
            }
            requireSize(4L * arcs.size());
        }
    }

    protected final void addRouteRows() {
        int base = sites;
        for (int site = 0; site < base; site++) {
            row(
                    "balance_" + label(site),
                    Kind.BALANCE,
                    Stream.concat(sum(entering.get(site), 1), sum(leaving.get(site), -1)),
                    Relation.EQUAL,
                    0);
        }
        row("leave_base", Kind.BASE, sum(leaving.get(base), 1), Relation.EQUAL, 1);
        row("return_to_base", Kind.BASE, sum(entering.get(base), 1), Relation.EQUAL, 1);
        for (int site = 0; site < base; site++) {
            row(
                    "arrive_" + label(site),
                    Kind.ENTRY,
                    plus(sum(entering.get(site), 1), stop(site), -1),
                    Relation.EQUAL,
                    0);
        }
    }

    /** The metres driven, times a factor. */
    protected final Stream<Term> driven(double factor) {
        return arcs.stream().map(arc -> new Term(arc.column, factor * legs.direct(arc.from, arc.to)));
    }

    protected final Stream<Term> overSites(IntFunction<Term> term) {
        return IntStream.range(0, sites).mapToObj(term);
    }
}
