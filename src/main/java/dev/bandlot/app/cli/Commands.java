package dev.bandlot.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The list of commands. Each reaches the terminal through a {@code @ParentCommand} field of this type. */
@Command(
        name = "bandlot",
        description = "Truthful sealed-bid auctions for short-term, local spectrum licences.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Commands.Version.class,
        subcommands = {
            ClearCommand.class,
            CompareCommand.class,
            ContoursCommand.class,
            ConvertCommand.class,
            VerifyCommand.class
        })
public final class Commands {
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;

    private final Terminal terminal;

    private Commands(Terminal terminal) {
        this.terminal = terminal;
    }

    public Terminal terminal() {
        return terminal;
    }

    /** False for no arguments and for Spring's {@code --name=value} flags, which start the service. */
    public static boolean isCommandLine(String[] args) {
        return args.length > 0
                && (!args[0].startsWith("--") || args[0].equals("--help") || args[0].equals("--version"));
    }

    /** Returns the exit code. */
    public static int run(String[] args, Terminal terminal) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true);
        CommandLine commandLine = new CommandLine(new Commands(terminal));
        // Set here because the commands would inherit it from the annotation.
        commandLine
                .getCommandSpec()
                .usageMessage()
                .customSynopsis(
                        "bandlot [--server.port=PORT] [--bandlot.data-dir=FOLDER]   (serves HTTP)",
                        "       bandlot demo [the same flags]   (serves a generated town)",
                        "       bandlot COMMAND [ARGUMENTS]");
        int exitCode = commandLine
                .setOut(out)
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, given) -> {
                    terminal.err().println(fault.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(fault, terminal.err());
                    fault.getCommandLine().usage(terminal.err());
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    if (fault instanceof UncheckedIOException failure) {
                        terminal.err()
                                .println("cannot write: "
                                        + Objects.requireNonNull(failure.getCause())
                                                .getMessage());
                        return FAILED;
                    }
                    throw fault;
                })
                .execute(args);
        out.flush();
        terminal.err().flush();
        return exitCode;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String release = Commands.class.getPackage().getImplementationVersion();
            return new String[] {"Bandlot " + Objects.requireNonNullElse(release, "(not packaged)")};
        }
    }
}
