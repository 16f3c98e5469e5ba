package org.wsn.tests.workbench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the checks beside the UI thread, records each one's fault or an empty text, and closes the workbench. */
public final class Runner implements IStartup, TestExecutionListener {
    private static final List<Class<?>> CHECKS = List.of(
            FirstStartChecks.class,
            EditorChecks.class,
            TypingChecks.class,
            NavigationChecks.class,
            SolveChecks.class,
            MapChecks.class,
            ViewChecks.class,
            PropertiesChecks.class,
            WizardChecks.class,
            GestureChecks.class,
            StoryChecks.class,
            ThemeChecks.class);

    /** These run only under their exact names. */
    private static final List<Class<?>> ON_REQUEST = List.of(Panning.class, GuidePictures.class);

    private final Properties faults = new Properties();
    private final List<String> failed = new ArrayList<>();

    @Override
    public void earlyStartup() {
        Thread thread = new Thread(this::runAll, "checks");
        thread.setContextClassLoader(Runner.class.getClassLoader());
        thread.start();
    }

    private void runAll() {
        Stream.concat(
                        CHECKS.stream(),
                        ON_REQUEST.stream()
                                .filter(type -> type.getSimpleName().equals(System.getProperty("wsn.checks"))))
                .filter(type -> Pattern.compile(System.getProperty("wsn.checks"))
                        .matcher(type.getSimpleName())
                        .find())
                .forEach(this::run);
        try (OutputStream stream = Files.newOutputStream(Path.of(System.getProperty("wsn.results")))) {
            faults.store(stream, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Screen.later(PlatformUI.getWorkbench()::close);
        }
    }

    /** Real keys and clicks race the window manager, so a check that fails gets a second try. The log keeps the first. */
    private void run(Class<?> type) {
        failed.clear();
        execute(DiscoverySelectors.selectClass(type));
        List.copyOf(failed).forEach(id -> execute(DiscoverySelectors.selectUniqueId(id)));
    }

    private void execute(DiscoverySelector checks) {
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(checks)
                                .build(),
                        this);
    }

    @Override
    public void executionFinished(TestIdentifier check, TestExecutionResult result) {
        if (check.isTest() || result.getThrowable().isPresent()) {
            StringWriter fault = new StringWriter();
            result.getThrowable().ifPresent(thrown -> thrown.printStackTrace(new PrintWriter(fault)));
            result.getThrowable().filter(any -> check.isTest()).ifPresent(any -> failed.add(check.getUniqueId()));
            // The log then tells how far a workbench has got that crashes.
            System.out.println(check.getDisplayName() + ": " + result.getStatus()
                    + result.getThrowable().map(thrown -> ", " + thrown).orElse(""));
            faults.put(
                    check.getDisplayName(),
                    fault.toString()
                            .lines()
                            .filter(line -> !line.matches("\\s+at (org.junit|java.base).*"))
                            .collect(joining("\n")));
        }
    }
}
