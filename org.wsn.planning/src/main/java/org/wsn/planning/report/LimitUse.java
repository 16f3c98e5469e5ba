package org.wsn.planning.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Round;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wording.EnergyUse;
import org.wsn.solver.check.Violation;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Sensor;

/** One limit and how much of it a tour uses. */
public record LimitUse(String limit, String use, State state) {
    /** The headings of a table of {@link #cells}. */
    public static final List<String> HEADINGS = List.of("Limit", "State", "Use");

    /** A length, a time or a buffer is at its limit from this share of it on. */
    static final double BINDS = 0.98;

    /** Where a tour stands to a limit. */
    public enum State {
        ROOM("has room"),
        BINDS("at the limit"),
        BROKEN("BROKEN");

        private final String word;

        State(String word) {
            this.word = word;
        }

        /** For a share of the limit that is used. */
        static State of(double share) {
            return share > 1 + 2e-6 ? BROKEN : share >= LimitUse.BINDS ? BINDS : ROOM;
        }
    }

    public List<String> cells() {
        return List.of(limit, state.word, use);
    }

    /** The limits that play a part in a tour. */
    public static List<LimitUse> of(Itinerary tour) {
        Problem problem = tour.problem();
        double trip = tour.sorties().stream()
                .mapToDouble(each -> each.audit().length())
                .max()
                .orElse(0);
        return Stream.of(
                        Stream.of(batteries(tour)),
                        most("maxTour", trip, problem.mission().maxTour(), Dimension.LENGTH),
                        most(
                                problem.bufferReach() < problem.maxLeg() ? "buffer" : "maxLeg",
                                Collections.max(tour.audit().legs()),
                                problem.legLimit(),
                                Dimension.LENGTH),
                        Stream.of(problem.mission().minSojourn())
                                .filter(seconds -> seconds > 0)
                                .map(seconds -> stays(tour, seconds)),
                        problem.mission().minLifetime().stream()
                                .mapToObj(seconds -> new LimitUse(
                                        "minLifetime",
                                        Figures.beside(tour.lifetime(), seconds, Dimension.TIME) + " for a wanted "
                                                + Figures.beside(seconds, tour.lifetime(), Dimension.TIME),
                                        State.of(seconds / tour.lifetime()))),
                        tour.round().stream().flatMap(round -> ofRound(tour, round)),
                        onAir(tour))
                .flatMap(uses -> uses)
                .toList();
    }

    /** Nothing where there is no limit. */
    private static Stream<LimitUse> most(String limit, double used, double most, Dimension dimension) {
        return Stream.of(most)
                .filter(Double::isFinite)
                .map(any -> new LimitUse(limit, TourText.against(used, most, dimension), State.of(used / most)));
    }

    private static Stream<LimitUse> ofRound(Itinerary tour, Round round) {
        Mission mission = tour.problem().mission();
        List<Itinerary> trips = tour.sorties();
        Itinerary longest = Collections.max(trips, Comparator.comparingDouble(Itinerary::homeAt));
        int allowed = mission.sorties().most();
        return Stream.of(
                        Stream.of(mission.usableEndurance())
                                .filter(Double::isFinite)
                                .map(seconds -> new LimitUse(
                                        "endurance",
                                        (trips.size() > 1 ? "sortie " + (trips.indexOf(longest) + 1) + " takes " : "")
                                                + TourText.timeUsed(longest),
                                        State.of(longest.homeAt() / seconds))),
                        Stream.of(allowed)
                                .filter(most -> most > 1 || trips.size() > 1)
                                .map(most -> new LimitUse(
                                        "sorties",
                                        trips.size() + " of " + most,
                                        State.of((double) trips.size() / most))),
                        Stream.of(new LimitUse(
                                "every",
                                "a round takes " + Figures.percent(round.seconds() / round.every()) + " of "
                                        + Figures.time(round.every()),
                                State.of(round.seconds() / round.every()))),
                        fullestBuffer(round).stream())
                .flatMap(uses -> uses);
    }

    private static Stream<LimitUse> onAir(Itinerary tour) {
        Radio radio = tour.problem().network().radio();
        return radio.datasheet().stream().flatMap(sheet -> {
            EnergyUse use = new EnergyUse(tour);
            return Stream.concat(
                    Stream.of(share("maxBusy", use.busiest(), radio.channel().maxBusy())),
                    Stream.of(share("dutyCycle", use.mostSending(), sheet.dutyCycle()))
                            .filter(any -> sheet.dutyCycle() < 1));
        });
    }

    private static LimitUse share(String limit, double used, double most) {
        return new LimitUse(limit, Figures.percent(used) + " of " + Figures.percent(most), State.of(used / most));
    }

    private static LimitUse batteries(Itinerary tour) {
        double most = tour.audit().firstToDie().stream()
                .mapToDouble(tour::share)
                .max()
                .orElse(0);
        long overdrawn = broken(tour, Violation.Rule.BATTERY_OVERDRAWN);
        return overdrawn > 0
                ? new LimitUse(
                        "batteries",
                        Figures.count(overdrawn, "sensor") + " overdrawn, " + (overdrawn > 1 ? "up to " : "at ")
                                + Figures.percent(most),
                        State.BROKEN)
                : new LimitUse(
                        "batteries",
                        Figures.count(tour.audit().firstToDie().size(), "sensor") + " at " + Figures.percent(most),
                        most > 1 - 1e-6 ? State.BINDS : State.ROOM);
    }

    private static LimitUse stays(Itinerary tour, double least) {
        long shortest = tour.tour().stops().stream()
                .filter(stop -> stop.stay() <= least * (1 + 1e-6))
                .count();
        long tooShort = broken(tour, Violation.Rule.STAY_TOO_SHORT);
        String stays = tooShort > 0
                ? Figures.count(tooShort, "stay") + " under "
                : shortest > 0 ? Figures.count(shortest, "stay") + " of just " : "all stays over ";
        return new LimitUse(
                "minSojourn",
                stays + Figures.time(least),
                tooShort > 0 ? State.BROKEN : shortest > 0 ? State.BINDS : State.ROOM);
    }

    private static long broken(Itinerary tour, Violation.Rule rule) {
        return tour.audit().violations().stream()
                .filter(violation -> violation.rule() == rule)
                .count();
    }

    /** The collector that stores the largest share of its buffer, or without buffers the most. */
    static Optional<LimitUse> fullestBuffer(Round round) {
        Network network = round.problem().network();
        ToDoubleFunction<Map.Entry<Integer, Double>> share =
                held -> held.getValue() / network.sensor(held.getKey()).buffer();
        return round.stored().entrySet().stream()
                .max(Comparator.comparingDouble(share).thenComparingDouble(Map.Entry::getValue))
                .map(held -> {
                    Sensor sensor = network.sensor(held.getKey());
                    return new LimitUse(
                            "buffer",
                            Names.show(sensor.name()) + " stores "
                                    + (Double.isFinite(sensor.buffer())
                                            ? TourText.against(held.getValue(), sensor.buffer(), Dimension.DATA)
                                            : Figures.quantity(held.getValue(), Dimension.DATA)),
                            State.of(share.applyAsDouble(held)));
                });
    }
}
