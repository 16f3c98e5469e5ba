package org.wsn.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.wsn.dsl.text.InputException;
import org.wsn.planning.solve.Attempt;
import org.wsn.solver.milp.ModelTooLargeException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code wsn} command. It takes its streams as a parameter and returns its exit code. */
@Command(
        name = "wsn",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Cli.Version.class,
        sortOptions = false,
        description = "Plans the tour of a mobile sink that gives a wireless sensor network its longest lifetime.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  wsn generate --nodes 25 -o field.wsn",
            "  wsn solve field.wsn --write",
            "  wsn help solve",
            "",
            "Exit codes: 0 done, 1 faulty input, 2 wrong usage, 3 some mission has no tour."
        })
public final class Cli {
    static final int DONE = 0;
    static final int FAULTY_INPUT = 1;
    static final int WRONG_USAGE = 2;
    static final int NO_TOUR = 3;

    private Cli() {}

    /** Runs one command. */
    public static int run(Terminal terminal, String... arguments) {
        CommandLine line = new CommandLine(new Cli());
        List<Object> commands = List.of(
                new SolveCommand(terminal),
                new CheckCommand(terminal),
                new WorkbenchCommand(terminal),
                new ImportCommand(terminal),
                new ExportCommand(terminal),
                new AdviseCommand(terminal),
                new SweepCommand(terminal),
                new CompareCommand(terminal),
                new GenerateCommand(terminal),
                new FormatCommand(terminal),
                new LspCommand(terminal));
        // Describing all commands to picocli takes as long as a small solve.
        Optional<Object> named = commands.stream()
                .filter(command -> arguments.length > 0
                        && command.getClass()
                                .getAnnotation(Command.class)
                                .name()
                                .equals(arguments[0]))
                .findFirst();
        named.map(List::of).orElse(commands).forEach(line::addSubcommand);
        if (named.isEmpty()) {
            addHelpers(line);
        }
        line.setOut(terminal.out)
                .setErr(terminal.err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100);
        line.setParameterExceptionHandler((fault, given) -> usage(fault, terminal));
        line.setExecutionExceptionHandler((fault, command, parsed) -> fail(fault, terminal));
        int code;
        try {
            code = line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
        } catch (OutOfMemoryError e) {
            terminal.err.println("error: " + Attempt.describe(e));
            return FAULTY_INPUT;
        }
        if (terminal.out.checkError()) {
            terminal.err.println("error: The output could not be written in full. Check the disk or the pipe.");
            return FAULTY_INPUT;
        }
        return arguments.length == 0 ? WRONG_USAGE : code;
    }

    private static void addHelpers(CommandLine line) {
        CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
        line.addSubcommand("completion", completion).addSubcommand(new CommandLine.HelpCommand());
        completion
                .getCommandSpec()
                .usageMessage()
                .description("Print the completion script for bash and zsh.")
                .footer("  source <(wsn completion)");
    }

    private static int usage(ParameterException fault, Terminal terminal) {
        terminal.err.println("error: " + fault.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, terminal.err);
        terminal.err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return WRONG_USAGE;
    }

    private static int fail(Exception fault, Terminal terminal) {
        terminal.progress("");
        boolean explained = fault instanceof InputException || fault instanceof ModelTooLargeException;
        terminal.err.println("error: " + (explained ? fault.getMessage() : Attempt.describe(fault)));
        return FAULTY_INPUT;
    }

    /** Reads the version that the build recorded. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            Properties properties = new Properties();
            try (InputStream stream = Cli.class.getResourceAsStream("version.properties")) {
                properties.load(stream);
            }
            return new String[] {"wsn " + properties.getProperty("version")};
        }
    }
}
