package org.wsn.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.Field;
import org.wsn.dsl.text.Code;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.solver.model.Receiver;

/** Generated networks. */
class GeneratorTest {
    @ParameterizedTest
    @EnumSource(Layout.class)
    void areAlwaysCleanAndHaveATour(Layout layout) {
        for (int nodes : new int[] {1, 2, 7, 25, 120, 1500}) {
            for (int seed = 0; seed < 4; seed++) {
                Generator generator = seed < 3
                        ? Generator.of(nodes, seed, layout, 200, Receiver.NODE)
                        : new Generator(nodes, seed, layout, new Field(0, 0, 9000, 300), 12, 20, Receiver.SINK);
                Analysis analysis = Wsn.analyse(generator.text());
                assertThat(analysis.diagnostics())
                        .as("%s", generator)
                        .allMatch(diagnostic -> diagnostic.code() == Code.SHARED_POSITION);
                assertThat(analysis.model().orElseThrow().network().size()).isEqualTo(nodes);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Layout.class)
    void dependOnTheSeedAlone(Layout layout) {
        IntFunction<String> nodes = seed ->
                Generator.of(30, seed, layout, 200, Receiver.NODE).text().replaceFirst("//.*", "");
        assertThat(nodes.apply(1)).isEqualTo(nodes.apply(1)).isNotEqualTo(nodes.apply(2));
    }
}
