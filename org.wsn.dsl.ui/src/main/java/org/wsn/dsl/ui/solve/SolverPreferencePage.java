package org.wsn.dsl.ui.solve;

import java.util.function.Predicate;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.wsn.dsl.units.Unit;
import org.wsn.solver.SolveOptions;

/** Edits the solver settings. */
public final class SolverPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public SolverPreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(SolverPreferences.STORE);
        setDescription("A solve ends with a proof, or at the time limit with the best tour so far and its bound.");
    }

    @Override
    protected void createFieldEditors() {
        String[][] methods = {
            {"Search (fast)", "search"},
            {"MILP, loop rows as needed", "milp-lazy"},
            {"MILP, all loop rows (the paper's)", "milp-all"}
        };
        addField(new ComboFieldEditor(SolverPreferences.METHOD, "&Method:", methods, getFieldEditorParent()));
        addText(
                SolverPreferences.TIME_LIMIT,
                "&Time limit:",
                text -> SolverPreferences.timeLimit(text).isPresent(),
                "Write a time above 0, such as 60 s or 5 min.");
        addText(
                SolverPreferences.GAP,
                "&Gap:",
                text -> Unit.share(text).isPresent(),
                "Write a gap under 100%, such as 0.01%.");
        IntegerFieldEditor threads =
                new IntegerFieldEditor(SolverPreferences.THREADS, "T&hreads:", getFieldEditorParent());
        threads.setValidRange(1, SolveOptions.MAX_THREADS);
        addField(threads);
    }

    private void addText(String key, String label, Predicate<String> valid, String advice) {
        StringFieldEditor field = new StringFieldEditor(key, label, getFieldEditorParent()) {
            @Override
            protected boolean doCheckState() {
                return valid.test(getStringValue());
            }
        };
        field.setErrorMessage(advice);
        addField(field);
    }
}
