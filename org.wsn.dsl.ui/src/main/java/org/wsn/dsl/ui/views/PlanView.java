package org.wsn.dsl.ui.views;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.xtext.xbase.lib.StringExtensions;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.Itinerary;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.ui.core.Background;
import org.wsn.dsl.ui.core.Focus;
import org.wsn.dsl.ui.solve.Histories;
import org.wsn.dsl.units.Figures;
import org.wsn.dsl.wording.EnergyUse;
import org.wsn.formats.export.reports.Tables;
import org.wsn.gis.crs.LatLon;
import org.wsn.pictures.Chart;
import org.wsn.pictures.ProfileChart;
import org.wsn.pictures.Scene;
import org.wsn.pictures.SolveChart;
import org.wsn.planning.report.LimitUse;
import org.wsn.planning.report.RadioNotes;
import org.wsn.planning.solve.Answer;
import org.wsn.planning.solve.LegHint;
import org.wsn.solver.StopCondition;
import org.wsn.solver.model.Ending;
import org.wsn.solver.model.Plan;
import org.wsn.solver.model.Tour;

/** The tour in figures: its timetable, the sensors by energy used, the limits, and the course of the solve. */
public final class PlanView extends FollowingView {
    private final Background background = new Background("Examining the tour");
    private final Background flying = new Background("Following the ground");
    private @Nullable Panes panes;
    private String hint = "";
    private Optional<Itinerary> tour = Optional.empty();
    private Optional<LatLon> origin = Optional.empty();
    private List<Integer> byShare = List.of();

    private record Panes(
            DataTable timetable,
            DataTable sensors,
            DataTable limits,
            PictureCanvas chart,
            DataTable energy,
            PictureCanvas profile) {
        List<DataTable> tables() {
            return List.of(timetable, sensors, limits, energy);
        }
    }

    @Override
    void createContents(Composite parent) {
        StackLayout pages = new StackLayout();
        parent.setLayout(pages);
        SashForm row = new SashForm(parent, SWT.HORIZONTAL);
        Panes made = new Panes(
                new DataTable(row, "llrrrrl", "#", "Node", "Leg", "Arrive", "Stay", "Leave", "Latitude, longitude")
                        .withOptionalLast(),
                new DataTable(row, "lr", "Sensor", "Used"),
                new DataTable(row, "lll", "Limit", "Binds", "Use"),
                new PictureCanvas(row),
                new DataTable(
                        parent,
                        "lr" + "r".repeat(EnergyUse.PARTS.size()),
                        Stream.concat(
                                        Stream.of("Sensor", "Used"),
                                        EnergyUse.PARTS.stream().map(StringExtensions::toFirstUpper))
                                .toArray(String[]::new)),
                new PictureCanvas(parent));
        row.setWeights(45, 12, 31, 12);
        row.setSashWidth(5);
        pages.topControl = row;
        made.timetable.onSelect(place -> tour.map(shown -> shown.tour().ends())
                .filter(ends -> place + 1 < ends.size())
                .map(ends -> ends.get(place + 1))
                .ifPresent(end -> select(end == Tour.BASE ? Scene.BASE : end)));
        made.sensors.onSelect(place -> select(byShare.get(place)));
        made.energy.onSelect(place -> select(byShare.get(place)));
        DataTable.connect(getViewSite().getActionBars(), made.tables());
        IContributionItem page = Actions.choice("The figures shown", List.of("Tour", "Energy", "Flight"), chosen -> {
            pages.topControl = List.of(row, made.energy.table, made.profile).get(chosen);
            parent.layout();
        });
        getViewSite().getActionBars().getToolBarManager().add(page);
        addMissionChooser();
        panes = made;
    }

    @Override
    public void setFocus() {
        Panes shown = requireNonNull(panes);
        (shown.energy.table.getVisible() ? shown.energy : shown.timetable).table.setFocus();
    }

