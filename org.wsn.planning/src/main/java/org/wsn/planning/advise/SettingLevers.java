package org.wsn.planning.advise;

import com.google.common.base.CaseFormat;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wsn.dsl.meta.RadioReading;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.wording.Blame;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sorties;

/** The changes of one setting of the radio or the mission. */
final class SettingLevers {
    private static final double HOUR = 3600;
    /** The periods that people fly by, in hours. */
    private static final List<Integer> PERIODS =
            List.of(1, 2, 3, 4, 6, 8, 12, 24, 48, 72, 96, 168, 336, 720, 1440, 2160);
    /** Rounds are made at most so many times rarer. */
    private static final double RAREST = 30;
    /** Most countries allow a drone no more metres than this. */
    private static final double CEILING = 120;
    /** The bytes of payload that are tried where no chip sets a limit. */
    private static final int USUAL_PACKET = 116;

    private final Bench bench;
    private final Problem problem;
    private final Mission mission;

    SettingLevers(Bench bench) {
        this.bench = bench;
        problem = bench.problem();
        mission = problem.mission();
    }

    /** Those that may lengthen the life, or admit a tour. */
    List<Lever> gains() {
        List<Lever> levers = new ArrayList<>(
                problem.network().radio().datasheet().map(this::ofDatasheet).orElse(List.of()));
        levers.add(longer(
                "maxTour",
                "a longer tour",
                mission.maxTour(),
                DoubleStream.of(1.5, 2, 4).map(factor -> factor * mission.maxTour())));
        levers.add(longer(
                "maxLeg",
                "longer legs",
                problem.maxLeg(),
                DoubleStream.of(Math.min(mission.maxTour() / 2, problem.bufferReach()))));
        int sorties = mission.sorties().most();
        levers.add(lever(
                "sorties",
                "another sortie",
                IntStream.of(1, 2, 4)
                        .filter(more ->
                                problem.inRounds() && sorties + more <= Sorties.MAX && (sorties > 1 || isTripLimited()))
                        .mapToObj(more -> set(
                                "Allow " + (sorties + more) + " sorties.",
                                Literals.MISSION__SORTIES,
                                Integer.toString(sorties + more)))));
        levers.add(lever(
                "every",
                "more frequent rounds",
                mission.every().stream()
                        .flatMap(every -> DoubleStream.of(every / 2, every / 4, every / 8))
                        .mapToObj(Figures::time)
                        .map(every -> set("Make a round every " + every + ".", Literals.MISSION__EVERY, every))));
        double antenna = problem.network().radio().channel().antenna();
        levers.add(lever(
                "antenna",
                "higher antennas",
                DoubleStream.of(2, 4, 8)
                        .filter(any -> problem.network().hasShadows())
                        .mapToObj(more -> Figures.metres(antenna + more))
                        .map(metres -> Proposal.inRadio(
                                "Raise every antenna to " + metres + ".", Literals.RADIO__ANTENNA, metres))));
        double height = mission.terrain().height();
        levers.add(lever(
                "height",
                "a higher flight",
                DoubleStream.of(1.5, 2, 3)
                        .map(factor -> Math.min(CEILING, Math.rint(factor * height)))
                        .distinct()
                        .filter(metres -> metres > height && problem.network().hasShadows())
                        .mapToObj(Figures::metres)
                        .map(metres -> set("Fly " + metres + " above the ground.", Literals.MISSION__HEIGHT, metres))));
        return levers;
    }

    private boolean isTripLimited() {
        return Double.isFinite(mission.maxTour()) || Double.isFinite(mission.usableEndurance());
    }

    private List<Lever> ofDatasheet(Datasheet sheet) {
        RadioReading radio = bench.mission().radio();
        double now = radio.si(Literals.RADIO__PAYLOAD);
        double most = Double.isFinite(radio.mostPayload()) ? radio.mostPayload() : 8 * USUAL_PACKET;
        return List.of(
                lever(
                        "listen",
                        "less listening",
                        Stream.of(Figures.number(50 * sheet.listen(), 3) + " %")
                                .filter(any -> sheet.listen() > 0)
                                .map(share -> Proposal.inRadio(
                                        "Listen half as much: listen " + share + ".", Literals.RADIO__LISTEN, share))),
                lever(
                        "overhearing",
                        "no overhearing",
                        Stream.of(Proposal.inRadio(
                                        "Wake radios by a schedule: overhearing off.",
                                        Literals.RADIO__OVERHEARING,
                                        "off"))
                                .filter(any -> sheet.overhearing())),
                lever(
                        "payload",
                        "larger packets",
                        DoubleStream.of(2 * now, most)
                                .map(bits -> Math.floor(Math.min(bits, most) / 8))
                                .filter(bytes -> 8 * bytes > now)
                                .distinct()
                                .mapToObj(bytes -> (long) bytes + " B")
                                .map(size -> Proposal.inRadio(
                                        "Send larger packets: payload " + size + ".", Literals.RADIO__PAYLOAD, size))));
    }

