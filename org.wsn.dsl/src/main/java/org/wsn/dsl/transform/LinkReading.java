package org.wsn.dsl.transform;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.wsn.Link;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.solver.model.MeasuredLinks;

/** The links of a network as the solver's values. A link that is faulty, or names a dead sensor, counts as not given. */
public final class LinkReading {
    private final List<org.wsn.solver.model.Link> sound = new ArrayList<>();
    private final List<Link> repeated = new ArrayList<>();
    private final double minDelivery;
    private final int written;
    private final boolean silent;

    public LinkReading(Network network) {
        minDelivery = Values.orDefault(network.getRadio(), Literals.RADIO__MIN_DELIVERY);
        List<Link> live = network.getLinks().stream()
                .filter(link -> !isDead(link.getFrom()) && !isDead(link.getTo()))
                .toList();
        written = live.size();
        IdentityHashMap<Sensor, Integer> indices = new IdentityHashMap<>();
        ModelToProblem.living(network).forEach(sensor -> indices.put(sensor, indices.size()));
        // Links were measured, so the range must not decide even if all that are listed have died.
        silent = live.isEmpty() && !network.getLinks().isEmpty() && indices.size() > 1;
        Set<Integer> pairs = new HashSet<>();
        for (Link link : live) {
            int from = indices.getOrDefault(link.getFrom(), -1);
            int to = indices.getOrDefault(link.getTo(), -1);
            OptionalDouble delivery = Values.si(link.getDelivery());
            OptionalDouble back = link.getBack() == null ? delivery : Values.si(link.getBack());
            if (from < 0 || to < 0 || from == to) {
                continue;
            }
            if (!pairs.add(Math.min(from, to) * indices.size() + Math.max(from, to))) {
                repeated.add(link);
            } else if (delivery.isPresent() && back.isPresent()) {
                sound.add(new org.wsn.solver.model.Link(from, to, delivery.getAsDouble(), back.getAsDouble()));
            }
        }
    }

    /** The links whose pair an earlier one has. */
    public List<Link> repeated() {
        return repeated;
    }

    public boolean isSound() {
        return sound.size() == written;
    }

    public MeasuredLinks values() {
        if (silent) {
            return new MeasuredLinks(List.of(new org.wsn.solver.model.Link(0, 1, 0, 0)), minDelivery);
        }
        return sound.isEmpty() ? MeasuredLinks.NONE : new MeasuredLinks(sound, minDelivery);
    }

    private static boolean isDead(@Nullable Sensor end) {
        return end != null && end.isDead();
    }
}
