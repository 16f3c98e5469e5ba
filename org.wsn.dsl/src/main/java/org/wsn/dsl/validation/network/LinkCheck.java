package org.wsn.dsl.validation.network;

import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.Change;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.model.MeasuredLinks;

/** Each link joins a pair of its own, and the links leave no sensor alone. */
public class LinkCheck extends ModelCheck {
    private static final int GROUPS_SHOWN = 10;

    @Check
    void pairs(Network root) {
        Evaluation evaluation = evaluation();
        root.getLinks().stream()
                .filter(link -> link.getFrom().equals(link.getTo()))
                .forEach(link -> report(
                        Code.BAD_LINK,
                        Where.of(link, Literals.LINK__TO),
                        "This link leads from " + Names.show(link.getFrom().getName())
                                + " to itself. Name another sensor, or remove it.",
                        Remedy.remove("Remove this link", link)));
        evaluation
                .links
                .repeated()
                .forEach(link -> report(
                        Code.BAD_LINK,
                        Where.keywordOf(link),
                        Names.show(link.getFrom().getName()) + " and "
                                + Names.show(link.getTo().getName())
                                + " have a link already. Keep one, and give the other direction with 'back'.",
                        Remedy.remove("Remove this link", link)));
        if (root.getLinks().isEmpty()
                && root.getRadio() != null
                && root.getRadio().getMinDelivery() != null) {
            Where setting = Where.of(root.getRadio(), Literals.RADIO__MIN_DELIVERY);
            report(
                    Code.UNUSED_SETTING,
                    setting,
                    "minDelivery does nothing without measured links. Import some, or remove it.",
                    Remedy.of("Remove minDelivery", Change.remove(setting)));
        }
    }

    /**
     * A sink that parks needs one group. In rounds it can visit each, so only a sensor that is all alone is doubtful.
     */
    @Check
    void cutOff(Network root) {
        Evaluation evaluation = evaluation();
        guard(evaluation.sound
                && evaluation.groups.size() > 1
                && !root.getLinks().isEmpty());
        boolean parks = !evaluation.parked().isEmpty();
        org.wsn.solver.model.Network network = evaluation.network.orElseThrow();
        evaluation.groups.stream()
                .skip(1)
                .filter(group -> parks
                        || (group.size() == 1 && network.sensor(group.get(0)).relays()))
                .limit(GROUPS_SHOWN)
                .forEach(group -> report(group, network.links(), parks));
    }

    private void report(List<Integer> group, MeasuredLinks links, boolean parks) {
        Set<Integer> members = Set.copyOf(group);
        double best = links.all().stream()
                .filter(link -> members.contains(link.from()) != members.contains(link.to()))
                .mapToDouble(link -> Math.min(link.delivery(), link.back()))
                .max()
                .orElse(0);
        String enough = Figures.number(100 * best * (1 + 1e-12), 6, RoundingMode.FLOOR) + " %";
        Sensor first = evaluation().living.get(group.get(0));
        String names = Names.list(
                group.stream()
                        .map(j -> Names.show(evaluation().living.get(j).getName()))
                        .toList(),
                "and",
                4);
        report(
                parks ? Code.DISCONNECTED : Code.CUT_OFF,
                Where.of(first, Literals.NAMED__NAME),
                names + (group.size() == 1 ? " is" : " are") + " cut off"
                        + (parks ? ": " : ", so the sink must come in range: ")
                        + (best > 0
                                ? "the best link to the others delivers " + enough
                                        + " in its worse direction, but minDelivery is "
                                        + Figures.number(100 * links.minDelivery(), 6) + " %. Lower it, or "
                                : "no link to the others delivers in both directions. Add one, or ")
                        + (parks ? "collect in rounds." : "mark the sensor noRelay."),
                Stream.concat(
                                Stream.of(Remedy.setRadio(evaluation().root, Literals.RADIO__MIN_DELIVERY, enough))
                                        .filter(lower -> best > 0),
                                parks
                                        ? Remedy.intoRounds(evaluation().parked())
                                        : Stream.of(Remedy.of(
                                                "Mark it noRelay",
                                                Change.set(first, Literals.EQUIPMENT__NO_RELAY, ""))))
                        .toArray(Remedy[]::new));
    }
}
