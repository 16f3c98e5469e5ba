package org.wsn.solver.internal.milp;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.internal.prepare.Instance;
import org.wsn.solver.milp.Column;
import org.wsn.solver.milp.Row.Kind;
import org.wsn.solver.milp.Row.Relation;
import org.wsn.solver.milp.Row.Term;
import org.wsn.solver.model.Network;

/** The paper's matrices for a sink that parks, without the loop rows. */
public final class ParkedProgram extends Program {
    private final Instance instance;

    public ParkedProgram(Instance instance, double timeUnit) {
        super(instance.legs(), places(instance), instance.maxLength(), timeUnit);
        this.instance = instance;
        IntStream.range(0, sites).forEach(site -> column("t_" + label(site), Column.Kind.STAY, 1, longestStay(site)));
        addEnergyRows();
        addRouteRows();
        addStayRows();
    }

    private static int[] places(Instance instance) {
        requireSize(
                instance.complete()
                        ? (long) instance.sites() * instance.problem().network().size()
                        : Long.MAX_VALUE);
        return IntStream.range(0, instance.sites()).map(instance::place).toArray();
    }

    private int stay(int site) {
        return stop(site) + sites;
    }

    private double longestStay(int site) {
        return instance.matrix().longestStay(site) / timeUnit;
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
        row("tour_length", Kind.LENGTH, driven(1), Relation.AT_MOST, instance.maxLength());
    }
}
