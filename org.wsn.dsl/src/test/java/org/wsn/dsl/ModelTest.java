package org.wsn.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wsn.dsl.analysis.Findings;
import org.wsn.dsl.meta.Values;
import org.wsn.dsl.text.Diagnostic;
import org.wsn.dsl.wsn.Network;
import org.wsn.dsl.wsn.WsnPackage.Literals;
import org.wsn.dsl.xmi.Xmi;
import org.wsn.solver.model.Radio;

/** The EMF model without a text: its checks, and XMI. */
class ModelTest {
    private static final String TEXT = """
            network farm {
              base at (0, 0)
              radio { range 35 m }
              node gate at (10, 0)
              node oak at (30, 10) energy 80 J
              mission patrol { maxTour 95 m tour { stop gate for 1 d } }
            }
            """;

    @BeforeAll
    static void registerTheChecks() {
        WsnStandaloneSetup.doSetup();
    }

    private static Network copy(String text) {
        return EcoreUtil.copy(Wsn.analyse(text).root().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "range 35 m|range 35 s",
                "range 35 m|range 15 m",
                "80 J|80 mAh",
                "80 J|-1 J",
                "node oak|node gate",
                "maxTour 95 m|",
                "95 m|5 m",
                "1 d|900 d",
                "(10, 0)|(10, 0) noStop",
                "(30, 10)|(10, 0)",
                "base at (0, 0)|",
                "base at|field from (0, 0) to (20, 20) base at",
                "base at|origin latitude 95 longitude 8 base at"
            })
    void aModelWithoutTextGetsTheSameDiagnostics(String old, String wanted) throws Exception {
        String text = TEXT.replace(old, wanted == null ? "" : wanted);
        List<String> expected = Wsn.analyse(text).diagnostics().stream()
                .map(Diagnostic::message)
                .toList();
        assertThat(expected).isNotEmpty();
        assertThat(Diagnostician.INSTANCE.validate(copy(text)).getChildren())
                .extracting(org.eclipse.emf.common.util.Diagnostic::getMessage)
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(Xmi.analyse(Xmi.of(copy(text)), Duration.ofMinutes(1)).diagnostics())
                .extracting(Diagnostic::message)
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void theMetamodelsDefaultsAreThoseOfTheLibrary() {
        assertThat(Wsn.analyse(TEXT.replace("range 35 m", ""))
                        .model()
                        .orElseThrow()
                        .network()
                        .radio())
                .isEqualTo(Radio.DEFAULT);
        assertThat(Values.orDefault(null, Literals.EQUIPMENT__BUFFER)).isInfinite();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<wsn:Network|<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]><wsn:Network|DOCTYPE",
                "<position x=\"10.0\" y=\"0.0\"/>|<position href='other.xmi#//@base'/>|another file",
                "//@sensors.0|other.xmi#//@sensors.0|another file",
                "//@sensors.0|//@sensors.7|sensor",
                "//@sensors.0|//@base|sensor",
                "urn:wsn-workbench:wsn|other.ecore|namespace",
                "x=\"10.0\"|x='ten'|no value for 'x'",
                "x=\"10.0\"|x='NaN'|coordinate",
                "x=\"10.0\"|east='1'|no feature 'east'",
                "<position x=\"10.0\" y=\"0.0\"/>|``|position",
                "name=\"oak\"|``|name",
                "<radio>|<base x='1' y='1'/><radio>|twice",
                "</wsn:Network>|``|well-formed"
            })
    void faultyXmiIsRefusedWithItsCause(String old, String wanted, String cause) throws Exception {
        String xmi = Xmi.of(copy(TEXT));
        assertThat(xmi).contains(old);
        Findings findings = Xmi.analyse(xmi.replace(old, wanted), Duration.ZERO);
        assertThat(findings.model()).isEmpty();
        assertThat(findings.blocker().orElseThrow().message()).containsIgnoringCase(cause);
    }
}
