package org.wsn.planning.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wsn.dsl.meta.LoRa;
import org.wsn.dsl.meta.RadioReading;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Problem;

/** Finds by trial the least change of payload, period or spreading factor that lets a mission keep its time on the air. */
final class AirtimeRemedies {
    private static final double HOUR = 3600;

    /** The bytes of payload that are tried where no chip sets a limit. */
    private static final int USUAL_PACKET = 116;

    private final Problem problem;
    private final RadioReading radio;
    private final StopCondition stop;

    private AirtimeRemedies(MissionModel mission, StopCondition stop) {
        problem = mission.problem();
        radio = mission.radio();
        this.stop = stop;
    }

    /** A sentence with those changes that each admit a tour, after a space; empty if none does. */
    static String of(MissionModel mission, StopCondition stop) {
        AirtimeRemedies trials = new AirtimeRemedies(mission, stop);
        return Stream.of(trials.payload(), trials.period(), trials.spreadingFactor())
                .flatMap(Optional::stream)
                .map(change -> " Or " + change + ".")
                .reduce("", String::concat);
    }

    private Optional<String> payload() {
        double most = Double.isFinite(radio.mostPayload()) ? radio.mostPayload() / 8 : USUAL_PACKET;
        List<String> sizes = IntStream.rangeClosed((int) (radio.si(Literals.RADIO__PAYLOAD) / 8) + 1, (int) most)
                .mapToObj(bytes -> bytes + " B")
                .toList();
        return first(sizes, size -> with(radio.with(Literals.RADIO__PAYLOAD, size)))
                .map(size -> "raise payload to " + size);
    }

    /** A shorter period has shorter uploads, but may be too short for the round, so each is tried in turn. */
    private Optional<String> period() {
        return DoubleStream.of(336, 168, 144, 120, 96, 72, 48, 24, 12, 8, 6, 4, 3, 2, 1)
                .map(hours -> hours * HOUR)
                .filter(seconds -> seconds < problem.mission().every().orElse(0)
                        && Solver.findsTour(problem.with(problem.mission().withEvery(seconds)), stop))
                .mapToObj(seconds -> "lower every to " + Figures.time(seconds))
                .findFirst();
    }

    private Optional<String> spreadingFactor() {
        List<String> factors = IntStream.iterate(
                        radio.loRa().map(LoRa::spreadingFactor).orElse(7) - 1,
                        factor -> factor >= 7,
                        factor -> factor - 1)
                .mapToObj(Integer::toString)
                .toList();
        return first(factors, factor -> with(radio.with(Literals.RADIO__SPREADING_FACTOR, factor)))
                .map(factor -> "lower spreadingFactor to " + factor + ", if the range still holds then");
    }

    private Problem with(RadioReading changed) {
        return problem.with(problem.network().with(changed.values()));
    }

    /** The first value that admits a tour, where each helps more than the one before. */
    private Optional<String> first(List<String> values, Function<String, Problem> changed) {
        int fails = -1;
        int admits = values.size();
        for (int next = admits - 1; next > fails; next = Math.floorDiv(fails + admits, 2)) {
            boolean found = Solver.findsTour(changed.apply(values.get(next)), stop);
            fails = found ? fails : next;
            admits = found ? next : admits;
        }
        return admits < values.size() ? Optional.of(values.get(admits)) : Optional.empty();
    }
}
