package org.wsn.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Focus;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.dsl.ui.solve.SolverPreferences;
import org.wsn.formats.export.reports.SweepReport;
import org.wsn.formats.export.reports.Tables;
import org.wsn.pictures.Chart;
import org.wsn.planning.files.AtomicFile;
import org.wsn.planning.solve.Missions;
import org.wsn.planning.sweep.Sweep;
import org.wsn.solver.SolveOptions;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.model.Problem;

/** How the lifetime of the mission in focus depends on its tour limit or period. */
public final class SweepView extends FollowingView {
    private @Nullable Widgets widgets;
    private @Nullable Job job;
    private @Nullable Result result;
    /** The mission that the range was last suggested for, and that range. */
    private List<String> suggested = List.of();

    private record Widgets(
            Combo axis, Text range, Button run, Button save, Label conclusion, DataTable table, PictureCanvas chart) {}

    private record Result(String file, String network, MissionModel mission, Sweep sweep) {}

    @Override
    void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .margins(4, 2)
                .spacing(6, 2)
                .applyTo(parent);
        Combo axis = new Combo(parent, SWT.READ_ONLY);
        axis.setItems(Stream.of(Sweep.Axis.values())
                .map(each -> each.word() + " (from..to:step)")
                .toArray(String[]::new));
        axis.select(0);
        axis.addListener(SWT.Selection, event -> {
            suggested = List.of();
            show(focus());
        });
        Text range = new Text(parent, SWT.BORDER);
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(range);
        Button run = new Button(parent, SWT.PUSH);
        run.setText("Sweep");
        Button save = new Button(parent, SWT.PUSH);
        save.setText("Save...");
        Label conclusion = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(conclusion);
        SashForm row = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().span(5, 1).grab(true, true).applyTo(row);
        DataTable table = new DataTable(
                row,
                "llrrrr",
                SweepReport.table(new Sweep(Sweep.Axis.MAX_TOUR, List.of()))
                        .get(0)
                        .toArray(String[]::new));
        widgets = new Widgets(axis, range, run, save, conclusion, table, new PictureCanvas(row));
        row.setWeights(2, 3);
        DataTable.connect(getViewSite().getActionBars(), List.of(table));
        run.addListener(SWT.Selection, event -> startOrStop());
        range.addListener(SWT.DefaultSelection, event -> startOrStop());
        save.addListener(SWT.Selection, event -> save());
    }

    @Override
    public void setFocus() {
        requireNonNull(widgets).range.setFocus();
    }

    @Override
    void reset() {
        suggested = List.of();
        if (job == null) {
            say(result == null ? "" : result.sweep.conclusion());
        }
    }

    @Override
    void show(Optional<Focus> focus) {
        Widgets shown = requireNonNull(widgets);
        Optional<Problem> problem = focus.flatMap(Focus::mission).map(MissionModel::problem);
        shown.run.setEnabled(problem.isPresent() || job != null);
        shown.save.setEnabled(result != null);
        focus.flatMap(Focus::mission)
                .map(mission ->
                        List.of(mission.name(), axis().around(mission.problem().mission())))
                .filter(now -> !now.equals(suggested))
                .ifPresent(now -> {
                    suggested = now;
                    shown.range.setText(now.get(1));
                });
        setContentDescription(result == null ? "" : describe(result, focus.flatMap(Focus::mission)));
    }

    private Sweep.Axis axis() {
        return List.of(Sweep.Axis.values()).get(requireNonNull(widgets).axis.getSelectionIndex());
    }

    private String describe(Result shown, Optional<MissionModel> mission) {
        String subject = "Mission " + Names.show(shown.mission.name()) + " of " + shown.file;
        if (!shown.file.equals(fileName())
                || mission.filter(now -> now.name().equals(shown.mission.name()))
                        .isEmpty()) {
            return subject + ", not the mission in the editor.";
        }
        return subject
                + (mission.get().problem().equals(shown.mission.problem())
                        ? "."
                        : ", which has changed since. Sweep again.");
    }

    private void startOrStop() {
        if (job != null) {
            job.cancel();
            return;
        }
        Widgets shown = requireNonNull(widgets);
        focus().flatMap(Focus::mission)
                .ifPresent(chosen -> Editors.activeDocument()
                        .ifPresent(live -> live.whenCurrent(analysis -> {
                            try {
                                start(
                                        Missions.model(analysis).name(),
                                        Missions.find(analysis, chosen.name()),
                                        Sweep.limits(axis(), shown.range.getText()));
                            } catch (InputException | IllegalArgumentException e) {
                                say(String.valueOf(e.getMessage()));
                            }
                        })));
    }

    private void start(String network, MissionModel mission, List<Double> limits) {
        SolveOptions options = SolverPreferences.options();
        String file = fileName();
        Sweep.Axis axis = axis();
        Optional<String> objection = axis.objection(mission.problem());
        if (objection.isPresent()) {
            say(objection.get());
            return;
        }
        requireNonNull(widgets).run.setText("Stop");
        say("Sweeping...");
        job = Job.create("Sweeping " + axis.word(), (ICoreRunnable) monitor -> {
            monitor.beginTask("Sweeping", limits.size());
            String ending = "";
            try {
                ending = Sweep.run(axis, mission.problem(), limits, options, monitor::isCanceled, sweep -> {
                            monitor.worked(1);
                            Ui.later(() -> fill(new Result(file, network, mission, sweep)));
                        })
                        .conclusion();
            } catch (ModelTooLargeException e) {
                ending = String.valueOf(e.getMessage());
            } finally {
                String said = ending;
                Ui.later(() -> finish(said));
            }
        });
        job.schedule();
    }

    private void fill(Result next) {
        Widgets shown = requireNonNull(widgets);
        if (!shown.chart.isDisposed()) {
            result = next;
            shown.table.table.getColumn(0).setText(next.sweep.axis().word());
            shown.table.show(
                    SweepReport.table(next.sweep).stream().skip(1).toList(), () -> SweepReport.figures(next.sweep));
            shown.chart.show(
                    (width, height, theme) -> Chart.draw(SweepReport.charts(next.sweep), width, height, theme));
            show(focus());
        }
    }

    private void finish(String message) {
        job = null;
        if (!requireNonNull(widgets).run.isDisposed()) {
            widgets.run.setText("Sweep");
            say(message);
        }
    }

    private void say(String message) {
        requireNonNull(widgets).conclusion.setText(message.replace("&", "&&"));
        widgets.conclusion.requestLayout();
    }

    private void save() {
        Result saved = requireNonNull(result);
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setFilterExtensions("*.csv", "*.json", "*.svg");
        dialog.setFileName("sweep.csv");
        dialog.setOverwrite(true);
        String name = dialog.open();
        if (name != null) {
            String text = name.endsWith(".json")
                    ? SweepReport.json(saved.network, saved.mission.name(), saved.sweep)
                    : name.endsWith(".svg")
                            ? SweepReport.svg(saved.sweep)
                            : Tables.csv(SweepReport.figures(saved.sweep));
            try {
                AtomicFile.write(Path.of(name), text.getBytes(StandardCharsets.UTF_8));
            } catch (InputException e) {
                say(String.valueOf(e.getMessage()));
            }
        }
    }

    @Override
    public void dispose() {
        if (job != null) {
            job.cancel();
        }
        super.dispose();
    }
}
