package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** Real radios in a valley with a ridge. */
class ValleyTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        Checkout.copy(Checkout.RESOURCES.resolve("cases/valley"), folder);
    }

    private Path edited(String name, String old, String changed) throws IOException {
        String text = Checkout.read(folder.resolve(name));
        assertThat(text).contains(old);
        return Files.writeString(folder.resolve("edited.wsn"), text.replace(old, changed));
    }

    @Test
    void aTourThroughTheRidgeSaysWhyItNoLongerStandsAndIsSolvedAroundIt() throws IOException {
        assertThat(Shell.wsnFails(1, "check", folder.resolve("through_the_ridge.wsn")))
                .contains("straight through the ground", "The ground blocks this link by 48 dB");
        Path file = edited("through_the_ridge.wsn", "every 7 d", "every 7 d  sorties 3");
        assertThat(Shell.wsn("solve", file, "--write", "--work-limit", 1500))
                .contains("Assumed: selfDischarge 2 %/y, antenna 1 m, frequency 2.44 GHz.");
        assertThat(Shell.wsn("check", file)).isEmpty();
    }

    @Test
    void eachChangeThatALoRaNetworkIsToldAdmitsATour() throws IOException {
        assertThat(Shell.wsnFails(3, "solve", folder.resolve("lora.wsn"), "--work-limit", 20_000))
                .contains("a dutyCycle of 1%", "Lower every sensor's rate to 1", "Or lower every to 12 h.")
                .doesNotContain("endurance");
        Shell.wsn("solve", edited("lora.wsn", "every 7 d", "every 12 h"), "--work-limit", 500);
    }

    @Test
    void theLeastPayloadAndSpreadingFactorAreNamed() throws IOException {
        String text =
                "network n { base at (0, 0) radio { chip sx1276 spreadingFactor %d payload %d B } sensors { rate 1 bit/s }"
                        + " node a at (9, 0) mission m { maxTour 99 m every 2 h } }";
        Path file = folder.resolve("n.wsn");
        String advice = Shell.wsnFails(3, "solve", Files.writeString(file, text.formatted(11, 10)));
        int payload = Integer.parseInt(advice.replaceFirst("(?s).*raise payload to (\\d+) B.*", "$1"));
        assertThat(advice).contains("lower spreadingFactor to 10,", "lower every to 60 min");
        Shell.wsn("solve", Files.writeString(file, text.formatted(10, 10)));
        Shell.wsn("solve", Files.writeString(file, text.formatted(11, payload)));
        Shell.wsnFails(3, "solve", Files.writeString(file, text.formatted(11, payload - 1)));
    }

    @Test
    void anImportCollectsInRoundsWhereTheGroundCutsTheNetworkApart() {
        Path file = folder.resolve("survey.wsn");
        assertThat(Shell.wsn(
                        "import",
                        folder.resolve("survey.csv"),
                        "--elevation",
                        folder.resolve("valley.tif"),
                        "--chip",
                        "cc2650",
                        "--range",
                        "250m",
                        "-o",
                        file))
                .contains("the ground cuts these sensors into");
        Shell.wsn("solve", file, "--work-limit", 500);
    }

    @Test
    void aFieldThatAGatewayAtTheBaseServesIsToldSo() throws IOException {
        assertThat(Shell.wsn(
                        "solve",
                        edited("no_flight_needed.wsn", "listen 1 %", "listen 1 %  shadows off"),
                        "--work-limit",
                        2000))
                .contains("optimal", "No vehicle is needed, only a gateway at the base, 40 m above the ground.");
    }

    @Test
    void aSecondSortieThatAddsNoLifetimeIsNotFlown() throws IOException {
        JsonObject plan = Shell.solved(
                edited("two_sorties_for_one.wsn", "endurance 18 min", "endurance 40 min"), "--work-limit", 12_000);
        assertThat(plan.get("status").getAsString()).isEqualTo("optimal");
        assertThat(plan.getAsJsonArray("sorties")).hasSize(1);
    }

    @Test
    void aSweepOfEqualLifetimesAdvisesTheRarestRounds() throws IOException {
        Path file = Files.writeString(
                folder.resolve("n.wsn"),
                "network n { base at (0, 0) radio { chip cc2650 } node a at (9, 0) mission m { maxTour 99 m every 1 d } }");
        assertThat(Shell.wsn("sweep", file, "--every", "1d..7d:2d")).contains("Rounds every 7 d are the rarest");
        assertThat(Shell.wsn("sweep", file, "--max-tour", "50..150:50")).contains("Nothing is gained past 50 m");
    }
}
