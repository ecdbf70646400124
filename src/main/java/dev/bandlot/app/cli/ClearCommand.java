package dev.bandlot.app.cli;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.mechanism.Advice;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.ClearingException;
import dev.bandlot.mechanism.WorkBudgetException;
import dev.bandlot.platform.jobs.SpareMemory;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "clear",
        description =
                "Clears auction files, and prints one outcome a line. Stops at the first file that it cannot clear.")
final class ClearCommand extends TerminalCommand {

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "An auction file, plain or gzip; - is standard input.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Option(
            names = {"-q", "--quiet"},
            description = "Prints no progress and no warnings.")
    private boolean quiet;

    @Override
    int run(Terminal terminal) {
        SpareMemory memory = new SpareMemory();
        for (int i = 0; i < files.size(); i++) {
            if (i > 0) {
                memory.release();
            }
            String file = files.get(i);
            String name = Terminal.nameOf(file);
            try {
                Auction auction = terminal.read(file, AuctionJson::read);
                ProgressLog progress =
                        new ProgressLog(name, quiet ? new PrintWriter(Writer.nullWriter()) : terminal.err());
                Advice.about(auction).forEach(progress::warn);
                if (solver.setsBudget() && auction.rules().mechanism() instanceof Mechanism.Auto) {
                    progress.warn(
                            "--work-budget does not apply to auto, whose budget is the file's mechanism.workBudget.");
                }
                Outcome outcome =
                        Clearing.clear(auction, solver.toClearingOptions().withProgress(progress));
                progress.finish(outcome);
                terminal.printJson(outcome);
            } catch (InvalidInputException e) {
                return terminal.refuse(file, e);
            } catch (ClearingException e) {
                String remedy = e instanceof WorkBudgetException ? "; try a larger --work-budget" : "";
                terminal.err().println(name + ": " + e.getMessage() + remedy);
                return Commands.FAILED;
            }
        }
        return 0;
    }
}
