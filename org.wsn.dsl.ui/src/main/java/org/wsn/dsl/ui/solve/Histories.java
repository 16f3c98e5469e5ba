package org.wsn.dsl.ui.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wsn.dsl.model.Fingerprint;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;

/** The reports of recent solves, by what was solved. A tour that could not be written is found here again. */
public final class Histories {
    private static final int KEPT = 20;
    private static final int MOST_REPORTS = 600;
    private static final Map<String, List<Plan>> BY_FINGERPRINT = new LinkedHashMap<>();

    private Histories() {}

    /** The reports of the last solve of a problem, in order. */
    public static synchronized List<Plan> of(Problem problem) {
        return List.copyOf(BY_FINGERPRINT.getOrDefault(Fingerprint.of(problem), List.of()));
    }

    /** Starts a new history, and returns what adds a report to it. */
    static synchronized Consumer<Plan> begin(Problem problem) {
        List<Plan> reports = new ArrayList<>();
        BY_FINGERPRINT.remove(Fingerprint.of(problem));
        BY_FINGERPRINT.put(Fingerprint.of(problem), reports);
        if (BY_FINGERPRINT.size() > KEPT) {
            BY_FINGERPRINT.remove(BY_FINGERPRINT.keySet().iterator().next());
        }
        return plan -> add(reports, plan);
    }

    private static synchronized void add(List<Plan> reports, Plan plan) {
        if (reports.size() == MOST_REPORTS) {
            List<Plan> thinned = IntStream.range(0, MOST_REPORTS / 2)
                    .mapToObj(i -> reports.get(2 * i))
                    .toList();
            reports.clear();
            reports.addAll(thinned);
        }
        reports.add(plan);
    }
}
