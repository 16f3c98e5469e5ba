package org.wsn.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.ui.core.Background;
import org.wsn.dsl.ui.core.Focus;
import org.wsn.dsl.units.Figures;
import org.wsn.formats.export.solvers.Program;
import org.wsn.pictures.MatrixBlocks;
import org.wsn.solver.milp.ModelTooLargeException;
import org.wsn.solver.model.Problem;

/** The paper's matrices for the mission in focus: their block structure, and their rows by name. */
public final class MilpView extends FollowingView {
    private static final int ROWS_LISTED = 300;

    private final Background background = new Background("Building the matrices");
    private Optional<Problem> problem = Optional.empty();
    private @Nullable PictureCanvas picture;
    private @Nullable Tree tree;

    @Override
    void createContents(Composite parent) {
        SashForm row = new SashForm(parent, SWT.HORIZONTAL);
        picture = new PictureCanvas(row);
        tree = new Tree(row, SWT.SINGLE);
        row.setWeights(1, 1);
    }

    @Override
    public void setFocus() {
        requireNonNull(tree).setFocus();
    }

    @Override
    void show(Optional<Focus> focus) {
        Optional<Problem> next = focus.filter(shown -> shown.model().unserved().isEmpty())
                .flatMap(Focus::mission)
                .map(MissionModel::problem);
        if (next.isEmpty()) {
            explain(focus.map(Focus::caption).orElseGet(() -> whyEmpty("matrices")));
        } else if (!next.equals(problem)) {
            explain("Building the matrices...");
            background.run(() -> build(next.get()), update -> {
                if (next.equals(problem) && !requireNonNull(tree).isDisposed()) {
                    update.run();
                }
            });
        }
        problem = next;
    }

    private Runnable build(Problem wanted) {
        try {
            Program program = Program.paper(wanted);
            MatrixBlocks blocks = new MatrixBlocks(program.matrices());
            return () -> fill(program, blocks);
        } catch (InputException | ModelTooLargeException | IllegalArgumentException e) {
            return () -> explain(String.valueOf(e.getMessage()));
        }
    }

    private void explain(String message) {
        setContentDescription(message);
        requireNonNull(picture).show(PictureCanvas.message(""));
        requireNonNull(tree).removeAll();
    }

    private void fill(Program program, MatrixBlocks blocks) {
        explain(program.summary());
        requireNonNull(picture).show(blocks::draw);
        blocks.rows().forEach((kind, rows) -> {
            TreeItem group = new TreeItem(tree, SWT.NONE);
            group.setText(MatrixBlocks.title(kind) + ": " + Figures.count(rows.size(), "row"));
            rows.stream()
                    .limit(ROWS_LISTED)
                    .forEach(row -> new TreeItem(group, SWT.NONE)
                            .setText(row.name() + ":  " + MatrixBlocks.formula(row, program.matrices())));
            if (rows.size() > ROWS_LISTED) {
                new TreeItem(group, SWT.NONE)
                        .setText("and " + (rows.size() - ROWS_LISTED) + " more; export the matrices to see all");
            }
        });
    }
}
