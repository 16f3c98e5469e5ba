package org.wsn.dsl.model;

import java.util.List;
import org.wsn.solver.model.Tour;

/**
 * What is left of a written tour, even if it names sensors that have died or were deleted.
 *
 * @param remains the stops that still exist, and the routes of the sensors whose receivers all do. It may have no stops.
 * @param lostStops the names of the other stops
 */
public record FormerPlan(Tour remains, List<String> lostStops) {}
