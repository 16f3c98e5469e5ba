package org.wsn.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.model.Itinerary;
import org.wsn.planning.solve.Missions;
import org.wsn.tests.support.Checkout;
import org.wsn.tests.support.Shell;

/** ns-2 runs the examples' traces, and has the sink at each stop in the middle of its stay. */
class TracesIT {
    private static final String SCRIPT = """
            set ns_ [new Simulator]
            $ns_ trace-all [open /dev/null w]
            set topo [new Topography]
            $topo load_flatgrid %s %s
            create-god %3$d
            $ns_ node-config -adhocRouting DumbAgent -llType LL -macType Mac/802_11 -ifqType Queue/DropTail/PriQueue \\
              -ifqLen 50 -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \\
              -channel [new Channel/WirelessChannel] -topoInstance $topo -agentTrace OFF -routerTrace OFF -macTrace OFF
            for {set i 0} {$i < %3$d} {incr i} { set node_($i) [$ns_ node] }
            source trace.tcl
            proc offset {other} {
              global node_
              set sink $node_([expr %3$d - 1])
              $sink log-movement
              puts "offset [expr hypot([$sink set X_] - [$node_($other) set X_], [$sink set Y_] - [$node_($other) set Y_])]"
            }
            %4$s
            $ns_ run
            """;

    @ParameterizedTest
    @CsvSource({
        "meadow, patrol",
        "reservoir, one_pack",
        "reservoir, two_packs",
        "viaduct, inspection",
        "orchards, rover"
    })
    void theSinkReachesItsStops(String example, String mission, @TempDir Path folder) throws Exception {
        Path file = Files.copy(Checkout.ROOT.resolve("examples/" + example + ".wsn"), folder.resolve("n.wsn"));
        Shell.wsn("solve", file, "--mission", mission, "--write");
        Shell.wsn("export", file, "--mission", mission, "--format", "ns2", "-o", folder.resolve("trace.tcl"));
        Itinerary tour = Missions.find(Wsn.analyse(Files.readString(file)), mission)
                .current()
                .orElseThrow();
        MatchResult grid = Pattern.compile("at least (\\d+) by (\\d+)")
                .matcher(Files.readString(folder.resolve("trace.tcl")))
                .results()
                .findFirst()
                .orElseThrow();
        List<Itinerary.Visit> stays =
                tour.visits().stream().filter(visit -> visit.stay() > 1).toList();
        String looks = stays.stream()
                .map(visit -> "$ns_ at " + (visit.arrive() + visit.stay() / 2) + " {offset " + visit.index() + "}\n")
                .collect(joining());
        Files.writeString(
                folder.resolve("run.tcl"),
                SCRIPT.formatted(
                        grid.group(1),
                        grid.group(2),
                        tour.problem().network().size() + 1,
                        looks + "$ns_ at " + (tour.homeAt() + 1) + " {exit 0}"));
        assertThat(new Shell(folder)
                        .run("ns", "run.tcl")
                        .lines()
                        .filter(line -> line.startsWith("offset "))
                        .map(line -> Double.parseDouble(line.substring(7))))
                .hasSameSizeAs(stays)
                .allMatch(metres -> metres < 1e-3);
    }
}
