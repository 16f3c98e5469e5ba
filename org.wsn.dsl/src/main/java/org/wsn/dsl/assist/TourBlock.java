package org.wsn.dsl.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.syntax.Item;
import org.wsn.dsl.syntax.Syntax;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.Lines;
import org.wsn.dsl.transform.ModelToText;
import org.wsn.dsl.transform.PlanToModel;
import org.wsn.dsl.wsn.Location;
import org.wsn.dsl.wsn.Sensor;
import org.wsn.dsl.wsn.Tour;
import org.wsn.dsl.wsn.WsnFactory;

/** Puts a tour into the text of its mission, and changes nothing outside the tour block. */
public final class TourBlock {
    private TourBlock() {}

    /** The edit that puts a tour in the place of a mission's own, even if that is better. */
    public static Edit overwrite(Analysis analysis, String missionName, Itinerary tour) {
        return edit(
                analysis.syntax(),
                Pointer.mission(analysis.syntax(), missionName).orElseThrow(),
                PlanToModel.tour(tour, place -> standIn(analysis, place)));
    }

    /**
     * A sensor with the name that a place has in the text now. The text may be too broken to have a model of its own.
     */
    private static Location standIn(Analysis analysis, int place) {
        Sensor sensor = WsnFactory.eINSTANCE.createSensor();
        sensor.setName(analysis.model().orElseThrow().network().place(place).name());
        return sensor;
    }

    private static Edit edit(Syntax syntax, Item item, Tour tour) {
        String text = syntax.text();
        Optional<Item> old = item.all("tour").stream().findFirst();
        Map<String, String> content = new LinkedHashMap<>();
        Stream.concat(
                        ModelToText.settings(tour).stream(),
                        tour.getStops().stream().map(ModelToText::text))
                .forEach(line -> content.put(TourComments.key(line), line));
        String outer = Lines.indentation(text, item.span().start());
        String step = outer.isEmpty() ? "  " : outer;
        String first = Lines.indentation(text, item.children().get(0).span().start());
        String inner = first.length() > outer.length() ? first : outer + step;
        String deeper = inner + inner.substring(outer.length());
        ModelToText.lines(tour.getRoutes())
                .forEach(line ->
                        content.put(TourComments.key(line), line.replaceFirst("^  ", inner.substring(outer.length()))));
        List<String> lines = new TourComments(syntax, old).around(content);
        String eol = Lines.ending(text);
        String block = String.join(eol + deeper, lines) + eol + inner + "}";
        return old.map(written -> new Edit(written.span(), block))
                .orElseGet(() -> beforeBrace(text, item.span().end() - 1, outer, inner + block));
    }

    private static Edit beforeBrace(String text, int brace, String outer, String block) {
        String eol = Lines.ending(text);
        int lineStart = Lines.startOfLine(text, brace);
        if (text.substring(lineStart, brace).isBlank()) {
            return Edit.insert(lineStart, block + eol);
        }
        // The blank before the brace becomes part of its indentation.
        int reused = !outer.isEmpty() && text.charAt(brace - 1) == outer.charAt(outer.length() - 1) ? 1 : 0;
        return Edit.insert(brace - reused, eol + block + eol + outer.substring(0, outer.length() - reused));
    }
}
