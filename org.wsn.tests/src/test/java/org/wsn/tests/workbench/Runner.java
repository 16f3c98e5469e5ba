package org.wsn.tests.workbench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.Filter;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TagFilter;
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
            ServiceChecks.class,
            StoryChecks.class,
            ThemeChecks.class);

    /** These run only under their exact names. */
    private static final List<Class<?>> ON_REQUEST = List.of(Panning.class, GuidePictures.class);

    private final Properties faults = new Properties();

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

    /** Without wsn.all, it leaves out the checks that are tagged "all". */
    private void run(Class<?> checks) {
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(checks))
                                .filters(
                                        Boolean.getBoolean("wsn.all")
                                                ? new Filter<?>[0]
                                                : new Filter<?>[] {TagFilter.excludeTags("all")})
                                .build(),
                        this);
    }

    @Override
    public void executionFinished(TestIdentifier check, TestExecutionResult result) {
        if (check.isTest() || result.getThrowable().isPresent()) {
            StringWriter fault = new StringWriter();
            result.getThrowable().ifPresent(thrown -> thrown.printStackTrace(new PrintWriter(fault)));

            // The log then tells how far a workbench has got that crashes.
            System.out.println(LocalTime.now().withNano(0) + " " + check.getDisplayName() + ": " + result.getStatus()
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
