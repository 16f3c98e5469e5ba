package org.wsn.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.wsn.dsl.Wsn;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.solver.Solver;
import org.wsn.solver.model.Problem;

/** What the map and the charts show of a tour. */
class PicturesTest {
    private static final String ISLANDS =
            "network n { base at (0, 0) node east at (100, 0) node \"<west>\" at (-100, 0) mission m { every 1 d maxTour 200 m sorties 2 } }";

    private static Model model(String text) {
        return Wsn.analyse(text).model().orElseThrow();
    }

    private static Picture map(String text) {
        Model model = model(text);
        Problem problem = model.missions().get(0).problem();
        return Scene.of(model)
                .with(Itinerary.of(problem, Solver.solve(problem)), "")
                .picture(900);
    }

    /** The legend's arrow is small. */
    private static List<Shape.Arrow> arrows(Picture map) {
        return map.shapes().stream()
                .filter(Shape.Arrow.class::isInstance)
                .map(Shape.Arrow.class::cast)
                .filter(arrow -> arrow.size() == 7)
                .toList();
    }

    @Test
    void eachSortieHasAColourForItsWayOutAndBack() {
        assertThat(arrows(map(ISLANDS)).stream()
                        .collect(Collectors.groupingBy(Shape.Arrow::fill, Collectors.counting()))
                        .values())
                .containsExactly(2L, 2L);
        assertThat(arrows(map(ISLANDS.replace("200 m sorties 2", "400 m"))))
                .extracting(Shape.Arrow::fill)
                .containsExactly(Theme.LIGHT.ink(), Theme.LIGHT.ink(), Theme.LIGHT.ink());
    }

    @Test
    void aNameStaysTextInTheSvg() {
        assertThat(map(ISLANDS).svg("map")).contains("&lt;west&gt;").doesNotContain("<west>");
    }

    @Test
    void theChartOfASolveShowsWhatItIsAfter() {
        Problem longest = model(ISLANDS).missions().get(0).problem();
        Chart chart = SolveChart.of(
                List.of(Solver.solve(longest.with(longest.mission().withMinLifetime(1000)))));
        assertThat(chart.series())
                .allSatisfy(series -> assertThat(series.points().get(0).y()).isCloseTo(400, within(1e-3)));
        assertThat(SolveChart.of(List.of(Solver.solve(longest)))
                        .series()
                        .get(1)
                        .points()
                        .get(0)
                        .y())
                .isCloseTo(50 / (40 * 50e-9) / 86_400, within(1e-3));
    }
}
