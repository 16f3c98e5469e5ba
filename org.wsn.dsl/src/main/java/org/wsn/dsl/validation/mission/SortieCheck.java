package org.wsn.dsl.validation.mission;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wording.Blame;
import org.wsn.dsl.wording.Breaches;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Stop;
import org.wsn.dsl.wsn.Tour;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.check.Violation;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sorties;

/** Sorties are counted in whole numbers, belong to rounds, and keep their limits. */
public class SortieCheck extends ModelCheck {
    @Check
    void settings(Mission mission) {
        evaluation();
        if (mission.isSetSorties() && !Values.isTripNumber(mission.getSorties())) {
            report(
                    Code.BAD_VALUE,
                    Where.of(mission, Literals.MISSION__SORTIES),
                    "sorties must be a whole number from 1 to " + Sorties.MAX + ".");
        }
        if (Values.si(mission.getReserve()).orElse(0) == 1) {
            report(
                    Code.BAD_VALUE,
                    Where.of(mission.getReserve()),
                    "A reserve of 100 % leaves no time for a trip. Lower it.");
        }
        Stream.of(
                        Literals.MISSION__SORTIES,
                        Literals.MISSION__ENDURANCE,
                        Literals.MISSION__TURNAROUND,
                        Literals.MISSION__RESERVE)
                .filter(feature -> mission.getEvery() == null && mission.eIsSet(feature))
                .findFirst()
                .ifPresent(feature -> report(
                        Code.NEEDS_ROUNDS,
                        Where.of(mission, feature),
                        "Only a mission in rounds has " + feature.getName() + ". Add 'every', or remove it.",
                        Remedy.set(
                                mission,
                                Literals.MISSION__EVERY,
                                Setting.of(Literals.MISSION__EVERY).example().orElseThrow())));
    }

    @Check
    void number(Stop stop) {
        evaluation();
        if (stop.isSetSortie() && !Values.isTripNumber(stop.getSortie())) {
            report(
                    Code.BAD_VALUE,
                    Where.of(stop, Literals.STOP__SORTIE),
                    "A sortie's number must be a whole number from 1 to " + Sorties.MAX + ".");
        }
    }

    @Check
    void limits(Tour tour) {
        Mission mission = (Mission) tour.eContainer();
        String usual = Setting.of(Literals.MISSION__ENDURANCE).example().orElseThrow();
        evaluation().review(tour).filter(review -> review.tour.isPresent()).ifPresent(review -> {
            review.audit().violations().forEach(violation -> place(tour, mission, review.problem, violation));
            review.model()
                    .written()
                    .flatMap(Blame::longFlight)
                    .ifPresent(warning -> report(
                            Code.LONG_FLIGHT,
                            Where.of(mission, Literals.MISSION__HEIGHT),
                            warning,
                            new Remedy(
                                    "Set endurance to " + usual + ", and remove this tour",
                                    List.of(
                                            Change.set(mission, Literals.MISSION__ENDURANCE, usual),
                                            Change.remove(Where.of(tour))))));
        });
    }

    private void place(Tour tour, Mission mission, Problem problem, Violation violation) {
        switch (violation.rule()) {
            case TOO_MANY_SORTIES ->
                report(
                        Code.TOO_MANY_SORTIES,
                        Where.keywordOf(tour),
                        "This tour has " + (int) violation.actual() + " sorties, but the mission allows "
                                + (int) violation.limit() + ". Raise sorties or solve again.",
                        Stream.of(Remedy.set(
                                        mission, Literals.MISSION__SORTIES, Integer.toString((int) violation.actual())))
                                .filter(remedy -> mission.getEvery() != null)
                                .toArray(Remedy[]::new));
            case SORTIE_TOO_LONG ->
                report(
                        Code.SORTIE_TOO_LONG,
                        Where.keywordOf(tour),
                        (violation instanceof Violation.OfTrip of ? "Sortie " + (of.trip() + 1) : "The tour")
                                + " takes " + Breaches.overtime(problem, violation)
                                + ". Solve again, or raise endurance if the battery lasts longer.",
                        Remedy.set(
                                mission,
                                Literals.MISSION__ENDURANCE,
                                Figures.atLeast(
                                        violation.actual()
                                                / (1 - problem.mission().reserve()),
                                        Dimension.TIME)));
            case LIFETIME_TOO_SHORT -> {
                // Without routes a round has no lifetime, which RoutesCheck says.
                if (violation.actual() > 0 && (mission.getEvery() == null || tour.getRoutes() != null)) {
                    report(
                            Code.LIFETIME_TOO_SHORT,
                            Where.keywordOf(tour),
                            "This tour lives " + Breaches.against(violation, Dimension.TIME, "minLifetime is")
                                    + ". Lower minLifetime or solve again.",
                            Remedy.set(
                                    mission,
                                    Literals.MISSION__MIN_LIFETIME,
                                    Figures.atMost(violation.actual(), Dimension.TIME)));
                }
            }
            default -> {
                // TourCheck and RoutesCheck have the others.
            }
        }
    }
}
