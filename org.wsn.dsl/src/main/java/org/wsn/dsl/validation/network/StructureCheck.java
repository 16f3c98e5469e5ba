package org.wsn.dsl.validation.network;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.meta.Setting;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.transform.ModelToProblem;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Mission;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.model.Point;

/** What must be there is there. */
public class StructureCheck extends ModelCheck {
    @Check
    void holes(Network network) {
        for (Where hole : current().holes) {
            report(
                    Code.MISSING,
                    Where.of(hole.object()),
                    "This " + hole.object().eClass().getName().toLowerCase(Locale.ROOT) + " has no "
                            + requireNonNull(hole.feature()).getName() + ". Add it.");
        }
    }

    @Check
    void declarations(Network network) {
        Evaluation evaluation = evaluation();
        Where name = Where.of(network, Literals.NAMED__NAME);
        if (network.getBase() == null) {
            String place = Snippets.position(
                    network.getSensors().isEmpty()
                            ? new Point(0, 0)
                            : ModelToProblem.point(network.getSensors().get(0).getPosition()));
            report(
                    Code.MISSING,
                    name,
                    "The network has no base, where the tours start and end. Add 'base at " + place + "'.",
                    Remedy.of("Add a base", Change.set(network, Literals.NETWORK__BASE, place)));
        }
        if (network.getSensors().isEmpty()) {
            String place = network.getBase() == null ? "(0, 0)" : ModelToText.text(network.getBase());
            report(
                    Code.MISSING,
                    name,
                    "The network has no sensors. Add one, such as 'node n1 at (10, 20)'.",
                    Remedy.of("Add a node", Change.set(network, Literals.NETWORK__SENSORS, "n1 at " + place)));
        } else if (evaluation.network.isEmpty()
                && ModelToProblem.sensorsOf(network, evaluation.elevation, false).stream()
                        .noneMatch(sensor -> sensor.rate() > 0)) {
            Where rate = network.getDefaults() != null && network.getDefaults().getRate() != null
                    ? Where.of(network.getDefaults().getRate())
                    : Where.of(network.getSensors().get(0), Literals.NAMED__NAME);
            report(
                    Code.BAD_VALUE,
                    rate,
                    evaluation.living.isEmpty()
                            ? "Every sensor is dead, so there is nothing to collect. Remove dead from those that work again."
                            : "No sensor produces data. Set a rate above 0 for at least one.");
        }
        if (network.getMissions().isEmpty()) {
            String mission = "patrol { maxTour " + usualLimit() + " }";
            report(
                    Code.MISSING,
                    name,
                    "The network has no mission. Add one, such as 'mission " + mission + "'.",
                    Remedy.of("Add a mission", Change.set(network, Literals.NETWORK__MISSIONS, mission)));
        }
    }

    @Check
    void tourLimit(Mission mission) {
        evaluation();
        if (mission.getMaxTour() == null && mission.getMinLifetime() == null) {
            report(
                    Code.MISSING,
                    Where.of(mission, Literals.NAMED__NAME),
                    "Mission " + Names.show(mission.getName())
                            + " does not say how far the sink may travel. Add maxTour, such as 'maxTour " + usualLimit()
                            + "'.",
                    Remedy.set(mission, Literals.MISSION__MAX_TOUR, usualLimit()));
        }
    }

    private static String usualLimit() {
        return Setting.of(Literals.MISSION__MAX_TOUR).example().orElseThrow();
    }
}
