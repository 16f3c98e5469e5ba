package org.wsn.planning.advise;

import java.util.List;
import java.util.function.Supplier;

/**
 * One kind of change.
 *
 * @param kind its key in JSON
 * @param label what a sentence calls it; empty where the mission has no such change
 * @param steps the changes of this kind from the mildest to the strongest. Working them out may take solves.
 */
record Lever(String kind, String label, Supplier<List<Proposal>> steps) {}
