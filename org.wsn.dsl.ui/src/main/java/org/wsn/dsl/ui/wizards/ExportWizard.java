package org.wsn.dsl.ui.wizards;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.wsn.dsl.analysis.Analysis;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.model.MissionModel;
import org.wsn.dsl.model.Model;
import org.wsn.dsl.text.InputException;
import org.wsn.dsl.text.Names;
import org.wsn.dsl.ui.core.Backgrounds;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Focus;
import org.wsn.dsl.ui.core.LiveDocument;
import org.wsn.dsl.ui.help.Browser;
import org.wsn.dsl.ui.solve.SolverPreferences;
import org.wsn.formats.export.ExportFiles;
import org.wsn.formats.export.ExportOptions;
import org.wsn.formats.export.Exporter;
import org.wsn.formats.export.Format;
import org.wsn.formats.export.autopilots.Aircraft;
import org.wsn.formats.export.autopilots.Autopilot;
import org.wsn.planning.files.AtomicFile;
import org.wsn.planning.report.TourText;
import org.wsn.planning.solve.Missions;
import org.wsn.solver.SolveOptions;

/** Exports a mission of the network in the active editor, as its text is now. */
public final class ExportWizard extends FormWizard implements IExportWizard {
    private static final List<String> AUTOPILOTS = List.of("Any", "ArduPilot", "PX4");

    private final Optional<LiveDocument> live = Editors.activeDocument();
    private final SolveOptions options = SolverPreferences.options();
    private final Map<String, Format> formats = new LinkedHashMap<>();
    private final Form.Value mission;
    private final Form.Value format;
    private final Form.Value autopilot;
    private final Form.Value aircraft;
    private final Form.Value missed;
    private final Form.Value destination;

    public ExportWizard() {
        super(
                "Export",
                "Write the tour or the model for another tool. A mission without a current tour is solved first.",
                "formats");
        Arrays.stream(Format.values()).forEach(each -> formats.put(label(each), each));
        Optional<Model> model = live.flatMap(LiveDocument::latest).flatMap(Analysis::sketch);
        List<String> names = model.stream()
                .flatMap(found -> found.missions().stream())
                .map(MissionModel::name)
                .toList();
        mission = form.choice(
                "&Mission:",
                names,
                model.flatMap(found -> Focus.mission(found, live.orElseThrow().mission()))
                        .map(MissionModel::name)
                        .orElse(""));
        format = form.choice(
                "F&or whom:",
                List.copyOf(formats.keySet()),
                label(
                        model.flatMap(found -> found.mission(mission.get()))
                                        .filter(found -> found.problem().inRounds())
                                        .isPresent()
                                ? Format.SHEET
                                : Format.HTML));
        autopilot = form.choice("&Autopilot:", AUTOPILOTS, AUTOPILOTS.get(0));
        aircraft = form.choice(
                "&DJI aircraft:",
                Stream.of(Aircraft.values()).map(Aircraft::name).toList(),
                Aircraft.M3E.name());
        missed = form.text("Missed &visits:", "", "To export the round that catches up, such as 1");
        String source = Editors.active()
                .map(ITextEditor::getEditorInput)
                .filter(IURIEditorInput.class::isInstance)
                .map(input -> Path.of(((IURIEditorInput) input).getURI()).toString())
                .orElse("network.wsn");
        destination = form.file("&To file:", withExtension(source), SWT.SAVE);
        format.onChange(() -> {
            destination.set(withExtension(destination.get()));
            enableFields();
        });
        enableFields();
        form.check(this::objection);
        objection().ifPresent(form::setDescription);
    }

    private static String label(Format format) {
        return format.reader().title() + ":  " + format.description() + " (" + format.word() + ")";
    }

    private void enableFields() {
        Format chosen = requireNonNull(formats.get(format.get()));
        autopilot.enable(chosen == Format.PLAN || chosen == Format.QGC || chosen == Format.SHEET);
        aircraft.enable(chosen == Format.WPML);
        missed.enable(chosen.needsTour());
    }

