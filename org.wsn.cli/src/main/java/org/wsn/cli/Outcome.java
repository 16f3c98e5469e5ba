package org.wsn.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.units.Figures;
import org.wsn.planning.report.Comparison;
import org.wsn.planning.report.Summary;
import org.wsn.planning.report.Timetable;
import org.wsn.planning.report.TourText;
import org.wsn.planning.service.CatchUp;
import org.wsn.planning.service.PlanChanges;
import org.wsn.planning.solve.Answer;
import org.wsn.solver.model.Credit;
import org.wsn.solver.model.Ending;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Status;

/**
 * The answer to one mission, and its report for a person.
 *
 * @param gateway the lifetime with a fixed gateway
 * @param catchUp present if the answer is a round after missed visits
 */
record Outcome(
        Model model,
        MissionModel mission,
        Answer answer,
        Optional<String> hint,
        OptionalDouble gateway,
        Optional<CatchUp> catchUp) {
    static Outcome of(Model model, MissionModel mission, CatchUp round) {
        OptionalDouble none = OptionalDouble.empty();
        Itinerary tour = round.tour();
        Plan plan = new Plan(
                Status.FEASIBLE,
                Optional.of(tour.tour()),
                none,
                none,
                List.of(),
                Duration.ZERO,
                Ending.STOPS_KEPT,
                OptionalDouble.of(tour.audit().length()),
                none,
                Credit.NONE);
        return new Outcome(
                model,
                mission,
                new Answer(tour.problem(), plan, Optional.of(tour)),
                Optional.empty(),
                none,
                Optional.of(round));
    }

    Optional<Itinerary> tour() {
        return answer.tour();
    }

    Optional<PlanChanges> changes() {
        return tour().flatMap(tour -> PlanChanges.of(mission, tour));
    }

    String report() {
        String title = model.name() + ", mission " + mission.name() + ": ";
        if (catchUp.isPresent()) {
            return title + "the round after " + Figures.count(catchUp.get().missed(), "missed visit") + "\n  "
                    + catchUp.get().overflows() + "\n  The standing plan holds again after it.\n"
                    + timetable(catchUp.get().tour());
        }
        String heading = title + answer.plan().status().word() + " after "
                + Figures.number(answer.plan().elapsed().toNanos() / 1e9, 2) + " s\n";
        if (tour().isEmpty()) {
            return heading + "  " + answer.whyNoTour() + "\n";
        }
        Itinerary found = tour().get();
        List<List<String>> facts = new ArrayList<>(Summary.of(model, found, gateway));
        mission.current()
                .flatMap(written -> TourText.shortfall(written, found))
                .ifPresent(text -> facts.add(List.of("Written tour", text)));
        changes().ifPresent(changes -> facts.add(List.of("Changes", changes.describe())));
        answer.remark().ifPresent(remark -> facts.add(List.of("Note", remark)));
        hint.ifPresent(text -> facts.add(List.of("Hint", text)));
        return heading + TextTable.of(facts, "ll") + timetable(found);
    }

    private String timetable(Itinerary tour) {
        Timetable table = Timetable.of(model, tour);
        return table.trips().stream()
                .map(trip -> "\n" + (trip.title().isEmpty() ? "" : "  " + trip.title() + "\n")
                        + TextTable.of(
                                table.headings(), trip.lines().stream().map(Timetable.Line::cells), table.alignment()))
                .collect(Collectors.joining());
    }

    static String comparison(List<Outcome> outcomes) {
        Map<String, Optional<Itinerary>> tours = new LinkedHashMap<>();
        outcomes.forEach(outcome -> tours.put(outcome.mission.name(), outcome.tour()));
        return "All missions\n"
                + TextTable.of(Comparison.HEADINGS, Comparison.rows(tours).stream(), Comparison.ALIGNMENT);
    }
}