    @Override
    void show(Optional<Focus> focus) {
        Panes shown = requireNonNull(panes);
        Optional<Itinerary> next = focus.flatMap(Focus::tour);
        Optional<LatLon> placed = focus.flatMap(now -> now.model().origin());
        if (!next.equals(tour) || !placed.equals(origin)) {
            origin = placed;
            tour = next;
            hint = "";
            shown.profile.show(PictureCanvas.message("A tour with 'height' shows its flight over the ground here."));
            next.ifPresent(itinerary -> flying.run(
                    () -> ProfileChart.of(itinerary),
                    profile -> profile.filter(chart -> tour.equals(next) && !shown.profile.isDisposed())
                            .ifPresent(chart -> shown.profile.show(
                                    (width, height, theme) -> Chart.draw(List.of(chart), width, height, theme)))));
            next.ifPresent(itinerary -> background.run(
                    () -> Map.entry(
                            new EnergyUse(itinerary),
                            Stream.concat(
                                            RadioNotes.of(focus.orElseThrow().model(), itinerary).stream(),
                                            LegHint.of(itinerary, StopCondition.NEVER).stream())
                                    .collect(joining(" "))),
                    found -> {
                        if (tour.equals(next) && !shown.chart.isDisposed()) {
                            hint = found.getValue();
                            fillEnergy(shown, itinerary, found.getKey());
                            show(focus());
                        }
                    }));
            byShare = next.map(Itinerary::byShare).orElse(List.of());
            next.ifPresentOrElse(
                    itinerary -> fill(shown, focus.orElseThrow().model(), itinerary),
                    () -> shown.tables().forEach(table -> table.show(List.of(), List::of)));
        }
        int selected = focus.map(Focus::selected).orElse(Scene.NOTHING);
        shown.timetable.select(next.map(itinerary -> selected == Scene.BASE
                        ? itinerary.audit().legs().size() - 1
                        : selected < 0
                                ? -1
                                : Math.max(-1, itinerary.tour().ends().indexOf(selected) - 1))
                .orElse(-1));
        shown.sensors.select(byShare.indexOf(selected));
        shown.energy.select(byShare.indexOf(selected));
        List<Plan> history = focus.flatMap(Focus::mission)
                .map(mission -> Histories.of(mission.problem()))
                .orElse(List.of());
        shown.chart.show(
                history.isEmpty()
                        ? PictureCanvas.message("Solve to see its course here.")
                        : (width, height, theme) -> Chart.draw(List.of(SolveChart.of(history)), width, height, theme));
        boolean doubtful = next.filter(
                        itinerary -> itinerary.stale() || !itinerary.audit().valid())
                .isPresent();
        setContentDescription(
                doubtful
                        ? "This tour is " + next.orElseThrow().status() + ". Solve again."
                        : next.isPresent()
                                ? note(next.get(), history)
                                : focus.map(Focus::caption).orElseGet(() -> whyEmpty("plan")));
    }

    /** The hint, or else why the last solve ended without a proof. */
    private String note(Itinerary shown, List<Plan> history) {
        Optional<Plan> ended =
                history.stream().reduce((first, second) -> second).filter(plan -> plan.ending() != Ending.ORDINARY);
        return hint.isEmpty()
                ? ended.flatMap(plan -> new Answer(shown.problem(), plan, Optional.of(shown)).remark())
                        .orElse("")
                : hint;
    }

    /** What the energy goes to takes a while to work out, and so comes later. */
    private void fillEnergy(Panes shown, Itinerary itinerary, EnergyUse use) {
        shown.energy.show(
                byShare.stream()
                        .map(j -> Stream.concat(
                                        used(itinerary, j).stream(),
                                        use.shares(j).stream().map(share -> share > 1e-9 ? Figures.percent(share) : ""))
                                .toList())
                        .toList(),
                () -> Tables.energy(itinerary));
    }

    private static List<String> used(Itinerary itinerary, int sensor) {
        return List.of(itinerary.problem().network().sensor(sensor).name(), Figures.percent(itinerary.share(sensor)));
    }

    private void fill(Panes shown, Model model, Itinerary itinerary) {
        List<List<String>> visits = new ArrayList<>();
        for (Itinerary.Visit visit : itinerary.timetable()) {
            boolean waits = visit.isStop() || visit.stay() > 0;
            visits.add(List.of(
                    visit.isStop() ? Integer.toString(visit.number()) : "",
                    visit.label(),
                    Figures.metres(visit.leg()),
                    Figures.time(visit.arrive()),
                    waits ? Figures.time(visit.stay()) : "",
                    waits ? Figures.time(visit.leave()) : "",
                    model.degrees(visit.place().position()).orElse("")));
        }
        shown.timetable.show(visits, () -> Tables.timetable(model, itinerary));
        shown.sensors.show(byShare.stream().map(j -> used(itinerary, j)).toList(), () -> Tables.energy(itinerary));
        shown.energy.show(List.of(), List::of);
        List<List<String>> limits = LimitUse.of(itinerary).stream()
                .map(use -> List.of(use.limit(), use.binds() ? "yes" : "no", use.use()))
                .toList();
        shown.limits.show(
                limits,
                () -> Stream.concat(Stream.of(List.of("limit", "binds", "use")), limits.stream())
                        .toList());
    }
}
