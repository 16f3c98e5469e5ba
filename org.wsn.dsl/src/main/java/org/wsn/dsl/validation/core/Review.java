package org.wsn.dsl.validation.core;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.model.Claim;
import org.wsn.dsl.model.Fingerprint;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Upgrade;
import org.wsn.dsl.transform.ModelToProblem;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.transform.TourReading;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Quantity;
import org.wsn.solver.check.Audit;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Tour;

/** One mission as a problem, with its tour as the independent checker sees it. */
public final class Review {
    public final PlanChecker checker;
    public final Problem problem;

    /** Nothing if the mission has no tour, or one of its stops cannot be read. */
    public final Optional<Tour> tour;

    private final Mission mission;
    private final Evaluation evaluation;
    private final Optional<Upgrade> upgrade;
    private final boolean sameInputs;
    private @Nullable Audit audit;

    Review(Mission mission, PlanChecker checker, Evaluation evaluation) {
        this.mission = mission;
        this.checker = checker;
        this.evaluation = evaluation;
        problem = checker.problem();
        tour = Optional.ofNullable(mission.getTour())
                .flatMap(written -> TourReading.of(written, problem, evaluation.indices))
                .map(read -> read.routing().isPresent() ? checker.untilEmpty(read) : read);
        Optional<String> inputs = Optional.ofNullable(mission.getTour()).map(written -> written.getInputs());
        boolean same = inputs.filter(written -> written.equals(Fingerprint.of(problem)))
                .isPresent();
        upgrade = inputs.filter(written -> !same)
                .flatMap(written -> Upgrade.of(
                        problem,
                        network -> ModelToProblem.withFormerDefaults(evaluation.root, evaluation.elevation, network),
                        written));
        sameInputs = same || (upgrade.filter(Upgrade::onlyRestricts).isPresent() && stillStands());
    }

    /** A tour that was solved under fewer limits, and keeps the new ones all the same, is no worse for it. */
    private boolean stillStands() {
        return tour.isPresent() && audit().valid() && agrees(mission.getTour().getLength(), audit().length(), 1e-4);
    }

    /** The audit of the tour; without its batteries if the time has run out. */
    public Audit audit() {
        if (audit == null) {
            audit = checker.check(tour.orElseThrow(), evaluation::isOutOfTime)
                    .orElseGet(() -> checker.checkRoute(tour.orElseThrow()));
        }
        return audit;
    }

    public boolean isChecked() {
        return !audit().energyUsed().isEmpty();
    }

    /** Why what the tour records of its solve no longer holds, if it records anything. */
    public Optional<String> change() {
        org.wsn.dsl.wsn.Tour written = mission.getTour();
        if (ModelToText.settings(written).isEmpty()) {
            return Optional.empty();
        }
        if (written.getInputs() == null) {
            return Optional.of("This tour does not record the inputs that it was solved for");
        }
        if (!sameInputs) {
            return Optional.of(correction()
                    .orElse("The network" + (problem.network().ground().isMeasured() ? ", its raster or the" : " or")
                            + " mission has changed since this tour was solved"));
        }
        double lifetime = tour.orElseThrow().lifetime();
        boolean same = agrees(written.getLifetime(), lifetime, 2e-7)
                && agrees(written.getLength(), audit().length(), 1e-4)
                && Values.si(written.getBound()).orElse(Double.POSITIVE_INFINITY) >= lifetime * (1 - 2e-7);
        boolean squeezed = !same
                && Values.si(written.getLength()).orElse(0) < audit().length() * (1 - 1e-4)
                && problem.mission().terrain().hasNarrowGaps();
        return same
                ? Optional.empty()
                : Optional.of(
                        squeezed
                                ? "This tour has been edited, or was solved to pass a gap under 0.1 m between zones, which is shut now"
                                : "This tour has been edited since it was solved");
    }

    /** What an earlier release got wrong, if that is why the tour's inputs differ. */
    public Optional<String> correction() {
        return upgrade.filter(any -> !sameInputs).map(Upgrade::reason);
    }

    private static boolean agrees(@Nullable Quantity recorded, double actual, double tolerance) {
        return Values.si(recorded).stream().anyMatch(value -> Math.abs(value - actual) <= tolerance * actual);
    }

    Optional<Tour> stops() {
        return TourReading.stopsOf(mission.getTour(), problem, evaluation.indices)
                .filter(read -> !read.stops().isEmpty());
    }

    /** The mission with its tour. */
    public MissionModel model() {
        Optional<Claim> claim = ModelToProblem.claim(mission.getTour());
        return new MissionModel(
                mission.getName(),
                problem,
                evaluation.radio,
                tour.filter(stops -> isChecked())
                        .map(stops -> new Itinerary(problem, stops, audit(), claim, change().isPresent())),
                tour.filter(stops -> !isChecked() && audit().valid()),
                claim.filter(made -> sameInputs),
                stops(),
                TourReading.former(mission.getTour(), problem, evaluation.indices));
    }

    /** Whether the tour was solved for other inputs, in a network in which sensors have died. Its trees then differ. */
    public boolean isOvertakenByDeaths() {
        return !sameInputs
                && mission.getTour().getInputs() != null
                && evaluation.living.size() < evaluation.root.getSensors().size();
    }
}
