package dev.bandlot;

import dev.bandlot.cli.Commands;
import dev.bandlot.cli.Terminal;
import dev.bandlot.server.Server;

/** Runs the command that the first argument names, with no Spring loaded, or else the service. */
public final class Bandlot {
    private Bandlot() {}

    public static void main(String[] args) {
        if (Commands.isCommandLine(args)) {
            System.exit(Commands.run(args, Terminal.system()));
        }
        Server.start(args);
    }
}
