package org.wsn.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Kind;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Objective;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sorties;

/** Does what the causes of a mission in rounds say. */
final class Advice {
    private Advice() {}

    /** The problem with the values that its causes name; nothing where no value helps. */
    static Optional<Problem> followed(Problem problem, List<Infeasibility> causes) {
        Map<String, Double> needed = causes.stream()
                .collect(Collectors.toMap(
                        cause -> cause.limit() == Infeasibility.Limit.BUFFER_SIZE
                                ? problem.network().sensor(cause.sensor()).name()
                                : cause.limit().name(),
                        cause -> cause.needed()
                                * switch (cause.limit()) {
                                    case BUFFER_SIZE -> 1 + 1e-5;
                                    case MIN_LIFETIME, AIRTIME -> 1 - 1e-7;
                                    default -> 1 + 1e-9;
                                },
                        Math::max));
        if (needed.containsKey("NO_STOP")
                || needed.containsKey("OUT_OF_REACH")
                || needed.containsKey("UNKNOWN_GROUND")) {
            return Optional.empty();
        }
        Network network = problem.network();
        Radio old = network.radio();
        Radio radio = needed.containsKey("BITRATE")
                ? Make.radio(
                        old.range(),
                        old.electronics(),
                        old.freeSpace(),
                        old.multipath(),
                        old.rebuild(),
                        old.receiver(),
                        needed.get("BITRATE"))
                : old;
        Mission mission = problem.mission();
        Sorties sorties = mission.sorties();
        return Optional.of(new Problem(
                new Network(
                        network.base(),
                        radio,
                        network.sensors().stream()
                                .map(each -> each.withBuffer(
                                                needed.getOrDefault(each.name(), each.buffer() * (1 + 1e-5)))
                                        .withRate(each.rate()
                                                * needed.getOrDefault("AIRTIME", network.dataRate())
                                                / network.dataRate()))
                                .toList(),
                        network.sites(),
                        network.ground(),
                        network.links()),
                new Mission(
                        needed.getOrDefault("MAX_TOUR", mission.maxTour()),
                        OptionalDouble.of(needed.getOrDefault("MAX_LEG", Math.min(1e9, problem.maxLeg()))),
                        mission.minSojourn(),
                        mission.speed(),
                        new Kind.Rounds(
                                needed.getOrDefault("EVERY", mission.every().orElseThrow()),
                                new Sorties(
                                        needed.getOrDefault("SORTIES", (double) sorties.most())
                                                .intValue(),
                                        needed.getOrDefault("ENDURANCE", sorties.endurance()),
                                        sorties.turnaround())),
                        needed.containsKey("MIN_LIFETIME")
                                ? new Objective.ShortestTour(needed.get("MIN_LIFETIME"))
                                : mission.objective(),
                        mission.terrain(),
                        mission.vehicle())));
    }
}
