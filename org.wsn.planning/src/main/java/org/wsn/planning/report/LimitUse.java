package org.wsn.planning.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
import org.wsn.solver.model.Sorties;

/**
 * One limit and its use.
 *
 * @param binds whether the tour is at the limit, or for a length, a time or a buffer within 2% of it
 */
public record LimitUse(String limit, String use, boolean binds) {
    static final double BINDS = 0.98;

    /** How much of each limit a tour uses. */
    public static List<LimitUse> of(Itinerary tour) {
        Problem problem = tour.problem();
        double longest = Collections.max(tour.audit().legs());
        Stream<LimitUse> common = Stream.of(
                batteries(tour),
                new LimitUse(
                        "maxTour",
                        TourText.lengthUsed(tour),
                        tour.sorties().stream()
                                .anyMatch(trip -> trip.audit().length()
                                        >= BINDS * problem.mission().maxTour())),
                new LimitUse(
                        problem.bufferReach() < problem.maxLeg() ? "buffer" : "maxLeg",
                        Figures.metres(longest)
                                + (Double.isFinite(problem.legLimit())
                                        ? " of " + Figures.metres(problem.legLimit())
                                        : ", no limit"),
                        longest >= BINDS * problem.legLimit()),
                stays(tour));
        Stream<LimitUse> wanted = problem.mission().minLifetime().stream()
                .mapToObj(seconds -> new LimitUse(
                        "minLifetime",
                        Figures.time(tour.lifetime()) + " for " + Figures.time(seconds),
                        BINDS * tour.lifetime() <= seconds));
        return Stream.of(common, wanted, ofRound(tour).stream(), onAir(tour))
                .flatMap(uses -> uses)
                .toList();
    }

    /** Those that only rounds have: each sortie, the period, the delay and the fullest buffer. */
    public static List<LimitUse> ofRound(Itinerary tour) {
        List<Itinerary> trips = tour.problem().mission().sorties().equals(Sorties.ONE) ? List.of() : tour.sorties();
        return tour.round().stream()
                .flatMap(round -> Stream.concat(
                        IntStream.range(0, trips.size()).mapToObj(i -> sortie(i + 1, trips.get(i))),
                        Stream.of(
                                new LimitUse(
                                        "every",
                                        "a round takes " + Figures.time(round.seconds()) + " of "
                                                + Figures.time(round.every()),
                                        round.seconds() >= BINDS * round.every()),
                                new LimitUse(
                                        "delay", "readings arrive within " + Figures.time(round.worstDelay()), false),
                                fullestBuffer(round))))
                .toList();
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
        return new LimitUse(limit, Figures.percent(used) + " of " + Figures.percent(most), used >= BINDS * most);
    }

    private static LimitUse sortie(int number, Itinerary trip) {
        Mission mission = trip.problem().mission();
        double endurance = mission.usableEndurance();
        return new LimitUse(
                "sortie " + number,
                TourText.lengthUsed(trip) + ", " + Figures.number(trip.homeAt() / 60, 3) + " min"
                        + (Double.isFinite(endurance)
                                ? " of " + Figures.number(endurance / 60, 3) + " min"
                                        + (mission.reserve() > 0 ? " before the reserve" : "")
                                : ""),
                trip.homeAt() >= BINDS * endurance || trip.audit().length() >= BINDS * mission.maxTour());
    }

    private static LimitUse batteries(Itinerary tour) {
        double most = tour.audit().firstToDie().stream()
                .mapToDouble(tour::share)
                .max()
                .orElse(0);
        long overdrawn = broken(tour, Violation.Rule.BATTERY_OVERDRAWN);
        return new LimitUse(
                "batteries",
                (overdrawn > 0
                                ? Figures.count(overdrawn, "sensor") + " overdrawn, "
                                        + (overdrawn > 1 ? "up to " : "at ")
                                : Figures.count(tour.audit().firstToDie().size(), "sensor") + " at ")
                        + Figures.percent(most),
                most > 1 - 1e-6);
    }

    private static LimitUse stays(Itinerary tour) {
        double least = tour.problem().mission().minSojourn();
        long shortest = tour.tour().stops().stream()
                .filter(stop -> stop.stay() <= least * (1 + 1e-6))
                .count();
        long tooShort = broken(tour, Violation.Rule.STAY_TOO_SHORT);
        String stays = tooShort > 0
                ? Figures.count(tooShort, "stay") + " under "
                : shortest > 0 ? Figures.count(shortest, "stay") + " of just " : "all stays over ";
        return new LimitUse(
                "minSojourn", least > 0 ? stays + Figures.time(least) : "not set", shortest > 0 && least > 0);
    }

    private static long broken(Itinerary tour, Violation.Rule rule) {
        return tour.audit().violations().stream()
                .filter(violation -> violation.rule() == rule)
                .count();
    }

    private static LimitUse fullestBuffer(Round round) {
        Network network = round.problem().network();
        ToDoubleFunction<Map.Entry<Integer, Double>> share =
                held -> held.getValue() / network.sensor(held.getKey()).buffer();
        return round.stored().entrySet().stream()
                .max(Comparator.comparingDouble(share).thenComparingDouble(Map.Entry::getValue))
                .map(held -> {
                    Sensor sensor = network.sensor(held.getKey());
                    return new LimitUse(
                            "buffer",
                            Names.show(sensor.name()) + " stores " + Figures.quantity(held.getValue(), Dimension.DATA)
                                    + (Double.isFinite(sensor.buffer())
                                            ? " of " + Figures.quantity(sensor.buffer(), Dimension.DATA)
                                            : ""),
                            share.applyAsDouble(held) >= BINDS);
                })
                .orElse(new LimitUse("buffer", "nothing is stored", false));
    }
}
