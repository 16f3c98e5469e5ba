package org.wsn.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.Edit;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.ui.core.Background;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Focus;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.dsl.ui.solve.SolverPreferences;
import org.wsn.planning.advise.Advice;
import org.wsn.planning.advise.Advisor;
import org.wsn.planning.solve.Attempt;
import org.wsn.solver.SolveOptions;

/** Ranks single changes to the mission in focus by what they buy, and makes the one that the user picks. */
public final class AdviceView extends FollowingView {
    private static final String IDLE =
            "Advise tries single changes on the mission, such as a relay or less listening, and ranks them.";

    private final Background applying = new Background("Making the change");

    private @Nullable Widgets widgets;
    private @Nullable Job job;
    private Optional<Advice> advice = Optional.empty();

    private record Widgets(Button run, Button apply, Label state, DataTable table, Text detail) {}

    @Override
    void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 2)
                .spacing(6, 2)
                .applyTo(parent);
        Widgets made = new Widgets(
                new Button(parent, SWT.PUSH),
                new Button(parent, SWT.PUSH),
                new Label(parent, SWT.WRAP),
                new DataTable(parent, Advice.ALIGNMENT, Advice.HEADINGS.toArray(String[]::new)),
                new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY));
        made.run.setText("Advise");
        made.apply.setText("Apply");
        made.state.setText(IDLE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(made.state);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(made.table.table);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .hint(100, 2 * made.detail.getLineHeight())
                .applyTo(made.detail);
        DataTable.connect(getViewSite().getActionBars(), List.of(made.table));
        made.run.addListener(SWT.Selection, event -> startOrStop());
        made.apply.addListener(SWT.Selection, event -> apply());
        made.table.table.addListener(SWT.DefaultSelection, event -> apply());
        made.table.onSelect(row -> {
            made.detail.setText(advice.orElseThrow().items().get(row).proposal().change());
            show(focus());
        });
        forwardUndo();
        widgets = made;
    }

    @Override
    public void setFocus() {
        requireNonNull(widgets).run.setFocus();
    }

    /** Advice can be applied for as long as the mission is the one that it was given for, as it is again after an undo. */
    @Override
    void show(Optional<Focus> focus) {
        Widgets shown = requireNonNull(widgets);
        Optional<MissionModel> mission = focus.flatMap(Focus::mission);
        boolean holds = advice.filter(given -> mission.filter(now -> now.name().equals(given.mission())
                                && now.problem().equals(given.present().problem()))
                        .isPresent())
                .isPresent();
        shown.run.setEnabled(mission.isPresent() || job != null);
        shown.apply.setEnabled(holds && shown.table.table.getSelectionCount() == 1);
        if (job == null) {
            say(advice.map(given -> holds
                            ? given.mission() + " as it is: " + given.headline()
                            : "The mission has changed since this advice. Advise again, or undo the change.")
                    .orElse(IDLE));
        }
    }

    private void startOrStop() {
        if (job != null) {
            job.cancel();
            return;
        }
        focus().flatMap(Focus::mission)
                .ifPresent(mission -> live().orElseThrow().whenCurrent(analysis -> start(analysis, mission.name())));
    }

    private void start(Analysis analysis, String mission) {
        SolveOptions options = SolverPreferences.options();
        requireNonNull(widgets).run.setText("Stop");
        job = Job.create("Advising", (ICoreRunnable) monitor -> {
            try {
                Advice found = Attempt.guarded(() -> Advisor.advise(
                        analysis,
                        mission,
                        options,
                        monitor::isCanceled,
                        line -> Ui.later(() -> say("Advising: " + line))));
                Ui.later(() -> finish(Optional.of(found), String.join(" ", found.remarks())));
            } catch (InputException e) {
                Ui.later(() -> finish(Optional.empty(), String.valueOf(e.getMessage())));
            }
        });
        job.schedule();
    }

    private void finish(Optional<Advice> found, String remarks) {
        Widgets shown = requireNonNull(widgets);
        job = null;
        advice = found;
        if (!shown.run.isDisposed()) {
            shown.run.setText("Advise");
            List<List<String>> rows = found.map(Advice::rows).orElse(List.of());
            shown.table.show(
                    rows,
                    () -> Stream.concat(Stream.of(Advice.HEADINGS), rows.stream())
                            .toList());
            shown.detail.setText(remarks);
            show(focus());
        }
    }

    private void say(String message) {
        Label state = requireNonNull(widgets).state;
        if (!state.isDisposed() && !state.getText().equals(message)) {
            state.setText(message.replace("&", "&&"));
            state.requestLayout();
        }
    }

    private void apply() {
        int number = requireNonNull(widgets).table.table.getSelectionIndex() + 1;
        advice.filter(any -> number > 0)
                .ifPresent(given -> live().ifPresent(live -> live.whenCurrent(analysis -> applying.run(
                        () -> {
                            try {
                                Edit edit = Edit.between(analysis.text(), given.apply(number, analysis));
                                return (Runnable) () ->
                                        make(live, analysis, edit, given.items().get(number - 1));
                            } catch (InputException e) {
                                return (Runnable) () -> Editors.status(String.valueOf(e.getMessage()), true);
                            }
                        },
                        Runnable::run))));
    }

    private static void make(LiveDocument live, Analysis before, Edit edit, Advice.Item item) {
        boolean same = live.document().get().equals(before.text());
        if (same) {
            Editors.apply(live.document(), List.of(edit));
        }
        Editors.status(
                same
                        ? item.proposal().change() + " Undo takes it back."
                        : "The text changed meanwhile, so nothing was applied.",
                !same);
    }

    @Override
    public void dispose() {
        if (job != null) {
            job.cancel();
        }
        super.dispose();
    }
}
