package org.wsn.dsl.validation.mission;

import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.transform.ModelToProblem;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wording.Blame;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.Solver;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.model.Infeasibility;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Terrain;

/** Warns of limits that leave no tour or are tighter than they look. */
public class MissionCheck extends ModelCheck {
    @Check
    void limits(Mission mission) {
        Evaluation evaluation = evaluation();
        evaluation.review(mission).ifPresent(review -> {
            Optional<List<Infeasibility>> settled;
            try {
                settled = Solver.infeasibilities(review.checker, evaluation::isOutOfTime);
            } catch (ModelTooLargeException e) {
                report(Code.NO_ROUND, Where.of(mission, Literals.NAMED__NAME), String.valueOf(e.getMessage()));
                return;
            }
            if (settled.isEmpty()) {
                report(
                        Code.UNCHECKED,
                        at(mission, Literals.MISSION__MIN_SOJOURN, mission),
                        evaluation.unsettled(review.problem.inRounds() ? "any round" : "the shortest stay"));
            }
            List<Infeasibility> reasons = settled.orElse(List.of());
            // TerrainCheck has said why a sink that is too high hears no one.
            boolean tooHigh = review.problem.mission().terrain().height()
                    > review.problem.network().radio().range() + Point.SLACK;
            reasons.stream().filter(reason -> !tooHigh).forEach(reason -> blame(mission, review.problem, reason));
            if (reasons.isEmpty()) {
                buffer(mission, review.problem);
            }
        });
    }

    private void buffer(Mission mission, Problem problem) {
        double reach = problem.bufferReach();
        if (reach < problem.maxLeg() - Point.SLACK) {
            org.wsn.solver.model.Sensor first = Collections.min(
                    problem.network().sensors(), Comparator.comparingDouble(sensor -> sensor.buffer() / sensor.rate()));
            String speed = Figures.atLeast(problem.mission().speed() * problem.maxLeg() / reach, Dimension.SPEED);
            report(
                    Code.TIGHT_BUFFER,
                    at(mission, Literals.MISSION__MAX_LEG, mission),
                    "The buffer of " + Names.show(first.name()) + " is full after "
                            + Figures.time(first.buffer() / first.rate()) + ", which limits legs to "
                            + Figures.apart(reach, problem.maxLeg(), Dimension.LENGTH) + " instead of "
                            + Figures.metres(problem.maxLeg())
                            + ". Raise speed to " + speed + ", enlarge the buffer, or lower maxLeg to match.",
                    Remedy.set(mission, Literals.MISSION__SPEED, speed),
                    Remedy.set(
                            mission,
                            Literals.MISSION__MAX_LEG,
                            Figures.quantity(reach, Dimension.LENGTH, 6, RoundingMode.FLOOR)));
        }
    }

    private void blame(Mission mission, Problem problem, Infeasibility reason) {
        Network network = (Network) mission.eContainer();
        String message = Blame.describe(problem, reason);
        String value = Blame.remedy(problem, reason);
        BiConsumer<Code, EStructuralFeature> limit = (code, feature) ->
                report(code, at(mission, feature, mission), message, Remedy.set(mission, feature, value));
        if (problem.inRounds()) {
            report(
                    Code.NO_ROUND,
                    Where.of(mission, Literals.NAMED__NAME),
                    message,
                    roundsRemedy(mission, problem, reason, value).toArray(Remedy[]::new));
            return;
        }
        switch (reason.limit()) {
            case NO_STOP ->
                report(
                        Code.NO_STOP_IN_REACH,
                        Where.of(mission, Literals.NAMED__NAME),
                        message,
                        Stream.of(ModelToProblem.living(network).get(reason.sensor()), network.getDefaults())
                                .filter(marked -> marked != null
                                        && marked.isNoStop()
                                        && problem.mission().terrain().equals(Terrain.OPEN))
                                .map(marked -> Remedy.of(
                                        "Remove that noStop",
                                        Change.remove(Where.of(marked, Literals.EQUIPMENT__NO_STOP))))
                                .toArray(Remedy[]::new));
            case MAX_LEG -> limit.accept(Code.NO_STOP_IN_REACH, Literals.MISSION__MAX_LEG);
            case BUFFER -> limit.accept(Code.NO_STOP_IN_REACH, Literals.MISSION__SPEED);
            case MAX_TOUR -> limit.accept(Code.TOUR_LIMIT_TOO_SHORT, Literals.MISSION__MAX_TOUR);
            case AIRTIME -> report(Code.NO_STOP_IN_REACH, Where.of(mission, Literals.NAMED__NAME), message);
            case MIN_SOJOURN -> limit.accept(Code.BATTERY_TOO_SMALL, Literals.MISSION__MIN_SOJOURN);
            default ->
                report(
                        Code.BATTERY_TOO_SMALL,
                        at(network.getRadio(), Literals.RADIO__REBUILD, mission),
                        message,
                        Remedy.setRadio(network, Literals.RADIO__REBUILD, value));
        }
    }

    private static Stream<Remedy> roundsRemedy(Mission mission, Problem problem, Infeasibility reason, String value) {
        Network network = (Network) mission.eContainer();
        return switch (reason.limit()) {
            case MAX_TOUR -> Stream.of(Remedy.set(mission, Literals.MISSION__MAX_TOUR, value));
            case MAX_LEG -> Stream.of(Remedy.set(mission, Literals.MISSION__MAX_LEG, value));
            case SORTIES -> Stream.of(Remedy.set(mission, Literals.MISSION__SORTIES, value));
            case ENDURANCE -> Stream.of(Remedy.set(mission, Literals.MISSION__ENDURANCE, value));
            case MIN_LIFETIME -> Stream.of(Remedy.set(mission, Literals.MISSION__MIN_LIFETIME, value));
            case EVERY -> Stream.of(Remedy.set(mission, Literals.MISSION__EVERY, value));
            case BITRATE ->
                Stream.of(Remedy.setRadio(network, Literals.RADIO__BITRATE, value))
                        .filter(remedy -> problem.network().radio().datasheet().isEmpty());
            case BUFFER_SIZE ->
                Stream.of(Remedy.set(
                        ModelToProblem.living(network).get(reason.sensor()), Literals.EQUIPMENT__BUFFER, value));
            default -> Stream.empty();
        };
    }

    /** A setting if it is given, and else the mission's name. */
    private static Where at(@Nullable EObject owner, EStructuralFeature feature, Mission mission) {
        return owner != null && owner.eIsSet(feature)
                ? Where.of(owner, feature)
                : Where.of(mission, Literals.NAMED__NAME);
    }
}
