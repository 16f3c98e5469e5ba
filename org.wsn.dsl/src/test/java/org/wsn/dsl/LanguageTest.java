package org.wsn.dsl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.StringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.units.Dimension;
import org.wsn.dsl.units.Unit;
import org.wsn.solver.model.Channel;
import org.wsn.solver.model.Mission;
import org.wsn.solver.model.Network;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Problem;
import org.wsn.solver.model.Radio;
import org.wsn.solver.model.Receiver;
import org.wsn.solver.model.Sensor;

/** What valid texts mean. */
class LanguageTest {
    @ParameterizedTest
    @CsvSource({
        "1.2 km, LENGTH, 1200",
        "10 ft, LENGTH, 3.048",
        "2 h, TIME, 7200",
        "3d, TIME, 259200",
        "36 km/h, SPEED, 10",
        "1 Wh, ENERGY, 3600",
        "2 mJ, ENERGY, 0.002",
        "2 MJ, ENERGY, 2e6",
        "3 µW, POWER, 3e-6",
        "3 μW, POWER, 3e-6",
        "4 kB, DATA, 32000",
        "1 KiB, DATA, 8192",
        "5 B/s, DATA_RATE, 40",
        "2 kbps, DATA_RATE, 2000",
        "60 B/min, DATA_RATE, 8",
        "50 nJ/bit, ENERGY_PER_BIT, 5e-8",
        "10 pJ/bit/m², FREE_SPACE, 1e-11",
        "10 pJ/bit/m^2, FREE_SPACE, 1e-11",
        "1.3 fJ/bit/m⁴, MULTIPATH, 1.3e-15"
    })
    void unitsConvertExactly(String text, Dimension dimension, double si) {
        assertThat(Unit.quantity(text, dimension)).hasValue(si);
    }

    @Test
    void everySettingReachesTheProblemInAnyOrder() {
        Problem problem = Samples.mission("""
                network n { mission m { speed 3.6 km/h minSojourn 1 h maxLeg 40 m maxTour .2 km }
                node m at (+1e1, -2., 3) noStop energy 2000 mAh at 3 V rate 1 B/s buffer 1 kB node s at (0, 0)
                sensors { idle 3 uW energy 1 Ah * 2 V } origin longitude 8 latitude 47 base at (1, 2)
                radio { receiver sink rebuild 2 mJ multipath 0.002 pJ/bit/m^4 freeSpace 12 pJ/bit/m2 electronics 40 nJ/bit range 20m } }
                """).problem();
        List<Sensor> sensors = List.of(
                new Sensor("m", new Point(10, -2, 3), 21_600, 8, 3e-6, 8000, false, true),
                new Sensor("s", new Point(0, 0), 7200, 40, 3e-6, Double.POSITIVE_INFINITY, true, true));
        assertThat(problem)
                .isEqualTo(new Problem(
                        new Network(
                                new Point(1, 2),
                                new Radio(
                                        20,
                                        4e-8,
                                        1.2e-11,
                                        2e-15,
                                        0.002,
                                        Receiver.SINK,
                                        250_000,
                                        Optional.empty(),
                                        Channel.DEFAULT),
                                sensors),
                        Mission.of(200).withMaxLeg(40).withMinSojourn(3600)));
    }

    @Test
    void theDefaultsAreTheLibrarys() {
        assertThat(Samples.mission("network n { base at (0, 0) node a at (1, 2) mission m { maxTour 9 m } }")
                        .problem())
                .isEqualTo(new Problem(
                        new Network(new Point(0, 0), Radio.DEFAULT, List.of(Sensor.at("a", 1, 2))), Mission.of(9)));
    }

    @Test
    void anyKeywordOrScriptCanBeAName() throws InputException {
        Grammar grammar = new WsnStandaloneSetup()
                .createInjectorAndDoEMFRegistration()
                .getInstance(IGrammarAccess.class)
                .getGrammar();
        Stream<String> others =
                Stream.of("Eiche_süd", "дуб", "樫の木", "ओक", "14-15-92", "a.b", "say \"hi\" \\", "<b>=1,2", "😀", "e5");
        for (String name : Stream.concat(GrammarUtil.getAllKeywords(grammar).stream(), others)
                .toList()) {
            String solved = Samples.solved(Samples.FARM.replace("gate", Names.write(name)));
            assertThat(Wsn.analyse(solved).diagnostics()).as(name).isEmpty();
            assertThat(Samples.mission(solved).current().orElseThrow().visits())
                    .anyMatch(visit -> visit.place().name().equals(name));
        }
    }

    @Test
    void plainXtextLoadsTheModelWithItsCrossReferences() throws Exception {
        Injector injector = new WsnStandaloneSetup().createInjectorAndDoEMFRegistration();
        XtextResource resource =
                (XtextResource) injector.getInstance(XtextResourceSet.class).createResource(URI.createURI("farm.wsn"));
        resource.load(
                new StringInputStream(Samples.FARM.replace("10 min", "10 min tour { stop \"oak\" for 1 s }")),
                Map.of());
        var network = (org.wsn.dsl.wsn.Network) resource.getContents().get(0);
        assertThat(network.getMissions().get(0).getTour().getStops().get(0).getPlace())
                .isSameAs(network.getSensors().get(1));
        assertThat(injector.getInstance(IResourceValidator.class).validate(resource, CheckMode.ALL, null))
                .extracting(Issue::getCode)
                .containsExactly("stay-too-short");
    }

    @Test
    void tenThousandSensorsInSixteenMegabytesAreRead() {
        String nodes = IntStream.range(0, 10_000)
                .mapToObj(j -> "node n" + j + " at (" + 20 * (j % 100) + ", " + 20 * (j / 100) + ") // "
                        + "x".repeat(1700) + "\n")
                .collect(joining());
        Analysis analysis = Wsn.analyse("network big { base at (5, 5)\n" + nodes + "mission m { maxTour 100 m } }");
        assertThat(analysis.diagnostics()).isEmpty();
        assertThat(analysis.model().orElseThrow().network().size()).isEqualTo(10_000);
    }
}