    private Optional<String> objection() {
        if (!missed.get().matches("\\d{0,6}")) {
            return Optional.of("Write the missed visits as a whole number.");
        }
        if (mission.get().isEmpty()) {
            return Optional.of("Open a network without errors first.");
        }
        return destination.get().isEmpty() || SourceFile.isNetwork(destination.get())
                ? Optional.of("Name a file that does not end in .wsn.")
                : Optional.empty();
    }

    private String withExtension(String path) {
        Format chosen = requireNonNull(formats.get(format.get()));
        return path.replaceFirst("(-sheet)?\\.[^./\\\\]*$", "")
                + (chosen == Format.SHEET ? "-sheet." : ".")
                + chosen.extension();
    }

    private ExportFiles files() {
        return new ExportFiles(
                Path.of(destination.get()).toAbsolutePath(),
                requireNonNull(formats.get(format.get())),
                ExportOptions.PLAIN);
    }

    @Override
    public boolean performFinish() {
        List<String> taken = files().earlier().stream().map(Path::toString).toList();
        boolean free = taken.isEmpty()
                || MessageDialog.openQuestion(
                        getShell(),
                        "Export",
                        Names.list(taken, "and", 5)
                                + (taken.size() == 1 ? " exists. Replace it?" : " exist. Replace them?"));
        return free && super.performFinish();
    }

    @Override
    Runnable finish(IProgressMonitor monitor) throws InputException, CoreException {
        monitor.beginTask("Exporting", IProgressMonitor.UNKNOWN);
        Analysis analysis = live.orElseThrow().analyse();
        MissionModel chosen = Missions.find(analysis, mission.get());
        Format kind = requireNonNull(formats.get(format.get()));
        Exporter.Result result = !kind.needsMission()
                ? Exporter.export(
                        kind,
                        analysis,
                        analysis.folder(),
                        Optional.ofNullable(
                                Path.of(destination.get()).toAbsolutePath().getParent()))
                : Exporter.export(
                        kind,
                        Missions.model(analysis),
                        chosen,
                        () -> Missions.solve(
                                        chosen,
                                        options,
                                        monitor::isCanceled,
                                        state -> monitor.subTask(TourText.progress(state.plan())))
                                .requireTour(),
                        new ExportOptions(
                                List.of(Autopilot.values()).get(AUTOPILOTS.indexOf(autopilot.get())),
                                OptionalInt.empty(),
                                kind.hasMap()
                                        ? Backgrounds.tiles()
                                                .filter(any -> analysis.sketch()
                                                        .flatMap(Model::origin)
                                                        .isPresent())
                                        : Optional.empty(),
                                Optional.of(Aircraft.valueOf(aircraft.get())),
                                Integer.parseInt("0" + missed.get())));
        Path path = Path.of(destination.get()).toAbsolutePath();
        ExportFiles.Saved saved = files().save(result, (content, file) -> AtomicFile.write(file, content));
        for (IContainer folder : ResourcesPlugin.getWorkspace()
                .getRoot()
                .findContainersForLocationURI(path.resolveSibling("").toUri())) {
            folder.refreshLocal(IResource.DEPTH_ONE, null);
        }
        IFile[] inWorkspace = saved.files().stream()
                .flatMap(file ->
                        Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())))
                .toArray(IFile[]::new);

        boolean page = kind.extension().equals("html");
        return () -> {
            Stream.of(inWorkspace).forEach(Editors::showInExplorer);
            Editors.status(
                    page && !Browser.show(path)
                            ? Browser.whyNot(path)
                            : "Exported to "
                                    + saved.files().stream().map(Path::toString).collect(Collectors.joining(", "))
                                    + saved.notes().stream()
                                            .map(note -> ". " + note.replaceFirst("\\.$", ""))
                                            .collect(Collectors.joining()),
                    false);
            if (!result.warnings().isEmpty()) {
                MessageDialog.openWarning(
                        Editors.page().orElseThrow().getWorkbenchWindow().getShell(),
                        "Exported, with warnings",
                        String.join("\n\n", result.warnings()));
            }
        };
    }
}
