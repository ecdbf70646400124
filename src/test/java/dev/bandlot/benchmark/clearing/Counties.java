package dev.bandlot.benchmark.clearing;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.SiteMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** A map of counties about 30 km across, whose winding borders neighbours share vertex for vertex. */
final class Counties {
    private static final int VERTICES_A_SIDE = 250;
    private static final double DEGREES_A_SIDE = 0.3;

    private Counties() {}

    /** Prints the conflicts and the seconds taken to check the sites and find them. Takes a count and a range. */
    public static void main(String[] arguments) {
        List<Site> sites = of(Integer.parseInt(arguments[0]), Double.parseDouble(arguments[1]));
        var rules = new Rules(List.of(1), new Disk(), BundleRules.UNRESTRICTED, 0, Mechanism.DEFAULT);
        var conflicts = new AtomicInteger();

        long start = System.nanoTime();
        Problems problems = new Problems();
        new Validator(rules).checkSites(sites, problems);
        problems.throwIfAny();
        SiteMap.of(rules, sites, List.of()).forEachConflict((one, other) -> conflicts.incrementAndGet());
        System.out.printf(Locale.ROOT, "%,d | %.1f s", conflicts.get(), (System.nanoTime() - start) / 1e9);
    }

    static List<Site> of(int count, double rangeMeters) {
        int columns = (int) Math.ceil(Math.sqrt(2.0 * count));
        return IntStream.range(0, count)
                .mapToObj(i -> Site.covering("c" + i, county(i % columns, i / columns), rangeMeters))
                .toList();
    }

    private static Area county(int column, int row) {
        var ring = new ArrayList<Position.Geographic>();
        int[][] corners = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
        for (int side = 0; side < 4; side++) {
            int[] from = corners[side];
            int[] to = corners[side + 1];
            for (int step = 0; step < VERTICES_A_SIDE; step++) {
                ring.add(place(
                        (column + from[0]) * VERTICES_A_SIDE + step * (to[0] - from[0]),
                        (row + from[1]) * VERTICES_A_SIDE + step * (to[1] - from[1])));
            }
        }
        ring.add(ring.get(0));
        return new Area.Polygon(List.of(ring));
    }

    /** A point of a fine grid, moved by bends and by noise that depend on that point alone. */
    private static Position.Geographic place(int east, int north) {
        var noise = new SplittableRandom(1_000_003L * east + north);
        double x = (double) east / VERTICES_A_SIDE;
        double y = (double) north / VERTICES_A_SIDE;
        return new Position.Geographic(
                20
                        + DEGREES_A_SIDE
                                * (y
                                        + 0.1 * Math.sin(5 * x + y)
                                        + 0.02 * Math.sin(31 * x)
                                        + 0.003 * noise.nextDouble()),
                -130
                        + DEGREES_A_SIDE
                                * (x
                                        + 0.1 * Math.sin(4 * y + x)
                                        + 0.02 * Math.sin(37 * y)
                                        + 0.003 * noise.nextDouble()));
    }
}
