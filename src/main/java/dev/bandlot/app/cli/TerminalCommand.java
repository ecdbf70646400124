package dev.bandlot.app.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command that returns its exit code. */
abstract class TerminalCommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable Commands parent;

    abstract int run(Terminal terminal);

    @Override
    public final Integer call() {
        return run(Objects.requireNonNull(parent).terminal());
    }
}
