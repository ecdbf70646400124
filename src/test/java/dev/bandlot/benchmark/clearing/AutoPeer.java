package dev.bandlot.benchmark.clearing;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.tile.Seed;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.tile.Tiling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * VCG for brokers over all feasible allocations, as a user of a library solver would write it. Each connected component
 * gets one {@link TextbookProgram} for its optimum, and one more without each broker that wins in it. The optima may
 * take half of the time, and the prices take the rest. Each processor runs one solve at a time.
 */
public final class AutoPeer {

    /**
     * All net of reserves.
     *
     * @param revenue VCG's only if the gap is 0
     * @param bound proved to be at least the optimum
     * @param gap as in an outcome of {@code auto}: the most by which the welfare, or the optimum behind a price, may fall short
     */
    record Result(long welfare, long revenue, long bound, long gap) {}

    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    /** A small component's share of the time would not even start a solver. */
    private static final long SHORTEST_LIMIT_NANOS = Duration.ofSeconds(1).toNanos();

    private final IntegerSolver solver;
    private final Map<String, Bid> bids;
    private final Map<String, String> brokers;

    private AutoPeer(Auction auction, IntegerSolver solver) {
        this.solver = solver;
        bids = auction.bids().stream().collect(Collectors.toMap(Bid::site, bid -> bid));
        brokers = auction.sites().stream()
                .collect(Collectors.toMap(
                        site -> site.id(), site -> Objects.requireNonNullElse(site.broker(), "site " + site.id())));
    }

    /** Takes the solver, the auction file and the limit in seconds, and prints the result as JSON. */
    public static void main(String[] arguments) throws IOException {
        try (var source = Files.newInputStream(Path.of(arguments[1]))) {
            System.out.println(StrictJson.toText(clear(
                    AuctionJson.read(source),
                    IntegerSolver.valueOf(arguments[0]),
                    Duration.ofSeconds(Long.parseLong(arguments[2])))));
        }
    }

    /** Its program takes binary conflicts, and bids whose offers are few enough to list. */
    static boolean covers(Auction auction) {
        return !auction.rules().interference().weighted()
                && (auction.rules().bundles().shape() == BundleRules.Shape.CONTIGUOUS || Baseline.covers(auction));
    }

    static Result clear(Auction auction, IntegerSolver solver, Duration limit) {
        long start = System.nanoTime();
        AutoPeer peer = new AutoPeer(auction, solver);
        return peer.solve(peer.componentsOf(auction), start, limit);
    }

    private Result solve(List<Tile> components, long start, Duration limit) {
        List<Problem> problems =
                components.stream().map(tile -> new Problem(tile, Map.of())).toList();
        List<Allocation> optima = solveAll(problems, start + limit.toNanos() / 2);
        return price(components, optima, start + limit.toNanos());
    }

    /** From small to large, so that the time that the easy ones leave goes to the hard ones. */
    private List<Tile> componentsOf(Auction auction) {
        Rules rules = auction.withMechanism(new Mechanism.Vcg(null)).rules();
        Network network = Network.of(rules, auction.sites(), bids::containsKey, auction.incumbents());
        Occupancy occupancy = new Occupancy(network);
        Seed seed = new Seed(auction.seed());
        int[] entered = bids.keySet().stream()
                .mapToInt(network.layout()::indexOf)
                .sorted()
                .toArray();
        return Tiling.cut(network, entered, null, seed).stream()
                .map(sites -> Tile.of(rules, network, occupancy, sites, seed))
                .sorted(Comparator.comparingInt(Tile::size))
                .toList();
    }

    private Result price(List<Tile> components, List<Allocation> optima, long deadline) {
        record Winner(String broker, long value, Allocation optimum) {}
        List<Winner> winners = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < components.size(); i++) {
            Tile tile = components.get(i);
            Allocation optimum = optima.get(i);
            Map<String, Long> values = new HashMap<>();
            optimum.awards().forEach(award -> values.merge(brokers.get(award.site()), award.net(), Long::sum));
            values.forEach((broker, value) -> {
                winners.add(new Winner(broker, value, optimum));
                problems.add(new Problem(without(broker, tile), optimum.bundles()));
            });
        }
        List<Allocation> solved = solveAll(problems, deadline);

        long welfare = optima.stream().mapToLong(Allocation::welfare).sum();
        long bound = optima.stream().mapToLong(Allocation::bound).sum();
        long revenue = 0;
        // Where a broker wins nothing, the optimum's own gap stands for that of its price.
        Map<String, Long> furtherGaps = new HashMap<>();
        for (int i = 0; i < winners.size(); i++) {
            Winner winner = winners.get(i);
            Allocation optimum = winner.optimum();
            Allocation rivals = solved.get(i);
            revenue += rivals.welfare() - (optimum.welfare() - winner.value());
            long gap = Math.min(rivals.bound(), optimum.bound()) - rivals.welfare();
            furtherGaps.merge(winner.broker(), gap - (optimum.bound() - optimum.welfare()), Long::sum);
        }
        return new Result(
                welfare,
                revenue,
                bound,
                bound - welfare + furtherGaps.values().stream().reduce(0L, Math::max));
    }

    private Tile without(String broker, Tile tile) {
        return tile.among(IntStream.range(0, tile.size())
                .filter(site -> !brokers.get(tile.idOf(site)).equals(broker))
                .toArray());
    }

    /**
     * Each solve may take a share of the time that is left, in proportion to its sites. Those that end unproved go on
     * from their best while time remains.
     */
    private List<Allocation> solveAll(List<Problem> problems, long deadline) {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            List<Problem> open = problems;
            while (!open.isEmpty() && deadline - System.nanoTime() > 0) {
                List<CompletableFuture<Void>> solves = new ArrayList<>();
                long sitesLeft =
                        open.stream().mapToLong(problem -> problem.tile.size()).sum();
                for (Problem problem : open) {
                    double share = (double) THREADS * problem.tile.size() / Math.max(1, sitesLeft);
                    solves.add(CompletableFuture.runAsync(() -> problem.improve(share, deadline), pool));
                    sitesLeft -= problem.tile.size();
                }
                solves.forEach(CompletableFuture::join);
                open = open.stream().filter(problem -> !problem.best.isProved()).toList();
            }
            return problems.stream().map(problem -> problem.best).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    /** The search for one tile's optimum. It begins from a greedy allocation, which often needs no solver. */
    private final class Problem {
        private final Tile tile;
        private Allocation best;

        /** @param start winners to keep at first, by site; those outside the tile are ignored */
        Problem(Tile tile, Map<String, ChannelSet> start) {
            this.tile = tile;
            best = Allocation.greedy(tile, bids, start);
        }

        void improve(double share, long deadline) {
            long now = System.nanoTime();
            long left = deadline - now;
            if (best.isProved() || left <= 0) {
                return;
            }
            long end = now + Math.min(left, Math.max(SHORTEST_LIMIT_NANOS, (long) (share * left)));
            try (var program = new TextbookProgram(tile, bids, solver)) {
                best = program.improve(best, Duration.ofNanos(end - System.nanoTime()));
            }
        }
    }
}
