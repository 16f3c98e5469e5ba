package org.wsn.solver.internal.rounds;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.solver.internal.flow.AirRows;
import org.wsn.solver.internal.flow.FlowNetwork;
import org.wsn.solver.internal.milp.Program;
import org.wsn.solver.milp.Column;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.milp.Row.Kind;
import org.wsn.solver.milp.Row.Relation;
import org.wsn.solver.milp.Row.Term;
import org.wsn.solver.model.Motion;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;

/**
 * The paper's tour with routes in the place of stays. A hop's column is the time for which it could carry all data, so
 * the objective is the lifetime itself, and a tour that leaves data uncollected has a lifetime of 0.
 */
public final class RoundsProgram extends Program {
    public RoundsProgram(RoundsModel rounds, double timeUnit) {
        super(
                rounds.legs(),
                rounds.places(),
                rounds.limits().trip(1),
                requireWritable(rounds.problem()).mission(),
                timeUnit);
        Problem problem = rounds.problem();
        FlowNetwork net = rounds.net();
        requireSize(4L * net.to.length);
        double longest = net.ceiling / timeUnit;
        int life = column("life", Column.Kind.LIFETIME, lifetimeWeight(), longest);
        int first = life + 1;
        List<List<Integer>> overheard = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(net.sensors)
                .toList();
        IntStream.of(net.overhearing.heard)
                .forEach(radio -> IntStream.of(net.overhearing.listeners[radio])
                        .forEach(j -> overheard.get(j).add(radio)));
        for (int hop = 0; hop < net.to.length; hop++) {
            int end = net.to[hop];
            column(
                    (end < 0 ? "u_" : "f_") + (net.from[hop] + 1) + "_" + ((end < 0 ? places[~end] : end) + 1),
                    end < 0 ? Column.Kind.UPLOAD : Column.Kind.ROUTE,
                    0,
                    longest);
        }
        for (int j = 0; j < net.sensors; j++) {
            int[] own = IntStream.range(net.first[j], net.first[j + 1]).toArray();
            row(
                    "battery_" + (j + 1),
                    Kind.ENERGY,
                    plus(drains(net, j, overheard.get(j), first), life, net.standing[j] * timeUnit / net.energy[j]),
                    Relation.AT_MOST,
                    1);
            Stream<Term> balance = Stream.concat(terms(own, first, hop -> 1), terms(net.into[j], first, hop -> -1));
            row("data_" + (j + 1), Kind.DATA, plus(balance, life, -net.rate[j] / net.allData), Relation.EQUAL, 0);
            if (Double.isFinite(net.room[j])) {
                row(
                        "buffer_" + (j + 1),
                        Kind.BUFFER,
                        plus(terms(own, first, hop -> net.to[hop] < 0 ? 1 : 0), life, -net.room[j] / net.allData),
                        Relation.AT_MOST,
                        0);
            }
        }
        addAirRows(net, life);
        addRouteRows();
        addLimits(problem, net, first, longest);
        addLifetimeRow(Stream.of(new Term(life, 1)));
    }

    /** The shares of a battery that the hops take: its own, and those of the radios that it overhears. */
    private Stream<Term> drains(FlowNetwork net, int sensor, List<Integer> overheard, int first) {
        SortedMap<Integer, Double> joules = new TreeMap<>();
        IntStream.range(net.first[sensor], net.first[sensor + 1]).forEach(hop -> joules.put(hop, net.senderPays[hop]));
        IntStream.of(net.into[sensor]).forEach(hop -> joules.put(hop, net.tries[hop] * net.receiverPays));
        for (int radio : overheard) {
            boolean sink = radio >= net.sensors;
            IntStream.of(sink ? net.uploadsAt[radio - net.sensors] : net.into[radio])
                    .forEach(hop -> joules.merge(hop, net.tries[hop] * net.overhearing.taken, Double::sum));
            if (!sink) {
                IntStream.range(net.first[radio], net.first[radio + 1])
                        .forEach(hop -> joules.merge(hop, net.tries[hop] * net.overhearing.sent, Double::sum));
            }
        }
        double share = net.allData * timeUnit / net.energy[sensor];
        return joules.entrySet().stream().map(entry -> new Term(first + entry.getKey(), entry.getValue() * share));
    }

    private void addAirRows(FlowNetwork net, int life) {
        List<SortedMap<Integer, Double>> rows = Stream.<SortedMap<Integer, Double>>generate(TreeMap::new)
                .limit(net.air.count)
                .toList();
        long entries = 0;
        for (int hop = 0; !rows.isEmpty() && hop < net.to.length; hop++) {
            int column = life + 1 + hop;
            AirRows.Entry entry = (row, share) -> rows.get(row).merge(column, share, Double::sum);
            double tried = net.tries[hop] * net.allData;
            net.air.ofRadio(net.from[hop], tried, 0, net.to[hop] < 0 ? net.allData : 0, entry);
            net.air.ofRadio(net.receiver(hop), 0, tried, 0, entry);
            entries += net.overhearing.listeners[net.from[hop]].length;
            requireSize(entries);
        }
        for (int row = 0; row < rows.size(); row++) {
            row(
                    (net.air.isBusyRow(row) ? "busy_" : "duty_cycle_") + (net.air.sensorOf(row) + 1),
                    Kind.AIRTIME,
                    plus(
                            rows.get(row).entrySet().stream().map(term -> new Term(term.getKey(), term.getValue())),
                            life,
                            -1),
                    Relation.AT_MOST,
                    0);
        }
    }

    private void addLimits(Problem problem, FlowNetwork net, int first, double longest) {
        for (int candidate = 0; candidate < candidates; candidate++) {
            row(
                    "upload_at_stop_" + label(candidate),
                    Kind.UPLOAD_AT_STOP,
                    plus(terms(net.uploadsAt[candidate], first, hop -> 1), stop(candidate), -longest),
                    Relation.AT_MOST,
                    0);
        }
        addLengthRow();
        double every = Math.min(
                problem.mission().every().orElseThrow(), problem.mission().usableEndurance());
        Motion motion = problem.motion();
        IntFunction<Point> at = vertex -> vertex == candidates
                ? problem.network().base()
                : problem.place(places[vertex]).position();
        row(
                "period",
                Kind.PERIOD,
                Stream.concat(
                        overLegs((from, to) -> motion.seconds(at.apply(from), at.apply(to))),
                        overCandidates(candidate ->
                                new Term(stop(candidate), problem.mission().minSojourn()))),
                Relation.AT_MOST,
                every - problem.uploadTime() - motion.takeOff() - motion.landing());
    }

    private static Stream<Term> terms(int[] hops, int first, IntToDoubleFunction factor) {
        return IntStream.of(hops).mapToObj(hop -> new Term(first + hop, factor.applyAsDouble(hop)));
    }

    /** Refuses a mission that may stop anywhere, or fly several trips. */
    public static Problem requireWritable(Problem problem) {
        if (problem.mission().sorties().most() > 1) {
            throw new ModelTooLargeException("The MILP holds one trip, and this mission may fly "
                    + problem.mission().sorties().most() + " sorties. Use the search method, or set 'sorties 1'.");
        }
        if (problem.stopsAnywhere()) {
            throw new ModelTooLargeException(
                    "With 'stopAt anywhere' there are infinitely many places to stop, which no MILP holds. Use the search method, or add candidates and stop at those.");
        }
        return problem;
    }
}
