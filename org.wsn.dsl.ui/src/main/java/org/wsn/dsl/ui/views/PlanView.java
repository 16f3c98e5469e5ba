package org.wsn.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.xtext.xbase.lib.StringExtensions;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.ui.core.Background;
import org.wsn.dsl.ui.core.Focus;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.solve.Histories;
import org.wsn.dsl.wording.EnergyUse;
import org.wsn.formats.export.reports.Tables;
import org.wsn.gis.crs.LatLon;
import org.wsn.pictures.Chart;
import org.wsn.pictures.ProfileChart;
import org.wsn.pictures.Scene;
import org.wsn.pictures.SolveChart;
import org.wsn.pictures.Theme;
import org.wsn.planning.report.LimitUse;
import org.wsn.planning.report.Summary;
import org.wsn.planning.report.Timetable;
import org.wsn.planning.solve.Answer;
import org.wsn.planning.solve.Gateway;
import org.wsn.planning.solve.Mast;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Ending;
import org.wsn.solver.model.Plan;

/** The tour in figures, one thing to a tab. */
public final class PlanView extends FollowingView {
    private final Background examining = new Background("Examining the tour");
    private final Background comparing = new Background("Comparing with a gateway");
    private final Background flying = new Background("Following the ground");

    private @Nullable Tabs tabs;
    private Optional<Itinerary> tour = Optional.empty();
    private Optional<LatLon> origin = Optional.empty();
    private int sortie;
    private List<Integer> byShare = List.of();
    private List<List<String>> facts = List.of();

    private record Tabs(
            CTabFolder folder,
            TimetableTab timetable,
            StyledText summary,
            DataTable limits,
            DataTable energy,
            PictureCanvas profile,
            PictureCanvas course) {}

    /** What takes a while to work out of a tour. */
    private record Details(Timetable timetable, List<LimitUse> limits, EnergyUse energy, List<List<String>> facts) {}

    @Override
    void createContents(Composite parent) {
        CTabFolder folder = new CTabFolder(parent, SWT.BOTTOM);
        Tabs made = new Tabs(
                folder,
                new TimetableTab(folder, number -> live().ifPresent(live -> live.bringOut(number)), this::select),
                new StyledText(folder, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL),
                new DataTable(folder, "lll", LimitUse.HEADINGS.toArray(String[]::new)),
                new DataTable(folder, "l", "Sensor"),
                new PictureCanvas(folder),
                new PictureCanvas(folder));
        addTab(folder, "Timetable", made.timetable.table.table);
        addTab(folder, "Summary", made.summary);
        addTab(folder, "Limits", made.limits.table);
        addTab(folder, "Energy", made.energy.table);
        addTab(folder, "Flight", made.profile);
        addTab(folder, "Solve", made.course);
        folder.setSelection(0);
        made.summary.setMargins(8, 6, 8, 6);
        made.summary.setTabStops(new int[] {100});
        made.summary.setWrapIndent(100);
        made.summary.setLineSpacing(3);
        made.energy.onSelect(row -> select(byShare.get(row)));
        DataTable.connect(getViewSite().getActionBars(), List.of(made.timetable.table, made.limits, made.energy));
        tabs = made;
    }

    private static void addTab(CTabFolder folder, String title, Control content) {
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        tab.setText(title);
        tab.setControl(content);
    }

    @Override
    public void setFocus() {
        requireNonNull(tabs).folder.getSelection().getControl().setFocus();
    }

    @Override
    void show(Optional<Focus> focus) {
        Tabs shown = requireNonNull(tabs);
        Optional<Itinerary> next = focus.flatMap(Focus::tour);
        Optional<LatLon> placed = focus.flatMap(now -> now.model().origin());
        int chosen = focus.map(Focus::sortie).orElse(0);
        boolean other = !next.equals(tour) || !placed.equals(origin);
        tour = next;
        origin = placed;
        if (other) {
            next.ifPresentOrElse(itinerary -> examine(focus.orElseThrow().model(), itinerary), this::clear);
        }
        if (other || chosen != sortie) {
            sortie = chosen;
            showProfile(chosen);
        }
        int selected = focus.map(Focus::selected).orElse(Scene.NOTHING);
        shown.timetable.select(selected, chosen);
        shown.energy.select(byShare.indexOf(selected));
        List<Plan> history = focus.flatMap(Focus::mission)
                .map(mission -> Histories.of(mission.problem()))
                .orElse(List.of());
        shown.course.show(
                history.isEmpty()
                        ? PictureCanvas.message(
                                next.isPresent()
                                        ? "This tour is the one in the file. How a solve goes is shown here while the workbench stays open."
                                        : "How a solve goes is shown here.")
                        : (width, height, theme) -> Chart.draw(List.of(SolveChart.of(history)), width, height, theme));
        summarise(focus, history);
        setContentDescription(
                next.isEmpty()
                        ? focus.map(Focus::caption).orElseGet(() -> whyEmpty("plan"))
                        : next.get().stale() || !next.get().audit().valid()
                                ? "This tour is " + next.get().status() + ". Solve again."
                                : "");
    }

