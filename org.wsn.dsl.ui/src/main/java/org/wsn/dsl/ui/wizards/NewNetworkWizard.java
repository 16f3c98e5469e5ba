package org.wsn.dsl.ui.wizards;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.INewWizard;
import org.wsn.dsl.model.Snippets;
import org.wsn.dsl.ui.core.Projects;
import org.wsn.dsl.ui.core.Ui;
import org.wsn.formats.generate.Generator;
import org.wsn.formats.generate.Layout;
import org.wsn.solver.model.Receiver;

/** Makes a network: blank, from an example, or generated. */
public final class NewNetworkWizard extends FormWizard implements INewWizard {
    private static final String BLANK = "Blank";
    private static final String EXAMPLE = "Example: ";
    private static final String GENERATED = "Generated: ";

    private final Form.Value start;
    private final Form.Value nodes;
    private final Form.Value seed;
    private final NewFile target;

    public NewNetworkWizard() {
        super("New Network", "Start from a blank network, an example or a generated layout.", "workbench");
        Stream<String> layouts = Arrays.stream(Layout.values())
                .map(layout -> GENERATED + layout.name().toLowerCase(Locale.ROOT));
        start = form.choice(
                "&Start from:",
                Stream.of(Stream.of(BLANK), Ui.examples().keySet().stream().map(name -> EXAMPLE + name), layouts)
                        .flatMap(names -> names)
                        .toList(),
                BLANK);
        nodes = form.text("Sensors, if generated:", "50", "");
        seed = form.text("Seed, if generated:", "1", "");
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(Projects.NETWORKS);
        target = new NewFile(
                form,
                IntStream.iterate(1, n -> n + 1)
                        .mapToObj(n -> "network" + n + ".wsn")
                        .filter(name -> !project.getFile(name).exists())
                        .findFirst()
                        .orElseThrow());
        form.check(() -> nodes.get().matches("\\d{1,9}") && seed.get().matches("-?\\d{1,18}")
                ? target.objection()
                : Optional.of("The number of sensors and the seed are whole numbers."));
    }

    @Override
    Runnable finish(IProgressMonitor monitor) throws CoreException {
        String choice = start.get();
        if (choice.startsWith(EXAMPLE)) {
            Projects.addRasterOf(choice.substring(EXAMPLE.length()), target.project.get());
            return target.create(requireNonNull(Ui.examples().get(choice.substring(EXAMPLE.length()))));
        }
        if (choice.startsWith(GENERATED)) {
            Layout layout = Layout.valueOf(choice.substring(GENERATED.length()).toUpperCase(Locale.ROOT));
            return target.create(
                    Generator.of(Integer.parseInt(nodes.get()), Long.parseLong(seed.get()), layout, 200, Receiver.NODE)
                            .text());
        }
        return target.create(Snippets.blankNetwork(target.name.get().replaceFirst("(?<=.)\\.wsn$", "")));
    }
}
