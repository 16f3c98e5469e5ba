package org.wsn.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.ui.core.Commands;
import org.wsn.dsl.ui.core.Focus;
import org.wsn.dsl.ui.solve.SolveJob;
import org.wsn.formats.export.reports.Tables;
import org.wsn.planning.report.Comparison;

/** All missions side by side. Selecting one turns the other views to it. */
public final class MissionsView extends FollowingView {
    private final MissionChooser second = new MissionChooser(
            "The tour that the map shows dashed as well",
            List.of("No second tour"),
            Focus::second,
            name -> live().ifPresent(document -> document.compare(name)));
    private @Nullable DataTable table;

    @Override
    void createContents(Composite parent) {
        DataTable missions = new DataTable(parent, Comparison.ALIGNMENT, Comparison.HEADINGS.toArray(String[]::new));
        missions.onSelect(row -> focus().ifPresent(shown ->
                live().orElseThrow().choose(shown.model().missions().get(row).name())));
        DataTable.connect(getViewSite().getActionBars(), List.of(missions));
        IToolBarManager bar = getViewSite().getActionBars().getToolBarManager();
        bar.add(Actions.of("New Mission...", () -> Commands.run("org.wsn.mission")));
        bar.add(new Separator());
        bar.add(Actions.of("Duplicate", () -> Commands.run("org.wsn.duplicate")));
        bar.add(new Separator());
        bar.add(Actions.of(
                "Solve All", () -> live().ifPresent(document -> SolveJob.start(document, Optional.empty()))));
        bar.add(second);
        table = missions;
    }

    @Override
    public void setFocus() {
        requireNonNull(table).table.setFocus();
    }

    @Override
    void show(Optional<Focus> focus) {
        List<MissionModel> missions =
                focus.map(shown -> shown.model().missions()).orElse(List.of());
        List<List<String>> rows = focus.map(shown -> Comparison.rows(Comparison.written(shown.model())))
                .orElse(List.of());
        requireNonNull(table)
                .show(
                        rows,
                        () -> Stream.concat(
                                        Stream.of(Comparison.HEADINGS),
                                        rows.stream()
                                                .map(row -> row.stream()
                                                        .map(Tables::text)
                                                        .toList()))
                                .toList());
        table.select(focus.flatMap(Focus::mission).map(missions::indexOf).orElse(-1));
        second.show(focus);
        setContentDescription(focus.isPresent() ? "" : whyEmpty("missions"));
    }
}
