package org.wsn.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.formats.export.Exporter;
import org.wsn.formats.export.Format;
import org.wsn.planning.solve.Missions;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Ns3;
import org.wsn.tests.support.Shell;

/** ns-3 confirms a true promise and catches a false one. */
@Tag("all")
class ReplayIT {
    private static final String TEXT = """
            network "*/ \\" %s ??/" {
              base at (0, 0)
              radio { chip cc2420  receiver sink  overhearing off  listen 0 % }
              sensors { idle 0 W  selfDischarge 0 %/y }
              node a at (20, 0)  node "b\\\\ é" at (45, 0)  node c at (70, 5)  node d at (50, 25)  node e at (90, 20)
              mission m { maxTour 100 m  maxLeg 60 m  MORE }
            }
            """;

    @TempDir
    Path folder;

    private String program(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("n.wsn"), text);
        Shell.wsn("solve", file, "--write");
        Shell.wsn("export", file, "--format", "ns3", "-o", folder.resolve("made.cc"));
        return Files.readString(folder.resolve("made.cc"));
    }

    private double promise() throws InputException {
        return Missions.find(Wsn.analyse(Checkout.read(folder.resolve("n.wsn"))), "m")
                .current()
                .orElseThrow()
                .lifetime();
    }

    @Test
    void roundsLastAsPromised() throws Exception {
        Ns3 replay = Ns3.run(program(TEXT.replace("MORE", "every 30 min")), folder);
        assertThat(replay.lifetime()).isCloseTo(promise(), withinPercentage(5));
        assertThat(replay.delivered()).isGreaterThan(0.99);
        assertThat(replay.output()).startsWith("status 0").contains("only frames addressed", "*/ \" %s ??/", "b\\ é");
    }

    @Test
    void aPlanThatForgetsTheTimeAwakeFails() throws Exception {
        Ns3 replay = Ns3.run(program(TEXT.replace("MORE", "").replace("receiver sink", "awake 0 s")), folder);

        assertThat(replay.lifetime()).isLessThan(0.85 * promise());
        assertThat(replay.output()).startsWith("status 1").contains("The promise fails");
    }

    /** The second run has the same plan on links that are worse than it was told. */
    @Test
    void lostPacketsAreSentAgainAndCostWhatWasPromised() throws Exception {
        String program = program(TEXT.replace("maxTour 100 m", "maxTour 40 m")
                .replace("MORE", "every 30 min")
                .replace(
                        "node a at (20, 0)",
                        "node a at (20, 0) energy 1 kJ  link a d 80 % back 70 %  link d c 90 %  link c e 60 %  link c \"b\\\\ é\" 100 %")
                .replace("receiver sink", ""));

        Ns3 replay = Ns3.run(program, folder);

        assertThat(replay.lifetime()).isBetween(0.95 * promise(), 1.25 * promise());
        assertThat(replay.delivered()).isGreaterThan(0.99);
        assertThat(Ns3.run(program.replace("0.8, 0.7}", "0.5, 0.5}"), folder).output())
                .contains("The promise fails");
    }

    /** The plan was made for a schedule, and its radios have none. */
    @Test
    void aFalsifiedPromiseIsCaught() throws Exception {
        Ns3 replay =
                Ns3.run(program(TEXT.replace("MORE", "")).replace("OVERHEARING = false", "OVERHEARING = true"), folder);
        assertThat(replay.lifetime()).isLessThan(0.8 * promise());
        assertThat(replay.output()).startsWith("status 1").contains("The promise fails");
    }

    @ParameterizedTest
    @CsvSource({
        "bitrate 50 kbit/s, 250 kbit/s",
        "payload 117 B, at most 133 B",
        "overhead 9 B, 17 B or more",
        "ack 5 B, 11 B or none"
    })
    void aRadioThatLrWpanCannotBeIsRefused(String setting, String reason) {
        Model model = Wsn.analyse(TEXT.replace("MORE", "")
                        .replace("receiver sink", setting)
                        .replace("chip cc2420", "transmit 52 mW  receive 56 mW"))
                .model()
                .orElseThrow();
        assertThatThrownBy(() ->
                        Exporter.export(Format.NS3, model, model.missions().get(0), () -> {
                            throw new AssertionError("It solved first");
                        }))
                .hasMessageContaining(reason);
    }
}
