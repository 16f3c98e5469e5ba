package org.wsn.dsl.ui.wizards;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.ui.core.Editors;
import org.wsn.dsl.ui.core.Projects;

/** The fields that say where a new network goes. */
final class NewFile {
    final Form.Value name;
    final Form.Value project;

    NewFile(Form form, String initial) {
        Stream<String> open = Arrays.stream(
                        ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(IProject::isOpen)
                .map(IProject::getName);
        project = form.choice(
                "&Project:",
                Stream.concat(Stream.of(Projects.NETWORKS), open).distinct().toList(),
                Projects.NETWORKS);
        name = form.text("File &name:", initial, "");
    }

    /** Names the file after its source, with a number if that name is taken. */
    void suggest(String stem) {
        IProject chosen = ResourcesPlugin.getWorkspace().getRoot().getProject(project.get());
        name.set(Stream.concat(
                        Stream.of(stem),
                        IntStream.iterate(2, number -> number + 1).mapToObj(number -> stem + "_" + number))
                .map(free -> free + ".wsn")
                .filter(free -> !chosen.getFile(free).exists())
                .findFirst()
                .orElseThrow());
    }

    Optional<String> objection() {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        if (name.get().isEmpty()
                || !workspace.validateName(fileName(), IResource.FILE).isOK()) {
            return Optional.of("Give the file a name without slashes.");
        }
        return workspace.getRoot().getProject(project.get()).getFile(fileName()).exists()
                ? Optional.of(fileName() + " exists already. Choose another name.")
                : Optional.empty();
    }

    /** Where the file will be. */
    Path folder() {
        IProject chosen = ResourcesPlugin.getWorkspace().getRoot().getProject(project.get());
        return chosen.getLocation() != null
                ? chosen.getLocation().toPath()
                : ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getLocation()
                        .toPath()
                        .resolve(project.get());
    }

    /** Writes the file, and returns what opens it. */
    Runnable create(String text) throws CoreException {
        IFile file = Projects.create(project.get(), fileName(), text);
        return () -> {
            Editors.showInExplorer(file);
            Editors.open(file);
        };
    }

    private String fileName() {
        return SourceFile.isNetwork(name.get()) ? name.get() : name.get() + ".wsn";
    }
}
