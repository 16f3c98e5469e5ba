package org.wsn.dsl.ui.wizards;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.dsl.ui.help.Manual;

/** The single page of a wizard: labelled fields, one below the other. */
final class Form extends WizardPage {
    private static final int FAULT_LINES = 4;

    private final List<Consumer<Composite>> rows = new ArrayList<>();
    private Supplier<Optional<String>> objection = Optional::empty;
    private final String manualPage;
    private int pairs = 1;
    private Runnable changed = () -> {};
    private @Nullable Text fault;

    /** The value of one field. It can be read on any thread, also after the page has closed. */
    static final class Value {
        private volatile String text;
        private Consumer<String> display = shown -> {};
        private Runnable changed = () -> {};
        private boolean enabled = true;
        private @Nullable Control control;

        Value(String text) {
            this.text = text;
        }

        String get() {
            return text.strip();
        }

        void set(String next) {
            text = next;
            display.accept(next);
        }

        void onChange(Runnable action) {
            changed = action;
        }

        /** Greys the field out while it plays no part. */
        void enable(boolean matters) {
            enabled = matters;
            if (control != null) {
                control.setEnabled(matters);
            }
        }
    }

    Form(String title, String description, String manualPage) {
        super(title, title, null);
        setDescription(description);
        this.manualPage = manualPage;
    }

    @Override
    public void performHelp() {
        Manual.show(manualPage);
    }

    /** Says what, if anything, keeps the page from being finished. */
    void check(Supplier<Optional<String>> reason) {
        objection = reason;
    }

    /** Puts two fields side by side, apart from files. */
    void twoAbreast() {
        pairs = 2;
    }

    /** Folds the fields that were added since an earlier {@link #size} behind a button, three abreast. */
    void fold(int from, String label) {
        List<Consumer<Composite>> folded = List.copyOf(rows.subList(from, rows.size()));
        rows.subList(from, rows.size()).clear();
        rows.add(parent -> {
            Button more = new Button(parent, SWT.CHECK);
            more.setText(label);
            GridDataFactory.swtDefaults().span(3, 1).applyTo(more);
            Composite rest = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(9).spacing(5, 2).applyTo(rest);
            folded.forEach(row -> row.accept(rest));
            GridDataFactory place =
                    GridDataFactory.fillDefaults().span(3 * pairs, 1).grab(true, false);
            Runnable show = () -> {
                rest.setVisible(more.getSelection());
                place.exclude(!more.getSelection()).applyTo(rest);
                parent.layout();
            };
            more.addListener(SWT.Selection, event -> show.run());
            show.run();
        });
    }

    /** How many fields have been added. */
    int size() {
        return rows.size();
    }

    /** Calls back after any field has changed. */
    void onChange(Runnable action) {
        changed = action;
    }

    /** Adds controls of the caller's own, which must fill whole rows. */
    void add(Consumer<Composite> controls) {
        rows.add(controls);
    }

    /** Says something that is no fault below the fields. */
    void inform(String message) {
        requireNonNull(fault).setForeground(Ui.colour(Ui.themeOn(fault).muted()));
        fault.setText(message);
    }

    /** Says why Finish would fail, and disables it until a field changes. */
    void refuse(String message) {
        fail(message);
        setPageComplete(false);
    }

    /** Says why Finish failed, below the fields: the page's title has room for only two lines. */
    void fail(String message) {
        requireNonNull(fault).setForeground(Ui.colour(Ui.themeOn(fault).alarm()));
        fault.setText(message);
    }

    Value text(String label, String initial, String hint) {
        Value value = new Value(initial);
        rows.add(parent -> text(parent, label, value, 2).setMessage(hint));
        return value;
    }

    /** A path with a Browse button; {@code style} is SWT.OPEN or SWT.SAVE. */
    Value file(String label, String initial, int style) {
        Value value = new Value(initial);
        rows.add(parent -> {
            text(parent, label, value, 3 * pairs - 2);
            Button browse = new Button(parent, SWT.PUSH);
            browse.setText("Browse...");
            browse.addListener(
                    SWT.Selection,
                    event -> Optional.ofNullable(new FileDialog(getShell(), style).open())
                            .ifPresent(value::set));
        });
        return value;
    }

    Value choice(String label, List<String> choices, String initial) {
        Value value = new Value(initial);
        rows.add(parent -> {
            new Label(parent, SWT.NONE).setText(label);
            Combo combo = new Combo(parent, SWT.READ_ONLY);
            combo.setItems(choices.toArray(String[]::new));
            combo.select(choices.indexOf(initial));
            value.display = chosen -> combo.select(choices.indexOf(chosen));
            bind(combo, value, combo::getText, 2);
        });
        return value;
    }

    private Text text(Composite parent, String label, Value value, int columns) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER);
        text.setText(value.text);
        value.display = text::setText;
        bind(text, value, text::getText, columns);
        return text;
    }

    private void bind(Control control, Value value, Supplier<String> content, int columns) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(pairs == 1 ? 420 : 120, SWT.DEFAULT)
                .span(columns, 1)
                .applyTo(control);
        value.control = control;
        control.setEnabled(value.enabled);
        control.addListener(SWT.Modify, event -> {
            value.text = content.get();
            value.changed.run();
            Optional<String> reason = objection.get();
            setErrorMessage(reason.orElse(null));
            setPageComplete(reason.isEmpty());
            changed.run();
        });
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3 * pairs).applyTo(page);
        rows.forEach(row -> row.accept(page));
        fault = new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        fault.setBackground(page.getBackground());
        GridDataFactory.fillDefaults()
                .grab(true, pairs == 1)
                .span(3 * pairs, 1)
                .hint(320, FAULT_LINES * fault.getLineHeight())
                .applyTo(fault);
        setControl(page);
        setPageComplete(objection.get().isEmpty());
    }
}
