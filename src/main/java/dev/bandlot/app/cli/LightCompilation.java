package dev.bandlot.app.cli;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.interference.PairwiseModel;
import dev.bandlot.platform.jobs.JvmCommand;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Keeps the JVM's optimising compiler to the solver's inner loops, in a process that clears one file. Left alone, it spends
 * a third of such a run on methods that are finished with before it is, while the inner loops wait their turn. It changes
 * speed only. A jar cannot carry JVM options, so this is asked of the running JVM.
 */
public final class LightCompilation {

    private static final String DIRECTIVES = "compiler-directives.json";

    private static volatile boolean allowed;

    private LightCompilation() {}

    /** Only a process that exists for one command may call it, since a method that was passed over stays so. */
    public static void allow() {
        allowed = true;
    }

    /** Returns whether it has begun. Reading the file gains from it too, so it begins before anything is known of that. */
    static boolean begin() {
        return allowed && addDirectives();
    }

    static void end() {
        JvmCommand.CLEAR_COMPILER_DIRECTIVES.run();
    }

    /** Long searches, sums of weights and the geometry of areas all repay the full compiler. */
    static boolean suits(Auction auction) {
        Mechanism mechanism = auction.rules().mechanism();
        return (mechanism instanceof Mechanism.LaviSwamy || mechanism.tileSize() != null)
                && auction.rules().interference() instanceof PairwiseModel
                && auction.sites().stream().allMatch(site -> site.area() == null);
    }

    /** The JVM reads directives only from a file. */
    static boolean addDirectives() {
        try (InputStream source = Objects.requireNonNull(LightCompilation.class.getResourceAsStream(DIRECTIVES))) {
            // Files.createTempFile would first start a secure generator. This too refuses a name that is taken.
            Path file = Files.createFile(
                    Path.of(System.getProperty("java.io.tmpdir"), "bandlot-" + System.nanoTime() + ".json"));
            try {
                Files.write(file, source.readAllBytes());
                return JvmCommand.ADD_COMPILER_DIRECTIVES.run("\"" + file + "\"");
            } finally {
                Files.delete(file);
            }
        } catch (IOException | InvalidPathException noFile) {
            return false;
        }
    }
}
