package org.wsn.solver.internal.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.internal.Bits;
import org.wsn.solver.internal.prepare.Instance;
import org.wsn.solver.internal.prepare.Legs;
import org.wsn.solver.milp.Column;
import org.wsn.solver.milp.Matrices;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.milp.Row;
import org.wsn.solver.milp.Row.Kind;
import org.wsn.solver.milp.Row.Relation;
import org.wsn.solver.milp.Row.Term;
import org.wsn.solver.model.Network;

/** The paper's matrices under construction, with the meaning of their columns. */
public final class Program {
    private static final long MAX_ENTRIES = 3_000_000;

    final Instance instance;
    final List<Arc> arcs = new ArrayList<>();
    final List<List<Arc>> leaving = new ArrayList<>();
    final List<List<Arc>> entering = new ArrayList<>();
    private final double timeUnit;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private long entries;

    /** A leg in one direction, and its column. */
    record Arc(int from, int to, int column) {}

    /** Builds everything but the loop rows. */
    public Program(Instance instance, double timeUnit) {
        this.instance = instance;
        this.timeUnit = timeUnit;
        requireSize(
                instance.complete()
                        ? (long) instance.sites() * instance.problem().network().size()
                        : Long.MAX_VALUE);
        addLegs();
        int sites = instance.sites();
        IntStream.range(0, sites).forEach(site -> column("y_" + label(site), Column.Kind.STOP, 0, 1));
        IntStream.range(0, sites).forEach(site -> column("t_" + label(site), Column.Kind.STAY, 1, longestStay(site)));
        addEnergyRows();
        addRouteRows();
        addStayRows();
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

    int stop(int site) {
        return arcs.size() + site;
    }

    int stay(int site) {
        return arcs.size() + instance.sites() + site;
    }

    String label(int vertex) {
        return Integer.toString(vertex == instance.sites() ? 0 : instance.place(vertex) + 1);
    }

    String label(Arc arc) {
        return label(arc.from) + "_" + label(arc.to);
    }

    int column(String name, Column.Kind kind, double objective, double upper) {
        columns.add(new Column(name, kind, objective, upper));
        return columns.size() - 1;
    }

    void row(String name, Kind kind, Stream<Term> terms, Relation relation, double rightHandSide) {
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

    static Stream<Term> plus(Stream<Term> terms, int column, double factor) {
        return Stream.concat(terms, Stream.of(new Term(column, factor)));
    }

    private double longestStay(int site) {
        return instance.matrix().longestStay(site) / timeUnit;
    }

    private void addLegs() {
        Legs legs = instance.legs();
        double[] home = legs.from(legs.base());
        for (int vertex = 0; vertex <= legs.base(); vertex++) {
            leaving.add(new ArrayList<>());
            entering.add(new ArrayList<>());
        }
        for (int from = 0; from <= legs.base(); from++) {
            for (int to : Bits.list(legs.neighbours(from))) {
                if (home[from] + legs.direct(from, to) + home[to] <= instance.maxLength()) {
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

    private void addEnergyRows() {
        Network network = instance.problem().network();
        double rebuild = network.radio().rebuild();
        int count = rebuild > 0 ? column("k", Column.Kind.COUNT, 0, instance.sites()) : -1;
        for (int j = 0; j < network.size(); j++) {
            int sensor = j;
            Stream<Term> drains =
                    overSites(site -> new Term(stay(site), instance.matrix().drain(sensor, site) * timeUnit));
            row(
                    "battery_" + (j + 1),
                    Kind.ENERGY,
                    plus(drains, count, rebuild / network.sensor(j).energy()),
                    Relation.AT_MOST,
                    1);
        }
        if (rebuild > 0) {
            row("count", Kind.COUNT, plus(overSites(site -> new Term(stop(site), 1)), count, -1), Relation.EQUAL, 0);
        }
    }

    private void addRouteRows() {
        int base = instance.sites();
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

    private void addStayRows() {
        double least = instance.problem().mission().minSojourn() / timeUnit;
        for (int site = 0; least > 0 && site < instance.sites(); site++) {
            row(
                    "min_stay_" + label(site),
                    Kind.MIN_STAY,
                    Stream.of(new Term(stay(site), 1), new Term(stop(site), -least)),
                    Relation.AT_LEAST,
                    0);
        }
        for (int site = 0; site < instance.sites(); site++) {
            row(
                    "stay_at_stop_" + label(site),
                    Kind.STAY_AT_STOP,
                    Stream.of(new Term(stay(site), 1), new Term(stop(site), -longestStay(site))),
                    Relation.AT_MOST,
                    0);
        }
        row(
                "tour_length",
                Kind.LENGTH,
                arcs.stream().map(arc -> new Term(arc.column, instance.legs().direct(arc.from, arc.to))),
                Relation.AT_MOST,
                instance.maxLength());
    }

    private Stream<Term> overSites(IntFunction<Term> term) {
        return IntStream.range(0, instance.sites()).mapToObj(term);
    }
}
