package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.model.MissionModel;
import org.wsn.solver.Solver;
import org.wsn.solver.StopCondition;
import org.wsn.solver.check.PlanChecker;
import org.wsn.solver.model.Stop;
import org.wsn.solver.model.Tour;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** A network in service: levels in, the least change, and the round after a missed visit. */
class ServiceTest {
    private static final String FARM = """
        network farm { base at (0, 0)  radio { range 40 m }  sensors { energy 1000 mAh at 3 V }
          node a at (20, 0) // the gate
          node b at (40, 0) charge 90 %
          node c at (20, 20) dead
          mission m { every 6 h  maxTour 200 m }
        }
        """;

    @TempDir
    Path folder;

    private String imported(String table, int code) throws IOException {
        Path network = Files.writeString(folder.resolve("farm.wsn"), FARM);
        String said = Shell.wsnFails(
                code,
                "import",
                Files.writeString(folder.resolve("levels.csv"), table.replace("~", "\n")),
                "--into",
                network,
                "--as",
                "batteries");
        return said + Checkout.read(network);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,battery (%)~a,62.5~b,0~c,50",
                "Messung vom Mai~~Knoten;Akku %;Spannung~A;62,5;2,9~B;0;0,4~C;50;2,8",
                "a\t0.625~b\t0~c\t0.5",
                "id,left (mAh)~a,625~b,dead~c,500",
                "sensor,capacity (Wh),remaining (Wh),status~a,3,1.875,ok~b,3,2.1,dead~c,3,1.5,ok",
                "node,level,alive~a,6750 J,yes~b,,no~c,50 %,yes",
                "date,node,soc~2027-03-01,a,62.5~2027-01-01,a,99~2027-03-01,b,0~2027-03-01,c,50"
            })
    void levelsAsPeopleSaveThemChangeOnlyChargeAndDead(String table) throws IOException {
        assertThat(imported(table, 0))
                .contains("Dead: 'b'")
                .endsWith(FARM.replace("(20, 0) //", "(20, 0) charge 62.5 % //")
                        .replace("charge 90 %", "dead")
                        .replace("(20, 20) dead", "(20, 20) charge 50 %"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,battery (V)~a,2.9~b,3.0 | A voltage does not say",
                "name,vbat~a,2900~b,3000 | A voltage does not say",
                "name,battery~a,2.9~b,3.0 | look like volts",
                "name,battery~a,2900 | have no unit",
                "name,battery used (%)~a,20 | No column says what is left",
                "name,battery (%)~a,62,5 | decimal comma",
                "name,battery (%)~a,250 | 250% of its",
                "name,battery (%)~a,60~a,70 | earlier row that differs",
                "name,battery (%)~a,0~b,0 | every sensor is dead",
                "name,battery (%)~x,60 | No row names a sensor"
            })
    void doubtfulLevelsAreRefusedWithTheirCause(String table, String cause) throws IOException {
        assertThat(imported(table, 1)).contains(cause).endsWith(FARM);
    }

    @Test
    void unknownAndMissingNamesAreListed() throws IOException {
        assertThat(imported("name,battery (%)~oak,10~a,60~elm,20", 0))
                .contains("no sensor called 'oak' or 'elm'", "no level for 'b'");
    }

    @Test
    void chargeLeavesPartOfABatteryThatStillAgesAsAWhole() throws IOException {
        String text =
                "network n { base at (0, 0) node a at (5, 0) energy 100 J selfDischarge 10 %%/d %s mission m { maxTour 50 m } }";
        double watts = 40 * 50e-9 + 10.0 / 86_400;
        assertThat(lifetime(Shell.solved(Files.writeString(folder.resolve("n.wsn"), text.formatted("charge 40 %")))))
                .isCloseTo(40 / watts, withinPercentage(1e-4));
    }

    private static double lifetime(JsonObject plan) {
        return plan.get("lifetime_s").getAsDouble();
    }

    private static List<String> changed(JsonObject plan, String key) {
        return plan.getAsJsonObject("changes").getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "every 6 h"})
    void aDeadSensorIsAsGoodAsNoneAndCausesNoError(String kind) throws IOException {
        String text =
                "network n { base at (0, 0) node x at (10, 0) node a at (20, 10) node b at (30, 0) link x a 90 % link x b 90 % link a b 80 % mission m { maxTour 90 m "
                        + kind + " } }";
        Path file = Files.writeString(folder.resolve("n.wsn"), text);
        Shell.wsn("solve", file, "--write");
        Files.writeString(file, Checkout.read(file).replace("node x at (10, 0)", "node x at (10, 0) dead"));
        assertThat(Shell.wsn("check", file)).contains("'x', which is dead").doesNotContain("error");
        Path without = Files.writeString(
                folder.resolve("without.wsn"),
                text.replace("node x at (10, 0)", "").replace("link x a 90 % link x b 90 %", ""));
        assertThat(lifetime(Shell.solved(file))).isCloseTo(lifetime(Shell.solved(without)), withinPercentage(1e-4));
    }

    /** Every set of stops is tried in every order, with routes or stays from the LP for given stops. */
    @ParameterizedTest
    @ValueSource(strings = {"maxLeg 200 m", "every 6 h"})
    void stayingCloseChangesAsFewStopsAsAnyTourThatIsGoodEnough(String kind) throws IOException {
        int saved = 0;
        for (int seed = 0; seed < 8; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Path file = Files.writeString(
                    folder.resolve("n.wsn"),
                    "network n { base at (0, 0) radio { range 50 m }\n"
                            + IntStream.range(0, 7)
                                    .mapToObj(j ->
                                            "node n%d at (%d, %d)\n".formatted(j, 14 * j - 40, random.nextInt(-22, 23)))
                                    .collect(Collectors.joining())
                            + "mission m { maxTour 130 m " + kind + " } }");
            Shell.wsn("solve", file, "--write");
            Files.writeString(
                    file,
                    Pattern.compile("node .*")
                            .matcher(Checkout.read(file))
                            .replaceAll(node -> node.group() + " charge " + random.nextInt(15, 100) + " %"));
            MissionModel mission = Wsn.analyse(Checkout.read(file))
                    .model()
                    .orElseThrow()
                    .missions()
                    .get(0);
            JsonObject best = Shell.solved(file);
            JsonObject close = Shell.solved(file, "--stay-close", "10%");
            ToIntFunction<JsonObject> count =
                    plan -> changed(plan, "stops_added").size()
                            + changed(plan, "stops_dropped").size();
            assertThat(lifetime(close)).isGreaterThanOrEqualTo(0.9 * lifetime(best));
            assertThat(count.applyAsInt(close))
                    .as("seed %d", seed)
                    .isEqualTo(fewestChanges(mission, List.of(), 0.9 * lifetime(best)));
            saved += count.applyAsInt(best) - count.applyAsInt(close);
        }
        assertThat(saved).isPositive();
    }

    private static int fewestChanges(MissionModel mission, List<Integer> stops, double seconds) {
        Tour tour = new Tour(stops.stream().map(place -> new Stop(place, 0)).toList());
        if (!stops.isEmpty()
                && !new PlanChecker(mission.problem()).checkRoute(tour).valid()) {
            return Integer.MAX_VALUE;
        }
        List<Integer> old = mission.stops().orElseThrow().places();
        int own = Solver.withBestStays(mission.problem(), tour, StopCondition.NEVER)
                .filter(found -> found.lifetime() >= seconds)
                .map(found -> (int) IntStream.range(0, 7)
                        .filter(j -> old.contains(j) != stops.contains(j))
                        .count())
                .orElse(Integer.MAX_VALUE);
        return IntStream.range(0, 7)
                .filter(j -> !stops.contains(j))
                .map(j -> fewestChanges(
                        mission, Stream.concat(stops.stream(), Stream.of(j)).toList(), seconds))
                .reduce(own, Math::min);
    }

    /** By sender, the receivers of a plan's routes. */
    private static Map<String, Set<String>> receivers(JsonObject plan) {
        return plan.getAsJsonArray("routes").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .collect(Collectors.groupingBy(
                        route -> route.get("from").getAsString(),
                        Collectors.mapping(route -> route.get("to").getAsString(), Collectors.toSet())));
    }

    @Test
    void afterTwoDeathsInTheValleyFewSensorsNeedNewRoutes() throws IOException {
        Path file = Checkout.copy(Checkout.RESOURCES.resolve("cases/valley"), folder)
                .resolve("two_sorties_for_one.wsn");
        JsonObject before = Shell.solved(file, "--write", "--work-limit", 800);
        Shell.wsn("import", folder.resolve("levels.csv"), "--into", file, "--as", "batteries");
        assertThat(Shell.wsn("check", file)).doesNotContain("error");
        JsonObject best = Shell.solved(file, "--work-limit", 900);
        JsonObject close = Shell.solved(file, "--work-limit", 1500, "--stay-close", "2%", "--write");
        assertThat(lifetime(close)).isGreaterThan(0.979 * lifetime(best));
        assertThat(changed(close, "rerouted"))
                .isNotEmpty()
                .hasSizeLessThan(changed(best, "rerouted").size() / 3);
        receivers(close)
                .forEach((sensor, now) -> assertThat(changed(close, "rerouted").contains(sensor)
                                || now.equals(receivers(before).get(sensor)))
                        .as(sensor)
                        .isTrue());
        assertThat(Shell.wsn("check", file)).isEmpty();
    }

    @Test
    void theRoundAfterMissedVisitsStaysLongerSplitsItsSortiesAndNamesWhatIsLost() throws IOException {
        Path file = Files.writeString(folder.resolve("n.wsn"), """
            network n { base at (0, 0) radio { bitrate 1 kbit/s } sensors { noRelay rate 10 bit/s }
              node a at (100, 0)  node b at (100, 50) buffer 9 kB
              mission m { every 1 h  maxTour 1 km  speed 10 m/s  endurance 150 s } }""");
        assertThat(Shell.wsnFails(1, "solve", file, "--missed", 1)).contains("Only a current tour in rounds");
        Shell.wsn("solve", file, "--write");
        String standing = Checkout.read(file);
        JsonObject round = Shell.solved(file, "--missed", 2);
        assertThat(round.getAsJsonArray("stops").asList())
                .map(stop -> Math.round(stop.getAsJsonObject().get("stay_s").getAsDouble()))
                .containsExactlyInAnyOrder(108L, 72L);
        assertThat(round.getAsJsonArray("sorties")).hasSize(2);
        assertThat(Shell.wsn("solve", file, "--missed", 2)).contains("overflow, and lose so much: b (4.50 kB)");
        assertThat(Shell.wsn("solve", file, "--missed", 1)).contains("No buffer overflows");
        assertThat(Shell.wsnFails(1, "solve", file, "--missed", 5)).contains("One round cannot collect the backlog");
        assertThat(Shell.wsn("export", file, "--format", "csv", "--missed", 2)).contains(",108,");
        assertThat(file).hasContent(standing);
    }
}
