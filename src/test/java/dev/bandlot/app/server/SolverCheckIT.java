package dev.bandlot.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Disk;
import dev.bandlot.testing.Programs;
import dev.bandlot.testing.ServiceProcess;
import dev.bandlot.testing.TestMarket;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar with a temporary folder into which the native solvers cannot be unpacked. */
class SolverCheckIT {

    @TempDir
    Path folder;

    @Test
    void theServiceSaysSoAtItsStart() throws IOException {
        List<String> options = List.of(ServiceProcess.QUICK_START, missingFolder());
        try (ServiceProcess service = ServiceProcess.ofJar(options, List.of())) {
            assertThat(service.launch().awaitExit()).isEqualTo(1);
            assertExplains(service.log());
        }
    }

    @Test
    void theCommandLineLoadsThemFromTheJarOrSaysWhyNot() throws IOException {
        Path auction = Files.write(folder.resolve("auction.json"), StrictJson.toBytes(tooRichForTheOwnSolver()));

        assertThat(clear(Programs.JAVA, auction, "-Djava.io.tmpdir=" + folder, 0))
                .contains("\"welfare\":");
        assertExplains(clear(Programs.JAVA, auction, missingFolder(), 1));
    }

    @Test
    void aRecentJavaLoadsThemWithoutAWarning() throws IOException {
        Path auction = Files.write(folder.resolve("auction.json"), StrictJson.toBytes(tooRichForTheOwnSolver()));

        assertThat(clear(javaThatRestrictsNativeAccess(), auction, "-Djava.io.tmpdir=" + folder, 0))
                .contains("\"welfare\":")
                .doesNotContain("WARNING");
    }

    /** Looks beside the running JDK for one of version 24 or later, and skips the test if there is none. */
    private static String javaThatRestrictsNativeAccess() throws IOException {
        Path installed = Path.of(System.getProperty("java.home")).getParent();
        try (DirectoryStream<Path> homes = Files.newDirectoryStream(installed)) {
            for (Path home : homes) {
                Path release = home.resolve("release");
                if (Files.isRegularFile(release)
                        && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(2[4-9]|[3-9]\\d).*")) {
                    return home.resolve("bin/java").toString();
                }
            }
        }
        return abort("There is no Java 24 or later in " + installed);
    }

    /** A ring of sites in conflict, whose values add up to more than 10^13. */
    private static Auction tooRichForTheOwnSolver() {
        List<Site> sites = IntStream.range(0, 15)
                .mapToObj(index -> Site.transmitter(
                        "s" + index,
                        new Position.Planar(
                                400 * Math.cos(index * Math.PI / 7.5), 400 * Math.sin(index * Math.PI / 7.5)),
                        100))
                .toList();
        List<Bid> bids = sites.stream()
                .map(site -> TestMarket.bid(site.id(), Limits.MONEY - sites.indexOf(site), 1))
                .toList();
        Rules rules = new Rules(List.of(1), new Disk(), BundleRules.UNRESTRICTED, 0, new Mechanism.Vcg(null));
        return new Auction("ring", rules, sites, bids, List.of());
    }

    private static String clear(String java, Path auction, String option, int exitCode) throws IOException {
        Process clear = new ProcessBuilder(
                        java, option, "-jar", ServiceProcess.JAR.toString(), "clear", auction.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(clear.getInputStream().readAllBytes(), UTF_8);
        assertThat(clear.onExit().join().exitValue()).as(output).isEqualTo(exitCode);
        return output;
    }

    private String missingFolder() {
        return "-Djava.io.tmpdir=" + folder.resolve("missing");
    }

    private void assertExplains(String output) {
        assertThat(output)
                .contains(
                        "native solvers cannot be loaded",
                        folder.resolve("missing").toString(),
                        "-Djava.io.tmpdir=")
                .doesNotContain("\tat ");
    }
}
