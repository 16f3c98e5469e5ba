package org.wsn.dsl.validation;

import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wsn.dsl.model.Blame;
import org.wsn.dsl.text.Code;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Fix;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.units.Key;
import org.wsn.dsl.wsn.MissionDecl;
import org.wsn.dsl.wsn.SettingDecl;
import org.wsn.solver.Solver;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Obstacle;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Sensor;

/** Reads one mission, and warns of limits that leave no tour or are tighter than they look. */
final class MissionCheck {
    private final Declarations declared;
    private final MissionDecl mission;
    private final Settings settings;

    MissionCheck(Declarations declared, MissionDecl mission) {
        this.declared = declared;
        this.mission = mission;
        settings = declared.settings(mission.getSettings());
        if (settings.declaration(Key.MAX_TOUR).isEmpty()) {
            declared.report.add(
                    Code.MISSING,
                    name(),
                    "Mission " + Names.show(mission.getName())
                            + " does not say how far the sink may travel. Add maxTour, such as 'maxTour 200 m'.",
                    set(Key.MAX_TOUR, "200 m"));
        }
    }

    /** The limits, if they are all there and can be read. */
    Optional<Mission> read() {
        OptionalDouble maxTour = settings.value(Key.MAX_TOUR);
        return maxTour.isEmpty() || !settings.sound()
                ? Optional.empty()
                : Optional.of(new Mission(
                        maxTour.getAsDouble(),
                        settings.value(Key.MAX_LEG),
                        settings.valueOrPreset(Key.MIN_SOJOURN),
                        settings.valueOrPreset(Key.SPEED)));
    }

    void check(PlanChecker checker, Patience patience) {
        Problem problem = checker.problem();
        Optional<List<Obstacle>> settled = Solver.obstacles(checker, patience);
        if (settled.isEmpty()) {
            patience.report(declared.report, settings.span(Key.MIN_SOJOURN).orElse(name()), "the shortest stay");
        }
        List<Obstacle> obstacles = settled.orElse(List.of());
        obstacles.forEach(obstacle -> report(problem, obstacle));
        double reach = problem.bufferReach();
        if (obstacles.isEmpty() && reach < problem.maxLeg() - Point.SLACK) {
            Sensor first = Collections.min(
                    problem.network().sensors(), Comparator.comparingDouble(sensor -> sensor.buffer() / sensor.rate()));
            String speed = Figures.atLeast(problem.mission().speed() * problem.maxLeg() / reach, Dimension.SPEED);
            declared.report.add(
                    Code.TIGHT_BUFFER,
                    settings.span(Key.MAX_LEG).orElse(name()),
                    "The buffer of " + Names.show(first.name()) + " is full after "
                            + Figures.time(first.buffer() / first.rate()) + ", which limits legs to "
                            + Figures.apart(reach, problem.maxLeg(), Dimension.LENGTH) + " instead of "
                            + Figures.metres(problem.maxLeg())
                            + ". Raise speed to " + speed + ", enlarge the buffer, or lower maxLeg to match.",
                    set(Key.SPEED, speed),
                    set(Key.MAX_LEG, Figures.quantity(reach, Dimension.LENGTH, 6, RoundingMode.FLOOR)));
        }
    }

    private void report(Problem problem, Obstacle obstacle) {
        Key key = Blame.setting(obstacle);
        String value = Blame.remedy(problem, obstacle);
        Code code =
                switch (obstacle.limit()) {
                    case NO_STOP, MAX_LEG, BUFFER -> Code.NO_STOP_IN_REACH;
                    case MAX_TOUR -> Code.TOUR_LIMIT_TOO_SHORT;
                    case REBUILD, MIN_SOJOURN -> Code.BATTERY_TOO_SMALL;
                };
        String message = Blame.describe(problem, obstacle);
        if (key == Key.NO_STOP) {
            SettingDecl mark = declared.root.getNodes().get(obstacle.sensor()).getSettings().stream()
                    .filter(setting -> setting.getKey().equals(key.word()))
                    .findFirst()
                    .orElseThrow();
            declared.report.add(code, name(), message, declared.report.removal("Remove that noStop", mark));
        } else if (key == Key.REBUILD) {
            declared.report.add(code, declared.radio.span(key).orElse(name()), message, declared.setRadio(key, value));
        } else {
            declared.report.add(code, settings.span(key).orElse(name()), message, set(key, value));
        }
    }

    /** Sets one of the mission's limits, adding it if need be. */
    Fix set(Key key, String value) {
        Edit edit = settings.span(key)
                .map(span -> new Edit(span, value))
                .orElseGet(() -> declared.report.insertion(mission, key.word() + " " + value));
        return Fix.of("Set " + key.word() + " to " + value, edit);
    }

    private Span name() {
        return Report.span(mission, "name");
    }
}
