package org.wsn.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.assist.Comments;
import org.wsn.dsl.assist.Completion;
import org.wsn.dsl.assist.Formatter;
import org.wsn.dsl.assist.Hovers;
import org.wsn.dsl.assist.Outline;
import org.wsn.dsl.assist.Placements;
import org.wsn.dsl.assist.Proposal;
import org.wsn.dsl.assist.References;
import org.wsn.dsl.meta.Chip;
import org.wsn.dsl.syntax.Role;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Span;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.xmi.Xmi;
import org.wsn.solver.model.Datasheet;
import org.wsn.solver.model.Point;
import org.wsn.solver.model.Radio;

/** The editor services. A bar in a text marks the caret. */
class ServicesTest {
    private static List<Proposal> complete(String old, String marked) {
        String text = Samples.FARM.replace(old, marked);
        return Completion.at(Wsn.scan(text.replace("|", "")), text.indexOf('|'));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "10 min; 10 min |; maxLeg speed every avoid within clearance stopAt height sorties endurance reserve acceleration turnaround minLifetime tour",
                "maxTour 200 m; max| 200 m; maxTour maxLeg",
                "200 m; 200 |; m km ft",
                "200 m; 200k|; km",
                "10 min; 10 mi|; min minute minutes",
                "receiver node; receiver |; node sink",
                "receiver node; |; electronics freeSpace multipath rebuild receiver bitrate chip transmit receive supply payload overhead ack gap listen overhearing awake minDelivery spreadingFactor dutyCycle maxBusy antenna frequency shadows",
                "receiver node; chip cc2|; cc2420 cc2538 cc2650",
                "receiver node; transmit 5 |; mA uA uW mW W",
                "receiver node; listen 1 |; %",
                "10 min; 10 min stopAt |; sensors sites both anywhere",
                "mission patrol {; zone a {} zone b {} mission patrol { avoid a avoid |; b all",
                "mission patrol {; site s at (0, 0) mission patrol { tour { stop oak for 1 d stop | }; gate pond s",
                "(30, 0); (30, 0) rate 1 bps |; energy idle selfDischarge charge buffer noStop noRelay dead field origin elevation node site link zone mission",
                "10 min; 10 min tour { stop oak for 1 d stop | }; gate pond",
                "10 min; 10 min tour { | }; stop",
                "50 J; 50 |; J mJ kJ Wh mAh Ah",
                "oak at; oak |; at"
            })
    void completionOffersWhatFitsAndIsNotThereYet(String old, String marked, String labels) {
        assertThat(complete(old, marked)).extracting(Proposal::label).containsExactly(labels.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1|0 min", "10| min", "10 |min", "10 m|in", "1|.5 min"})
    void nothingIsOfferedInsideAQuantityThatIsComplete(String marked) {
        assertThat(complete("10 min", marked)).isEmpty();
    }

    @Test
    void anEmptyFileCompletesToAValidNetwork() {
        Proposal template = Completion.at(Wsn.scan("ne"), 2).get(0);
        String text = Edit.apply("ne", List.of(template.edit()));
        assertThat(template.selection().in(text)).isEqualTo("meadow");
        assertThat(Samples.analyse(text).diagnostics()).isEmpty();
        assertThat(complete("10 min", "10 min // m|")).isEmpty();
    }

    @Test
    void hoversExplainSettingsAndNodes() throws InputException {
        String text = Samples.solved(Samples.FARM);
        Analysis analysis = Samples.analyse(text);
        assertThat(Hovers.at(analysis, text.indexOf("10 min")))
                .hasValue("minSojourn: The shortest stay at any stop.\nDefault: 0 s\nIn SI units: 600 s");
        assertThat(Hovers.at(analysis, text.lastIndexOf("oak")).orElseThrow())
                .matches(
                        "oak at \\(30, 0\\): 50 J, 40 bit/s\nNeighbours: gate \\(20 m\\) and pond \\(30 m\\)\nIn patrol: .*100% used \\(50 J\\): relaying 71.9%, own data 28.1%");
        assertThat(Hovers.at(Wsn.analyse(text.replace("50 J", "2 Ah at 3 V")), text.indexOf("energy"))
                        .orElseThrow())
                .endsWith("In SI units: 21600 J");
    }

    @Test
    void namesAreFoundAndRenamedEverywhere() throws InputException {
        String text = Samples.FARM.replace("10 min", "10 min tour { stop \"oak\" for 1 d } // oak");
        Syntax syntax = Wsn.scan(text);
        int stop = text.indexOf("\"oak");
        assertThat(References.definition(syntax, stop))
                .hasValue(new Span(text.indexOf("oak"), text.indexOf("oak") + 3));
        assertThat(Edit.apply(text, References.rename(syntax, stop, "old elm")))
                .contains("node \"old elm\" at", "stop \"old elm\" for", "// oak");
        assertThatThrownBy(() -> References.rename(syntax, stop, "pond"))
                .hasMessage("There is already a node called 'pond'. Choose another name.");
    }

    @Test
    void outlineFoldsAndRolesSurviveAnError() {
        String text = Samples.FARM.replace("oak at", "node").replace("receiver node }", "receiver node");
        Syntax syntax = Wsn.scan(text);
        assertThat(Outline.of(syntax).orElseThrow().children())
                .extracting(Outline::label)
                .containsExactly("base", "radio", "sensors", "gate", "node", "pond", "patrol");
        assertThat(Outline.folds(syntax))
                .extracting(span -> span.in(text).substring(0, 7))
                .containsExactly("network", "node ga", "mission");
        assertThat(syntax.tokenAt(text.indexOf("node node") + 6).orElseThrow().role())
                .isEqualTo(Role.NODE);
    }

    @Test
    void commentsToggleBothWays() {
        String text = "  a\n\n    b\nc";
        String commented = Edit.apply(text, Comments.toggle(text, new Span(3, 11)));
        assertThat(commented).isEqualTo("  // a\n\n  //   b\nc");
        assertThat(Edit.apply(commented, Comments.toggle(commented, new Span(0, 14))))
                .isEqualTo(text);
    }

    @Test
    void mapGesturesEditOnlyWhatTheyMust() {
        String text = Samples.FARM.replace("(30, 30)", "(30, 30, 2) noStop // wet");
        Syntax syntax = Wsn.scan(text);
        assertThat(Edit.apply(text, Placements.move(syntax.all("node").get(2), new Point(1.5, -2))))
                .contains("pond at (1.5, -2, 2) noStop // wet");
        assertThat(Edit.apply(text, List.of(Placements.addNode(syntax, new Point(7, 8)))))
                .contains("// wet\n  node n4 at (7, 8)\n");
    }

    @Test
    void theFormatterLaysOutAndKeepsComments() {
        String messy =
                "/* a */network n{base at( 1 ,2 )\r\n\r\n\r\n// b\r\nradio{range 35m freeSpace 10 pJ / bit / m ^ 2}node a at // c\r\n(1,2)\r\nnoStop   // d  \r\nmission m{maxTour 9 m tour{stop a for 1 d}}}";
        assertThat(Formatter.format(Wsn.scan(messy))).isEqualTo("""
                /* a */
                network n {
                  base at (1, 2)

                  // b
                  radio { range 35 m  freeSpace 10 pJ/bit/m^2 }
                  node a at // c
                    (1, 2) noStop   // d
                  mission m {
                    maxTour 9 m
                    tour { stop a for 1 d }
                  }
                }
                """.replace("\n", "\r\n"));
    }

    @Test
    void formattingTheExamplesIsIdempotentAndKeepsModelAndComments() throws Exception {
        assertThat(Samples.examples()).hasSizeGreaterThan(2);
        for (String example : Samples.examples()) {
            String text = Samples.roughlySolved(example);
            assertThat(Formatter.format(Wsn.scan(text))).isEqualTo(text);
            String formatted =
                    Formatter.format(Wsn.scan(text.replaceAll("(?m)^ +", "").replace(" at (", "\nat  (")));
            assertThat(formatted).isEqualTo(text);
            assertThat(Samples.analyse(formatted).model())
                    .isEqualTo(Samples.analyse(text).model());
        }
    }

    @Test
    void zonesSitesAndChipsAreHoveredRenamedAndFormatted() throws InputException {
        String text = Samples.FARM
                .replace("receiver node", "chip CC2650  listen 0 %")
                .replace("energy 50 J", "idle 1 nW  energy 50 J")
                .replace(
                        "  mission patrol {",
                        "  site pool at (20, 5)\n  zone pond {\n    (40, 0) (50, 0)\n    (50, 9)\n  }\n  mission patrol {\n    avoid pond");
        Analysis analysis = Samples.analyse(text);
        assertThat(analysis.diagnostics()).isEmpty();
        assertThat(Formatter.format(analysis.syntax())).isEqualTo(text);
        assertThat(Hovers.at(analysis, text.indexOf("CC2650")).orElseThrow())
                .contains("Sets transmit 6.1 mA, receive 5.9 mA, supply 3 V", "Source: Texas");
        assertThat(Hovers.at(analysis, text.lastIndexOf("pond"))).hasValue("zone pond: 3 corners\nAvoided by patrol");
        assertThat(Hovers.at(analysis, text.indexOf("pool")).orElseThrow()).contains("Hears: gate, oak and pond");
        assertThat(References.definition(analysis.syntax(), text.lastIndexOf("pond"))
                        .orElseThrow()
                        .start())
                .isEqualTo(text.indexOf("pond {"));
        assertThat(Edit.apply(text, References.rename(analysis.syntax(), text.lastIndexOf("pond"), "lake")))
                .contains("node pond", "zone lake", "avoid lake");
        assertThatThrownBy(() -> References.rename(analysis.syntax(), text.indexOf("oak"), "pool"))
                .hasMessageContaining("already a site");
    }

    @Test
    void everyChipIsAWholeRadioInWhichAnOwnSettingWins() {
        assertThat(Chip.all())
                .hasSizeGreaterThan(4)
                .allSatisfy(chip -> assertThat(Wsn.analyse(Samples.FARM
                                        .replace("receiver node", "chip " + chip.name() + " listen 0 %")
                                        .replace("rate 40", "rate 1"))
                                .diagnostics())
                        .isEmpty());
        org.wsn.solver.model.Datasheet sheet = Samples.mission(
                        Samples.FARM.replace("receiver node", "chip cc2420 supply 2 V receive 9 mW listen 0.5%"))
                .problem()
                .network()
                .radio()
                .datasheet()
                .orElseThrow();
        assertThat(List.of(sheet.transmit(), sheet.receive(), sheet.listen(), sheet.payload()))
                .containsExactly(0.0348, 0.009, 0.005, 160.0);
    }

    private static final String LINKED = Samples.FARM.replace(
            "  mission", "  link gate oak 90 % back 50 %\n  link pond oak 100 %\n  link gate pond 20 %\n  mission");

    @Test
    void linksFollowTheirSensors() throws InputException {
        Analysis analysis = Wsn.analyse(LINKED);
        Syntax syntax = analysis.syntax();

        assertThat(analysis.diagnostics()).isEmpty();
        assertThat(Formatter.format(syntax)).isEqualTo(LINKED);
        assertThat(Edit.apply(LINKED, References.rename(syntax, LINKED.indexOf("oak"), "elm")))
                .isEqualTo(LINKED.replace("oak", "elm"));
        assertThat(Edit.apply(
                        LINKED,
                        Placements.removeWithLinks(syntax, syntax.all("node").get(1))))
                .isEqualTo(LINKED.replaceAll(".*oak.*\n", ""));
        assertThat(Outline.folds(syntax)).anyMatch(span -> span.in(LINKED).matches("(?s)link gate.*20 %"));
        assertThat(Hovers.at(analysis, LINKED.indexOf("link")).orElseThrow()).contains("20 m", "2.22 tries");
        assertThat(Hovers.at(analysis, LINKED.indexOf("oak")).orElseThrow())
                .contains("pond (1 tries) and gate (2.22 tries)");
        assertThat(Completion.at(syntax, LINKED.indexOf("oak 90")))
                .extracting(Proposal::label)
                .contains("pond");
        assertThat(Completion.at(Wsn.scan(LINKED.replace("100 %", "100 ")), LINKED.indexOf("100 %") + 4))
                .extracting(Proposal::label)
                .contains("%");
        assertThat(Xmi.analyse(Xmi.of(analysis.root().orElseThrow()), Duration.ZERO)
                        .root()
                        .map(root -> ModelToText.file(root, List.of()))
                        .orElseThrow())
                .contains("  link gate oak 90 % back 50 %\n  link pond oak 100 %\n");
    }

    /** The times are those of Semtech's calculator. */
    @ParameterizedTest
    @CsvSource({"7, 20, 56.576", "9, 51, 328.704", "11, 20, 741.376", "12, 20, 1318.912"})
    void loRaTakesSemtechsTimeOnTheAir(int factor, int bytes, double millis) {
        Radio radio = Samples.mission(Samples.FARM.replace(
                        "receiver node", "chip sx1276 spreadingFactor " + factor + " payload " + bytes + " B"))
                .problem()
                .network()
                .radio();
        Datasheet sheet = radio.datasheet().orElseThrow();

        assertThat(1000 * (sheet.payload() + sheet.overhead()) / radio.bitrate())
                .isCloseTo(millis, within(1e-6));
    }

    @Test
    void freeSpaceMayBeZero() {
        assertThat(Samples.mission(Samples.FARM.replace("receiver node", "freeSpace 0 pJ/bit/m2"))
                        .problem()
                        .network()
                        .radio()
                        .send(10))
                .isCloseTo(50e-9 + 0.0013e-12 * 1e4, within(1e-20));
    }
}
