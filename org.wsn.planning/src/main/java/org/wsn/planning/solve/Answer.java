package org.wsn.planning.solve;

import java.util.Optional;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.text.InputException;
import org.wsn.solver.model.Ending;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Status;

/**
 * What a solve of a mission gave.
 *
 * @param tour the plan's tour with its audit, if it has one
 * @param refusal why there is none, where the plan cannot say
 */
public record Answer(Problem problem, Plan plan, Optional<Itinerary> tour, Optional<String> refusal) {
    private static final String LOOSE = " The bound lets the sink be everywhere in reach at once, so it is rarely met.";

    public Answer(Problem problem, Plan plan, Optional<Itinerary> tour) {
        this(problem, plan, tour, Optional.empty());
    }

    public String whyNoTour() {
        return refusal.orElseGet(() -> Missions.whyNoTour(problem, plan));
    }

    /** The tour, or an exception that says why there is none. */
    public Itinerary requireTour() throws InputException {
        return tour.orElseThrow(() -> new InputException(whyNoTour()));
    }

    /** Why the solve ended without a proof, or what became of ojAlgo's answer. */
    public Optional<String> remark() {
        boolean proven = plan.status() == Status.OPTIMAL;
        return Optional.of(
                        switch (plan.ending()) {
                            case MILP_FAILED -> "ojAlgo gave no answer to the MILP, so the search took over.";
                            case MILP_REFUTED ->
                                "ojAlgo called a worse tour optimal. The search, which checks its word, found this tour.";
                            case MILP_UNFINISHED ->
                                "The limit came before ojAlgo had finished, so the bound is only that of the best stays"
                                        + " over all stops in reach. Raise the limit, or use the search method.";
                            case TOO_MANY_STOPS ->
                                "Time or memory did not last for all stops in reach, so only the nearest were tried."
                                        + " Allow more of either, or lower maxTour.";
                            case TIME_LIMIT -> cutShort("time");
                            case WORK_LIMIT -> cutShort("work");
                            case SETTLED -> "Moving the stops about had stopped paying." + LOOSE;
                            case STOPS_KEPT ->
                                "The stops were kept as they are written. A full solve may find better ones.";
                            case STAYED_CLOSE ->
                                "This tour was chosen for its few changes. A plain solve gives the best one found.";
                            case CANCELLED -> "The solve was stopped before a proof.";
                            case ORDINARY -> "Rounding errors kept the bound from closing.";
                        })
                .filter(text -> tour.isPresent()
                        && (!proven || plan.ending() == Ending.MILP_FAILED || plan.ending() == Ending.MILP_REFUTED));
    }

    /** Takes "time" or "work". */
    private String cutShort(String limit) {
        if (problem.stopsAnywhere()) {
            return "The " + limit + " limit came. More may give a better tour." + LOOSE;
        }
        // The time of a find differs from run to run, and a solve under a work limit must not.
        boolean early = plan.ending() == Ending.TIME_LIMIT
                && plan.credit().foundAfter().multipliedBy(4).compareTo(plan.elapsed()) < 0;
        return "The " + limit + " limit came before a proof. "
                + (early
                        ? "The tour was found early, so more time would mostly go to the bound."
                        : "Allow more " + limit + " for a closer bound.");
    }
}
