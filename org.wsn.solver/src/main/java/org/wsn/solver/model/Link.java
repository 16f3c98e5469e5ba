package org.wsn.solver.model;

/**
 * What was measured between two sensors, which are known by their indices.
 *
 * @param delivery the share of the packets of {@code from} that reach {@code to}
 * @param back the share of those of {@code to} that reach {@code from}
 */
public record Link(int from, int to, double delivery, double back) {
    public Link {
        Require.that(from >= 0 && to >= 0 && from != to, "A link must join two sensors", from);
        Require.share("delivery", delivery);
        Require.share("back", back);
    }
}
