package dev.bandlot;

import dev.bandlot.app.cli.Commands;
import dev.bandlot.app.cli.Terminal;
import dev.bandlot.app.demo.Demo;
import dev.bandlot.app.server.Server;
import java.util.List;

/** Runs the command that the first argument names, with no Spring loaded, or else the service. */
public final class Bandlot {
    private Bandlot() {}

    public static void main(String[] args) {
        List<String> words = List.of(args);
        if (words.indexOf("demo") == 0) {
            if (words.contains("--help") || words.contains("-h")) {
                System.exit(Commands.run(new String[] {"--help"}, Terminal.system()));
            }
            Demo.start(words.subList(1, words.size()), System.out);
        } else if (Commands.isCommandLine(args)) {
            System.exit(Commands.run(args, Terminal.system()));
        } else {
            Server.start(args);
        }
    }
}
