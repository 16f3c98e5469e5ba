package org.wsn.dsl.ui.solve;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Unit;
import org.wsn.solver.Loops;
import org.wsn.solver.Method;
import org.wsn.solver.SolveOptions;

/** The user's solver settings. */
public final class SolverPreferences {
    static final String METHOD = "method";
    static final String TIME_LIMIT = "timeLimit";
    static final String GAP = "gap";
    static final String THREADS = "threads";
    static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, Ui.ID);

    static {
        SolveOptions defaults = SolveOptions.defaults();
        STORE.setDefault(METHOD, "search");
        STORE.setDefault(TIME_LIMIT, defaults.timeLimit().toSeconds() + " s");
        STORE.setDefault(GAP, Figures.percent(defaults.gap()));
        STORE.setDefault(THREADS, defaults.threads());
    }

    private SolverPreferences() {}

    public static SolveOptions options() {
        SolveOptions defaults = SolveOptions.defaults();
        String method = STORE.getString(METHOD);
        return defaults.withMethod(method.startsWith("milp") ? Method.MILP : Method.SEARCH)
                .withLoops(method.endsWith("all") ? Loops.ALL : Loops.LAZY)
                .withTimeLimit(timeLimit(STORE.getString(TIME_LIMIT)).orElse(defaults.timeLimit()))
                .withGap(Unit.share(STORE.getString(GAP)).orElse(defaults.gap()))
                .withThreads(Math.max(1, STORE.getInt(THREADS)));
    }

    static Optional<Duration> timeLimit(String text) {
        return Unit.quantity(text, Dimension.TIME).stream()
                .filter(seconds -> seconds > 0)
                .mapToObj(seconds -> Duration.ofNanos((long) Math.ceil(seconds * 1e9)))
                .findFirst();
    }
}
