package org.wsn.solver.internal.parked;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.internal.milp.Program;
import org.wsn.solver.milp.Column;
import org.wsn.solver.milp.Row.Kind;
import org.wsn.solver.milp.Row.Relation;
import org.wsn.solver.milp.Row.Term;
import org.wsn.solver.model.Network;

/** The paper's matrices for a sink that parks, without the loop rows. */
public final class ParkedProgram extends Program {
    private final ParkedModel model;

    public ParkedProgram(ParkedModel model, double timeUnit) {
        super(
                model.legs(),
                places(model),
                model.limits().maxTrip(),
                model.problem().mission(),
                timeUnit);
        this.model = model;
        IntStream.range(0, candidates)
                .forEach(candidate ->
                        column("t_" + label(candidate), Column.Kind.STAY, lifetimeWeight(), longestStay(candidate)));
        addEnergyRows();
        addRouteRows();
        addStayRows();
        addLifetimeRow(overCandidates(candidate -> new Term(stay(candidate), 1)));
    }

    private static int[] places(ParkedModel model) {
        requireSize(
                model.complete()
                        ? (long) model.candidates() * model.problem().network().size()
                        : Long.MAX_VALUE);
        return IntStream.range(0, model.candidates()).map(model::place).toArray();
    }

    private int stay(int candidate) {
        return stop(candidate) + candidates;
    }

    private double longestStay(int candidate) {
        return model.matrix().longestStay(candidate) / timeUnit;
    }

    private void addEnergyRows() {
        Network network = model.problem().network();
        double rebuild = network.radio().rebuild();
        int count = rebuild > 0 ? column("k", Column.Kind.COUNT, 0, model.candidates()) : -1;
        for (int j = 0; j < network.size(); j++) {
            int sensor = j;
            Stream<Term> drains = overCandidates(
                    candidate -> new Term(stay(candidate), model.matrix().drain(sensor, candidate) * timeUnit));
            row(
                    "battery_" + (j + 1),
                    Kind.ENERGY,
                    plus(drains, count, rebuild / network.sensor(j).energy()),
                    Relation.AT_MOST,
                    1);
        }
        if (rebuild > 0) {
            row(
                    "count",
                    Kind.COUNT,
                    plus(overCandidates(candidate -> new Term(stop(candidate), 1)), count, -1),
                    Relation.EQUAL,
                    0);
        }
    }

    private void addStayRows() {
        double least = model.problem().mission().minSojourn() / timeUnit;
        for (int candidate = 0; least > 0 && candidate < model.candidates(); candidate++) {
            row(
                    "min_stay_" + label(candidate),
                    Kind.MIN_STAY,
                    Stream.of(new Term(stay(candidate), 1), new Term(stop(candidate), -least)),
                    Relation.AT_LEAST,
                    0);
        }
        for (int candidate = 0; candidate < model.candidates(); candidate++) {
            row(
                    "stay_at_stop_" + label(candidate),
                    Kind.STAY_AT_STOP,
                    Stream.of(new Term(stay(candidate), 1), new Term(stop(candidate), -longestStay(candidate))),
                    Relation.AT_MOST,
                    0);
        }
        addLengthRow();
    }
}
