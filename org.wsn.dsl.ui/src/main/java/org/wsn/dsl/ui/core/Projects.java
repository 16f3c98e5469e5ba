package org.wsn.dsl.ui.core;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.wsn.dsl.text.Names;

/** Puts networks into the workspace. */
public final class Projects {
    /** The project for files that the user gave no other. */
    public static final String NETWORKS = "Networks";

    private Projects() {}

    /** An open project of this name, made if need be. */
    public static IProject ensure(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        return project;
    }

    public static IFile create(String project, String name, String text) throws CoreException {
        IFile file = ensure(project).getFile(name);
        file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), false, null);
        return file;
    }

    /** Puts the raster that comes with an example into a project, if it has one and that is not there yet. */
    public static void addRasterOf(String example, String project) throws CoreException {
        addExample(example.replace(".wsn", ".tif"), project);
    }

    /** Puts one of the examples' files into a project, if there is such a file and the project lacks it. */
    public static void addExample(String name, String project) throws CoreException {
        URL file = Ui.bundle().getEntry("examples/" + name);
        if (file != null && !ensure(project).getFile(name).exists()) {
            try (InputStream stream = file.openStream()) {
                ensure(project).getFile(name).create(stream, false, null);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** A file or folder as a resource. It is linked, so it is edited where it lies and nothing is written beside it. */
    public static IResource link(Path path) throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        boolean folder = Files.isDirectory(path);
        // After a crash the workspace has forgotten the latest links, which the project's folder still knows.
        if (root.getLocation().append(NETWORKS).toFile().exists()) {
            ensure(NETWORKS).refreshLocal(IResource.DEPTH_ONE, null);
        }
        IResource[] known =
                folder ? root.findContainersForLocationURI(path.toUri()) : root.findFilesForLocationURI(path.toUri());
        for (IResource resource : known) {
            resource.refreshLocal(IResource.DEPTH_INFINITE, null);
            if (resource.isAccessible()) {
                return resource;
            }
        }
        IProject project = ensure(NETWORKS);
        String name = Objects.toString(path.getFileName(), "root");
        String stem = folder ? name : name.replaceFirst("(?i)\\.wsn$", "");
        String ending = folder ? "" : ".wsn";
        Set<String> taken = Arrays.stream(project.members())
                .map(member -> member.getName().replaceFirst("\\.wsn$", ""))
                .collect(Collectors.toSet());
        String free = Names.unused(stem, taken) + ending;
        if (folder) {
            project.getFolder(free).createLink(path.toUri(), IResource.BACKGROUND_REFRESH, null);
            return project.getFolder(free);
        }
        project.getFile(free).createLink(path.toUri(), IResource.NONE, null);
        return project.getFile(free);
    }
}