    private Lever longer(String kind, String label, double now, DoubleStream metres) {
        return lever(
                kind,
                label,
                metres.filter(longer -> longer > now && Double.isFinite(longer))
                        .mapToObj(longer -> Figures.atLeast(longer, Dimension.LENGTH))
                        .map(value -> set(
                                "Allow " + label + ": " + kind + " " + value + ".",
                                Setting.named(kind).orElseThrow().feature(),
                                value)));
    }

    /** Those that save effort, and may keep a lifetime of so many seconds. */
    List<Lever> savings(Itinerary tour, double seconds) {
        String wanted = Figures.quantity(seconds, Dimension.TIME, 4, RoundingMode.CEILING);
        return List.of(
                lever(
                        "shorter",
                        "a shorter tour",
                        Stream.of(set(
                                        "Take the shortest tour that lives " + wanted + ", by minLifetime.",
                                        Literals.MISSION__MIN_LIFETIME,
                                        wanted))
                                .filter(any -> mission.minLifetime().isEmpty())),
                lever(
                        "trips",
                        "fewer sorties",
                        IntStream.iterate(tour.tour().trips().size() - 1, trips -> trips > 0, trips -> trips - 1)
                                .mapToObj(trips -> set(
                                        "Make only " + Figures.count(trips, "sortie") + " in a round.",
                                        Literals.MISSION__SORTIES,
                                        Integer.toString(trips)))),
                lever(
                        "rarer",
                        "rarer rounds",
                        PERIODS.stream()
                                .map(hours -> hours * HOUR)
                                .filter(every -> every > mission.every().orElse(Double.NaN)
                                        && every <= RAREST * mission.every().orElseThrow())
                                .map(every -> every < 48 * HOUR
                                        ? Figures.number(every / HOUR, 3) + " h"
                                        : Figures.time(every))
                                .map(every -> set(
                                        "Make a round only every " + every + ". Readings then wait that long.",
                                        Literals.MISSION__EVERY,
                                        every))));
    }

    /** The values that the causes of a mission without a tour name, all at once, since only together they admit one. */
    Optional<Lever> remedy(List<Infeasibility> causes) {
        Map<EStructuralFeature, String> values = new LinkedHashMap<>();
        for (Infeasibility cause : causes) {
            Setting.named(
                            cause.limit() == Infeasibility.Limit.BUFFER
                                    ? "speed"
                                    : CaseFormat.UPPER_UNDERSCORE.to(
                                            CaseFormat.LOWER_CAMEL,
                                            cause.limit().name()))
                    .map(Setting::feature)
                    .filter(feature -> feature.getEContainingClass().equals(Literals.MISSION))
                    .ifPresent(feature -> values.put(feature, Blame.remedy(problem, cause)));
        }
        List<String> words = values.entrySet().stream()
                .map(value -> value.getKey().getName() + " to " + value.getValue())
                .toList();
        return values.keySet().stream()
                .findFirst()
                .map(first -> lever(
                        first.getName(),
                        "other limits",
                        Stream.of(Proposal.of(
                                "Set " + Names.list(words, "and", words.size()) + ".",
                                root -> values.entrySet().stream()
                                        .map(value -> Change.set(
                                                Proposal.mission(
                                                        root, bench.mission().name()),
                                                value.getKey(),
                                                value.getValue()))
                                        .toList()))));
    }

    private Proposal set(String change, EStructuralFeature feature, String value) {
        return Proposal.inMission(change, bench.mission().name(), feature, value);
    }

    private static Lever lever(String kind, String label, Stream<Proposal> steps) {
        List<Proposal> all = steps.toList();
        return new Lever(kind, all.isEmpty() ? "" : label, () -> all);
    }
}
