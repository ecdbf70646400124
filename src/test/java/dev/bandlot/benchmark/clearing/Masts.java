package dev.bandlot.benchmark.clearing;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.interference.Contours;
import dev.bandlot.interference.SiteMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Times the conflicts of a country's masts under the contours model, with circles and with polygons. */
final class Masts {
    private static final int MASTS = 72_000;
    private static final int BEARINGS = 72;

    private Masts() {}

    /** Prints the conflicts of an auction file, and the seconds taken to check its sites and find them. */
    public static void main(String[] arguments) throws IOException {
        Auction auction;
        try (InputStream file = Files.newInputStream(Path.of(arguments[0]))) {
            auction = AuctionJson.read(file);
        }
        var conflicts = new AtomicInteger();
        long start = System.nanoTime();
        Validator.requireValid(auction);
        SiteMap.of(auction.rules(), auction.sites(), List.of())
                .forEachConflict((one, other) -> conflicts.incrementAndGet());
        System.out.printf(Locale.ROOT, "%,d | %.1f s", conflicts.get(), (System.nanoTime() - start) / 1e9);
    }

    /** @param cases auctions whose contours are circles */
    static void print(List<Case> cases, Path folder) throws IOException, InterruptedException {
        Markdown.header("Case", "Contours", "Conflicts", "Time to find them", "Whole process");
        Path file = folder.resolve("auction.json");
        Path printed = folder.resolve("contours.txt");
        for (Case each : cases) {
            Auction round = each.auction().get();
            for (boolean polygons : new boolean[] {false, true}) {
                try (OutputStream target = Files.newOutputStream(file)) {
                    AuctionJson.write(polygons ? withPolygons(round) : round, target);
                }
                Timed run = Timed.java(
                        List.of(
                                "-Xmx2g",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Masts.class.getName(),
                                file.toString()),
                        printed,
                        Duration.ofMinutes(10));
                Markdown.row(
                        each.name(),
                        polygons ? BEARINGS + " radii" : "Circles",
                        run.finished() ? Files.readString(printed) : " | failed",
                        run.describeInFull());
            }
        }
    }

    /** Five networks, with three masts in four in towns of all sizes, and the rest reaching 18 km in open country. */
    static Auction country() {
        Random random = new Random(1);
        var sites = new ArrayList<Site>();
        while (sites.size() < MASTS) {
            double lat = 30 + 18 * random.nextDouble();
            double lon = -120 + 45 * random.nextDouble();
            int masts = (int) Math.min(3000, 10 / Math.pow(random.nextDouble(), 0.9));
            for (int i = 0; i < masts && sites.size() < MASTS; i++) {
                boolean rural = random.nextInt(4) == 0;
                double degrees = rural ? 1 : 0.004 * Math.sqrt(masts);
                var place = new Position.Geographic(
                        lat + degrees * random.nextGaussian(), lon + degrees * random.nextGaussian());
                Transmitter mast =
                        Transmitter.of(place, List.of(rural ? 18_000.0 : 2750.0), List.of(rural ? 12_000.0 : 900.0));
                sites.add(Site.of("s" + sites.size(), List.of(mast))
                        .withBroker("b" + random.nextInt(5))
                        .withNetwork("main"));
            }
        }
        return new Auction(
                "",
                new Rules(List.of(1), new Contours(), BundleRules.UNRESTRICTED, 0, new Mechanism.Auto()),
                sites,
                List.of(),
                List.of());
    }

    private static Auction withPolygons(Auction auction) {
        Random random = new Random(1);
        List<Site> sites = auction.sites().stream()
                .map(site -> site.withTransmitters(site.transmitters().stream()
                        .map(mast -> mast.withContours(
                                ragged(mast.longestServiceMeters(), random),
                                ragged(mast.longestInterferenceMeters(), random)))
                        .toList()))
                .toList();
        return new Auction(auction.seed(), auction.rules(), sites, auction.bids(), auction.incumbents());
    }

    /** Lobes and notches from 20% to 140% of the radius, as hills leave them, so that circles settle few pairs. */
    private static List<Double> ragged(double radius, Random random) {
        double turn = 2 * Math.PI * random.nextDouble();
        int lobes = 1 + random.nextInt(4);
        return IntStream.range(0, BEARINGS)
                .mapToObj(i -> Math.rint(radius
                        * (0.6
                                + 0.4 * Math.sin(turn + 2 * Math.PI * lobes * i / BEARINGS)
                                + 0.4 * random.nextDouble())))
                .toList();
    }
}
