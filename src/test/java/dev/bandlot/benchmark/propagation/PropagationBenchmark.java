package dev.bandlot.benchmark.propagation;

import static dev.bandlot.benchmark.clearing.Markdown.format;
import static dev.bandlot.benchmark.clearing.Markdown.header;
import static dev.bandlot.benchmark.clearing.Markdown.row;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.terrain.TerrainFiles;
import dev.bandlot.interference.Contours;
import dev.bandlot.interference.SiteMap;
import dev.bandlot.propagation.AggregateInterference;
import dev.bandlot.propagation.BuiltUp;
import dev.bandlot.propagation.ContourCalculator;
import dev.bandlot.propagation.ElevationGrid;
import dev.bandlot.propagation.GridExtent;
import dev.bandlot.propagation.Masts;
import dev.bandlot.propagation.Propagation;
import dev.bandlot.propagation.Terrain;
import dev.bandlot.study.generator.Hills;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;

/** Prints a Markdown table. Run it through {@code benchmark/propagation}. */
@CommandLine.Command(name = "benchmark/propagation", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class PropagationBenchmark implements Callable<Integer> {
    private static final double LIMIT_DBM = -80;

    @CommandLine.Parameters(paramLabel = "FILE", description = "Terrain files; without any, generated hills.")
    private List<Path> files = List.of();

    @CommandLine.Option(names = "--masts", description = "How many masts are placed at random, to be packed.")
    private int masts = 600;

    @CommandLine.Option(
            names = "--work",
            description = "For summing the signals; less gives a smaller sample of points.")
    private long work = AggregateInterference.DEFAULT_WORK / 4;

    @CommandLine.Option(names = "--seed", description = "Of the masts and the generated hills.")
    private long seed = 1;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new PropagationBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        List<ElevationGrid> grids = grids();
        header("Ground", "Transmitters a second", "Masts packed", "Points", "Over −80 dBm", "Worst", "Time to sum");
        measure("Open", Masts.CBRS, grids);
        measure("Built up", Masts.CBRS.withBuiltUp(BuiltUp.EVERYWHERE), grids);
        return 0;
    }

    private List<ElevationGrid> grids() throws IOException {
        if (files.isEmpty()) {
            Hills hills = new Hills(seed, 900);
            return List.of(hills.grid(46, 7), hills.grid(46, 8));
        }
        List<ElevationGrid> grids = new ArrayList<>();
        for (Path file : files) {
            try (InputStream source = Files.newInputStream(file)) {
                TerrainFiles.read(source, Map.of("name", file.toString()), read -> grids.add(read.grid()));
            }
        }
        return grids;
    }

    private void measure(String name, Propagation settings, List<ElevationGrid> grids) {
        Terrain terrain = Terrain.of(grids);
        List<Transmitter> placed = placed(grids);
        long start = System.nanoTime();
        ContourCalculator calculator = new ContourCalculator(settings, terrain);
        List<Site> sites = IntStream.range(0, masts)
                .parallel()
                .mapToObj(i -> Site.of(
                        "mast " + i,
                        List.of(calculator.coverageOf(placed.get(i)).applyTo(placed.get(i)))))
                .toList();
        double perSecond = masts / secondsSince(start);
        Map<String, List<Integer>> packed = packed(sites);
        start = System.nanoTime();
        AggregateInterference.Result found =
                new AggregateInterference(settings, terrain, sites, List.of(), packed).measure(work, share -> {});
        long over = found.points().stream()
                .filter(point -> point.exceeds(LIMIT_DBM))
                .count();
        row(
                name,
                format("%,.0f", perSecond),
                format("%,d", packed.size()),
                format("%,d of %,d", found.points().size(), found.allPoints()),
                format("%d (%.2f%%)", over, 100.0 * over / found.points().size()),
                format("%.1f dBm", found.points().get(0).levelDbm()),
                format("%.1f s", secondsSince(start)));
    }

    /** Of 47 dBm and 6 to 47 m, anywhere on the grids. */
    private List<Transmitter> placed(List<ElevationGrid> grids) {
        Random random = new Random(seed);
        List<Transmitter> placed = new ArrayList<>();
        for (int i = 0; i < masts; i++) {
            GridExtent extent = grids.get(random.nextInt(grids.size())).extent();
            Position place = new Position.Geographic(
                    random.nextDouble(extent.south(), extent.north()), random.nextDouble(extent.west(), extent.east()));
            placed.add(Masts.mast(place, random.nextInt(6, 48), 47));
        }
        return placed;
    }

    /** Gives one channel to as many as fit, those with the fewest conflicts first, until no more can be added. */
    private static Map<String, List<Integer>> packed(List<Site> sites) {
        SiteMap conflicts = SiteMap.of(
                AuctionJson.rulesWithDefaults(List.of(1), new Contours(), null, null, null), sites, List.of());
        Map<String, List<String>> neighbours = new HashMap<>();
        sites.forEach(site -> neighbours.put(site.id(), conflicts.neighbours(site.id())));
        Map<String, List<Integer>> packed = new HashMap<>();
        for (String site : sites.stream()
                .map(Site::id)
                .sorted(Comparator.comparingInt(id -> neighbours.get(id).size()))
                .toList()) {
            if (neighbours.get(site).stream().noneMatch(packed::containsKey)) {
                packed.put(site, List.of(1));
            }
        }
        return packed;
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
