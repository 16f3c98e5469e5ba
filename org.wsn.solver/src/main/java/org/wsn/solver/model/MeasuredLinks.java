package org.wsn.solver.model;

import java.util.List;

/**
 * The links between sensors as they were measured. Unless there are none, they replace the disc of the radio's range.
 *
 * @param all each pair at most once
 * @param minDelivery the share that both directions must deliver for a link to carry data
 */
public record MeasuredLinks(List<Link> all, double minDelivery) {
    /** Those of a network in which the range decides. */
    public static final MeasuredLinks NONE = new MeasuredLinks(List.of(), 0.5);

    public MeasuredLinks {
        all = List.copyOf(all);
        Require.positive("minDelivery", minDelivery);
        Require.share("minDelivery", minDelivery);
        long[] pairs = all.stream()
                .mapToLong(link -> ((long) Math.min(link.from(), link.to()) << 32) | Math.max(link.from(), link.to()))
                .sorted()
                .toArray();
        for (int i = 1; i < pairs.length; i++) {
            Require.that(pairs[i] != pairs[i - 1], "The index of a sensor must not be in two links to one other", (int)
                    pairs[i]);
        }
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** Whether a link can carry data, which it then can in both directions. */
    public boolean isUsable(Link link) {
        return Math.min(link.delivery(), link.back()) >= minDelivery;
    }
}
