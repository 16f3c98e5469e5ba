package org.wsn.dsl.validation.network;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.wsn.dsl.model.Joining;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.validation.core.Evaluation;
import org.wsn.dsl.validation.core.ModelCheck;
import org.wsn.dsl.validation.core.Remedy;
import org.wsn.dsl.validation.core.Where;
import org.wsn.dsl.wsn.Equipment;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.graph.Grid;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Sensor;

/** A sink that parks needs sensors that form one connected graph, and all relay. */
public class ConnectivityCheck extends ModelCheck {
    private static final int GROUPS_SHOWN = 10;

    @Check
    void groups(org.wsn.dsl.wsn.Network root) {
        Evaluation evaluation = evaluation();
        List<List<Integer>> groups = evaluation.groups;
        if (evaluation.parked().isEmpty() && !root.getMissions().isEmpty()) {
            return;
        }
        evaluation.parts.stream()
                .filter(part -> part instanceof Equipment equipment
                        && equipment.isNoRelay()
                        && !(part instanceof org.wsn.dsl.wsn.Sensor sensor && sensor.isDead()))
                .findFirst()
                .ifPresent(part -> report(
                        Code.NEEDS_ROUNDS,
                        Where.of(part, Literals.EQUIPMENT__NO_RELAY),
                        "A sink that parks needs every sensor to relay. Remove noRelay, or give the missions 'every' to make them rounds.",
                        Remedy.intoRounds(evaluation().parked()).toArray(Remedy[]::new)));
        if (groups.size() > 1 && evaluation.sound && root.getLinks().isEmpty()) {
            Network network = evaluation.network.orElseThrow();
            double joining = Grid.joiningRadius(
                    network.sensors().stream().map(Sensor::position).toList());
            List<Remedy> overHills = network.hasShadows() ? overHills(root, network) : List.of();
            groups.stream()
                    .skip(1)
                    .limit(GROUPS_SHOWN)
                    .forEach(group -> cutOff(root, network, group, joining, overHills));
        }
    }

    private void cutOff(
            org.wsn.dsl.wsn.Network root,
            Network network,
            List<Integer> group,
            double joining,
            List<Remedy> overHills) {
        int groups = evaluation().groups.size();
        Set<Integer> members = Set.copyOf(group);
        int inside = 0;
        int outside = 0;
        double gap = Double.POSITIVE_INFINITY;
        for (int other = 0; other < network.size(); other++) {
            for (int member : members.contains(other) ? List.<Integer>of() : group) {
                double distance = network.sensor(member)
                        .position()
                        .distanceTo(network.sensor(other).position());
                if (distance < gap) {
                    gap = distance;
                    inside = member;
                    outside = other;
                }
            }
        }
        double range = network.radio().range();
        String near = Names.show(network.sensor(inside).name()) + " is " + Figures.apart(gap, range, Dimension.LENGTH)
                + " from ";
        String neighbour = Names.show(network.sensor(outside).name());
        List<String> names =
                group.stream().map(j -> Names.show(network.sensor(j).name())).toList();
        String cause = group.size() == 1
                ? near + "its nearest neighbour " + neighbour
                : Names.list(names, "and", 4) + " are cut off: " + near + neighbour;
        if (network.hasShadows()) {
            report(
                    Code.DISCONNECTED,
                    Where.of(evaluation().living.get(inside), Literals.NAMED__NAME),
                    cause
                            + (gap <= range + Point.SLACK
                                    ? ", but the ground blocks the radio between them. "
                                    : ", but the radio reaches " + Figures.apart(range, gap, Dimension.LENGTH) + ". ")
                            + overHills.stream()
                                    .map(remedy -> remedy.title() + ". Or ")
                                    .reduce("", String::concat)
                                    .replace(". Or Set", ". Or set")
                            + (overHills.isEmpty() ? "Add" : "add") + " a relay that sees both.",
                    Stream.concat(
                                    overHills.stream(),
                                    Remedy.intoRounds(evaluation().parked()))
                            .toArray(Remedy[]::new));
            return;
        }
        String enough = Figures.atLeast(joining, Dimension.LENGTH);
        String remedy = groups == 2 ? " or add a relay." : " to join all " + groups + " groups, or add relays.";
        report(
                Code.DISCONNECTED,
                Where.of(evaluation().living.get(inside), Literals.NAMED__NAME),
                cause + ", but the radio reaches " + Figures.apart(range, gap, Dimension.LENGTH) + ". Raise range to "
                        + enough + remedy,
                Stream.concat(
                                Stream.of(Remedy.setRadio(root, Literals.RADIO__RANGE, enough)),
                                Remedy.intoRounds(evaluation().parked()))
                        .toArray(Remedy[]::new));
    }

    /** The antenna and the range that would each join all sensors. */
    private static List<Remedy> overHills(org.wsn.dsl.wsn.Network root, Network network) {
        return Stream.concat(
                        Joining.antenna(network).stream()
                                .mapToObj(metres ->
                                        Remedy.setRadio(root, Literals.RADIO__ANTENNA, Figures.metres(metres))),
                        Joining.range(network).stream()
                                .mapToObj(
                                        metres -> Remedy.setRadio(root, Literals.RADIO__RANGE, Figures.metres(metres))))
                .toList();
    }
}
