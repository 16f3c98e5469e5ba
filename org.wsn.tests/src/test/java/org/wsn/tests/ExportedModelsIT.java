package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.solver.Solver;
import org.wsn.tests.support.Case;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** CBC and GLPK read the exported models and find the known optimum. */
class ExportedModelsIT {
    private static final Map<String, Double> SECONDS = Map.of("seconds", 1.0, "hours", 3600.0, "days", 86_400.0);

    private static final int MOST_SENSORS = Checkout.ALL ? 12 : 7;

    @TempDir
    Path folder;

    static Stream<Arguments> models() {
        return Stream.concat(Case.all().stream(), Case.in("rounds/").stream())
                .filter(each -> each.status().equals("optimal") && each.sensors() <= MOST_SENSORS)
                .flatMap(each -> Stream.of(Arguments.of(each, "lp"), Arguments.of(each, "mps")));
    }

    @ParameterizedTest
    @MethodSource("models")
    void findTheOptimum(Case known, String format) throws Exception {
        assertThat(optima(known.file(), format))
                .allSatisfy(seconds -> assertThat(seconds).isCloseTo(known.lifetime(), withinPercentage(1e-3)));
    }

    static Stream<Arguments> wanted() {
        return Case.in("wanted/").stream()
                .filter(each -> each.length() > 0
                        && each.sensors() <= MOST_SENSORS
                        && each.problem().mission().sorties().most() == 1)
                .flatMap(each -> Stream.of(Arguments.of(each, "lp"), Arguments.of(each, "mps")));
    }

    @ParameterizedTest
    @MethodSource("wanted")
    void findTheShortestTourForAWantedLifetime(Case known, String format) throws Exception {
        assertThat(optima(known.file(), format))
                .allSatisfy(negated -> assertThat(-negated).isCloseTo(known.length(), withinPercentage(1e-3)));
    }

    /** The far pair would make a loop of no length, which the tour limit cannot forbid. */
    @ParameterizedTest
    @ValueSource(strings = {"lp", "mps"})
    void sensorsOnOneSpotMakeNoFreeLoop(String format) throws Exception {
        String text = """
                network "a <b> = \\"c\\", d" {
                  base at (0, 0)
                  radio { rebuild 1 J }
                  node "=w, 1" at (-20, 0)  node "e<1" at (-20, 0)  node mid at (0, 1) noStop
                  node "1 e" at (20, 0)  node e2 at (20, 0)
                  mission m { maxTour 45 m }
                }
                """;
        double ours = Solver.solve(Case.problem(text)).lifetime().orElseThrow();
        assertThat(optima(Files.writeString(folder.resolve("spots.wsn"), text), format))
                .allSatisfy(seconds -> assertThat(seconds).isCloseTo(ours, withinPercentage(1e-3)));
    }

    private List<Double> optima(Path network, String format) throws Exception {
        Path model = folder.resolve("model." + format);
        Shell.wsn("export", network, "--format", format, "-o", model);
        double unit = (Files.readString(model).contains("negated length")
                        ? 1
                        : SECONDS.get(find("lifetime in (\\w+)", Files.readString(model))))
                * (format.equals("mps") ? -1 : 1);
        Shell shell = new Shell(folder);
        String cbc = shell.run("cbc", model, "solve");
        assertThat(cbc).contains("Optimal solution found");
        shell.run("glpsol", format.equals("lp") ? "--lp" : "--freemps", model, "-o", "glpk.txt");
        String glpk = Files.readString(folder.resolve("glpk.txt"));
        assertThat(glpk).contains("INTEGER OPTIMAL");
        return Stream.of(find("Objective value: +(\\S+)", cbc), find("Objective: +\\w+ = (\\S+)", glpk))
                .map(value -> Double.parseDouble(value) * unit)
                .toList();
    }

    private static String find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
