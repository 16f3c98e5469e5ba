package org.wsn.tests.support;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.wsn.dsl.Wsn;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Problem;

/**
 * A network whose answer was computed independently of this project.
 *
 * @param status optimal, infeasible, or "at least" for the best lifetime known
 * @param length the least length, where a lifetime is wanted; otherwise 0
 */
public record Case(String name, String status, double lifetime, double length) {
    private static final Path FOLDER = Checkout.RESOURCES.resolve("cases");

    public static List<Case> all() {
        return in("");
    }

    /** The cases of a subfolder, whose name ends in a slash. */
    public static List<Case> in(String folder) {
        return Checkout.read(FOLDER.resolve(folder + "expected.tsv"))
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Case(
                        folder + cells[0],
                        cells[1],
                        cells[2].isEmpty() ? 0 : Double.parseDouble(cells[2]),
                        folder.equals("wanted/") && !cells[3].isEmpty() ? Double.parseDouble(cells[3]) : 0))
                .toList();
    }

    public static Case named(String name) {
        return all().stream().filter(each -> each.name.equals(name)).findFirst().orElseThrow();
    }

    /** The first mission of a text. */
    public static Problem problem(String text) {
        return Wsn.analyse(text).model().orElseThrow().missions().get(0).problem();
    }

    public Problem problem() {
        return Wsn.analyse(Checkout.read(file()), Optional.of(file().getParent()), Duration.ZERO)
                .model()
                .orElseThrow()
                .missions()
                .get(0)
                .problem();
    }

    public Path file() {
        return FOLDER.resolve(name + ".wsn");
    }

    public int sensors() {
        return problem().network().size();
    }

    /** Whether a plan has this status and lifetime. */
    public boolean isMetBy(Plan plan) {
        return plan.status().word().equals(status)
                && (plan.lengthBound().isPresent()
                        ? Math.abs(plan.length().orElse(0) - length) <= 1e-6 * length
                        : Math.abs(plan.lifetime().orElse(0) - lifetime) <= 2e-6 * lifetime);
    }

    @Override
    public String toString() {
        return name;
    }
}