    private void clear() {
        Tabs shown = requireNonNull(tabs);
        byShare = List.of();
        facts = List.of();
        shown.timetable.clear();
        List.of(shown.limits, shown.energy).forEach(table -> table.show(List.of(), List::of));
    }

    private boolean stillShows(Itinerary itinerary) {
        return tour.equals(Optional.of(itinerary))
                && !requireNonNull(tabs).folder.isDisposed();
    }

    private void examine(Model model, Itinerary itinerary) {
        examining.run(
                () -> new Details(
                        Timetable.of(model, itinerary),
                        LimitUse.of(itinerary),
                        new EnergyUse(itinerary),
                        Summary.of(model, itinerary, OptionalDouble.empty())),
                details -> {
                    if (stillShows(itinerary)) {
                        fill(model, itinerary, details);
                        show(focus());
                        compare(model, itinerary);
                    }
                });
    }

    /** The comparison with a gateway takes a solve of its own, and so waits for the end of a running one. */
    private void compare(Model model, Itinerary itinerary) {
        if (live().flatMap(LiveDocument::activity)
                .filter(LiveDocument.Activity::running)
                .flatMap(LiveDocument.Activity::tour)
                .equals(tour)) {
            return;
        }
        comparing.run(
                () -> Stream.concat(
                                Summary.of(
                                        model,
                                        itinerary,
                                        Gateway.lifetime(itinerary, SolveOptions.defaults(), StopCondition.NEVER))
                                        .stream(),
                                Mast.of(itinerary, StopCondition.NEVER).map(hint -> List.of("Hint", hint)).stream())
                        .toList(),
                all -> {
                    if (stillShows(itinerary)) {
                        facts = all;
                        show(focus());
                    }
                });
    }

    private void fill(Model model, Itinerary itinerary, Details details) {
        Tabs shown = requireNonNull(tabs);
        facts = details.facts;
        shown.timetable.show(model, itinerary, details.timetable);
        List<List<String>> limits = details.limits.stream().map(LimitUse::cells).toList();
        shown.limits.show(
                limits,
                () -> Stream.concat(Stream.of(LimitUse.HEADINGS), limits.stream())
                        .toList());
        shown.limits.style(row -> details.limits.get(row).state() == LimitUse.State.BROKEN
                ? new DataTable.Look(Optional.of(Theme::alarm), true)
                : DataTable.Look.PLAIN);
        byShare = itinerary.byShare();
        List<List<Double>> shares = byShare.stream().map(details.energy::shares).toList();
        List<Integer> parts = IntStream.range(0, EnergyUse.PARTS.size())
                .filter(part -> shares.stream().anyMatch(own -> own.get(part) > 1e-9))
                .boxed()
                .toList();
        shown.energy.head(
                "l" + "r".repeat(1 + parts.size()),
                Stream.concat(
                                Stream.of("Sensor", "Used"),
                                parts.stream().map(part -> StringExtensions.toFirstUpper(EnergyUse.PARTS.get(part))))
                        .toList());
        shown.energy.show(
                IntStream.range(0, byShare.size())
                        .mapToObj(row -> Stream.concat(
                                        Stream.of(itinerary
                                                .place(byShare.get(row))
                                                .name()),
                                        Stream.concat(
                                                        Stream.of(itinerary.share(byShare.get(row))),
                                                        parts.stream().map(shares.get(row)::get))
                                                .map(share -> String.format(Locale.ROOT, "%.1f%%", 100 * share)))
                                .toList())
                        .toList(),
                () -> Tables.energy(itinerary));
    }

    private void showProfile(int chosen) {
        PictureCanvas profile = requireNonNull(tabs).profile;
        profile.show(PictureCanvas.message("A tour with 'height' shows its flight over the ground here."));
        tour.ifPresent(itinerary -> flying.run(
                () -> ProfileChart.of(itinerary, chosen),
                chart -> chart.filter(any -> stillShows(itinerary) && chosen == sortie)
                        .ifPresent(found -> profile.show(
                                (width, height, theme) -> Chart.draw(List.of(found), width, height, theme)))));
    }

    /** The facts, what the last solve changed, and why it ended without a proof. */
    private void summarise(Optional<Focus> focus, List<Plan> history) {
        Optional<String> remark = history.stream()
                .reduce((first, second) -> second)
                .filter(plan -> plan.ending() != Ending.ORDINARY)
                .flatMap(plan -> tour.flatMap(shown -> new Answer(shown.problem(), plan, tour).remark()));
        List<List<String>> all = Stream.of(
                        focus.flatMap(Focus::changes).map(changes -> List.of("Changes", changes.describe())).stream(),
                        facts.stream(),
                        remark.map(text -> List.of("Note", text)).stream())
                .flatMap(some -> some)
                .toList();
        StyledText summary = requireNonNull(tabs).summary;
        String text = all.stream()
                .map(fact -> String.join("\t", fact).replaceAll("\\R", " "))
                .collect(Collectors.joining("\n"));
        if (!text.equals(summary.getText())) {
            summary.setText(text);
            for (int line = 0; line < all.size(); line++) {
                summary.setStyleRange(new StyleRange(
                        summary.getOffsetAtLine(line), all.get(line).get(0).length(), null, null, SWT.BOLD));
            }
        }
    }
}
