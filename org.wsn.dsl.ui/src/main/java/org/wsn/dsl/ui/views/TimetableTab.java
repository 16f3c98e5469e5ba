package org.wsn.dsl.ui.views;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.formats.export.reports.Tables;
import org.wsn.pictures.Scene;
import org.wsn.pictures.Theme;
import org.wsn.planning.report.Timetable;
import org.wsn.solver.model.Tour;

/** The timetable of the Plan view. Each sortie has a heading with its totals, in the colour that the map gives it. */
final class TimetableTab {
    final DataTable table;

    private List<Row> rows = List.of();

    /** A line of the timetable, or without a place the heading of a sortie. */
    private record Row(int sortie, OptionalInt place, List<String> cells) {}

    /** Takes what to do with the selected row's sortie, and with its place as a {@link Scene} knows it. */
    TimetableTab(Composite parent, IntConsumer sortie, IntConsumer place) {
        table = new DataTable(parent, "l", "Stop");
        table.onSelect(index -> {
            Row row = rows.get(index);
            place.accept(row.place.orElse(Scene.NOTHING));
            sortie.accept(row.sortie);
        });
    }

    void clear() {
        rows = List.of();
        table.show(List.of(), List::of);
    }

    void show(Model model, Itinerary tour, Timetable timetable) {
        List<Row> shown = timetable.trips().stream()
                .flatMap(trip -> Stream.concat(
                        Stream.of(new Row(trip.number(), OptionalInt.empty(), trip.totals()))
                                .filter(any -> !trip.title().isEmpty()),
                        trip.lines().stream()
                                .map(line -> new Row(
                                        trip.number(),
                                        OptionalInt.of(line.place() == Tour.BASE ? Scene.BASE : line.place()),
                                        line.cells()))))
                .toList();
        table.head(timetable.alignment(), timetable.headings());
        rows = shown;
        boolean several = timetable.trips().size() > 1;
        table.show(shown.stream().map(Row::cells).toList(), () -> {
            Iterator<List<String>> figures = Tables.timetable(model, tour).iterator();
            List<List<String>> all = new ArrayList<>(List.of(figures.next()));
            shown.forEach(row -> all.add(row.place.isEmpty() ? List.of() : figures.next()));
            return all;
        });
        table.style(index -> new DataTable.Look(
                Optional.<ToIntFunction<Theme>>of(theme -> theme.sortie(shown.get(index).sortie))
                        .filter(any -> several),
                shown.get(index).place.isEmpty()));
    }

    /** Selects the row of a place, of the base the last in a sortie, or else the heading of a sortie. */
    void select(int place, int sortie) {
        IntPredicate inSortie = index -> sortie == 0 || rows.get(index).sortie == sortie;
        table.select(IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).place.equals(OptionalInt.of(place))
                        && (place != Scene.BASE || inSortie.test(index)))
                .max()
                .orElse(IntStream.range(0, rows.size())
                        .filter(index -> sortie > 0 && inSortie.test(index))
                        .findFirst()
                        .orElse(-1)));
    }
}
