package dev.bandlot.app.cli;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.interference.PairwiseModel;
import dev.bandlot.platform.jobs.JvmCommands;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Keeps the JVM's optimising compiler to the solver's inner loops and to small methods, in a process that clears one
 * file. Left alone, it spends a third of such a run on large methods that are finished with before it is, while the inner
 * loops wait their turn. It changes speed only. A jar cannot carry JVM options, so this is asked of the running JVM.
 */
public final class LightCompilation {

    private static final String DIRECTIVES = "/compiler-directives.json";

    private static volatile boolean allowed;

    private LightCompilation() {}

    /** Only a process that exists for one command may call it, since the directives cannot be undone. */
    public static void allow() {
        allowed = true;
    }

    /** Returns at once. */
    static void beginIfItSuits(Auction auction) {
        if (allowed && suits(auction)) {
            Thread thread = new Thread(LightCompilation::addDirectives, "light-compilation");
            thread.setDaemon(true);
            thread.start();
        }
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
            Path file = Files.createTempFile("bandlot", ".json");
            file.toFile().deleteOnExit();
            Files.write(file, source.readAllBytes());
            return JvmCommands.run("compilerDirectivesAdd", file.toString());
        } catch (IOException | IllegalStateException noFileOrAlreadyExiting) {
            return false;
        }
    }
}
