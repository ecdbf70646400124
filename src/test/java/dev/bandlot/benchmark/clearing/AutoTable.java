package dev.bandlot.benchmark.clearing;

import static dev.bandlot.benchmark.clearing.Markdown.format;
import static dev.bandlot.benchmark.clearing.Markdown.header;
import static dev.bandlot.benchmark.clearing.Markdown.row;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Sinr;
import dev.bandlot.mechanism.tile.OrderedRange;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import dev.bandlot.testing.HardRounds;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What {@code auto} achieves beside library solvers, and its revenue beside the other mechanisms'. */
record AutoTable(JarRuns jar) {

    enum Check {
        /** Both proved their optima over the same range, and welfare and revenue are equal. */
        AGREES,
        /** One has a gap or the ranges differ, and neither's welfare passes what the other proved possible. */
        WITHIN_BOUNDS,
        DISAGREES
    }

    /** A solver looks at its clock only now and then, so its process gets this much longer. */
    private static final Duration GRACE = Duration.ofSeconds(20);

    private static final double[] SHADES = {1, 0.9, 0.75};

    private static final List<Mechanism> RIVALS = List.of(
            new Mechanism.Vcg(40),
            Mechanism.DEFAULT,
            new Mechanism.LaviSwamy(Mechanism.Range.TIGHT, null, Mechanism.Bidders.BROKERS));

    static List<Case> generated() {
        Town counted = Town.uniform(1000, 10)
                .channels(15)
                .bundles(BundleRules.Shape.ANY, 4)
                .demand(Demand.BY_COUNT);
        return List.of(
                Case.city(3000, BundleRules.Shape.CONTIGUOUS),
                Case.field(1000),
                new Case("field of 1000, by-count", () -> counted.generate(1)),
                Case.sinr(Sinr.Power.FIXED),
                Case.sinr(Sinr.Power.CONTROL),
                new Case("five networks", () -> DenseCases.networks(5)),
                new Case("twelve networks", () -> DenseCases.networks(12)),
                new Case("3,233 lots", () -> DenseCases.lots(3233)),
                new Case("set packing", () -> HardRounds.packing(Mechanism.DEFAULT, 1)));
    }

    /** Welfare is net of reserves. Returns false if a peer contradicts {@code auto}. */
    boolean printBesidePeers(List<Case> cases, List<IntegerSolver> peers, Duration limit) throws Exception {
        header("Case", "Solver", "Welfare", "Of upperBound", "Gap", "Fenced", "Time", "Peak memory", "Cross-check");
        boolean consistent = true;
        for (Case each : cases) {
            Auction auction = each.auction().get();
            jar.write(auction);
            Timed run = jar.clear();
            if (!run.finished()) {
                row(each.name(), "auto", "| | |", run.describe(), "|");
                continue;
            }
            Outcome outcome = jar.outcome();
            long welfare = Math.round(Baseline.totalsOf(auction, outcome).welfare());
            row(
                    each.name(),
                    "auto",
                    figures(welfare, outcome.gap(), outcome),
                    format("%,d", outcome.fenced().size()),
                    run.describe(),
                    run.megabytes() + " MB",
                    "");
            for (IntegerSolver peer : AutoPeer.covers(auction) && !limit.isZero() ? peers : List.<IntegerSolver>of()) {
                consistent &= printPeer(peer, limit, auction, outcome);
            }
        }
        return consistent;
    }

    /** What the broker of the first site gains by scaling all its bids down, which at a gap of 0 can be nothing. */
    void printShading(List<Case> cases) throws Exception {
        header("Case", "Bids scaled by", "Its profit", "Gain", "Gap");
        for (Case each : cases) {
            Auction truth = each.auction().get();
            String broker = truth.sites().get(0).broker();
            Set<String> own = truth.sites().stream()
                    .filter(site -> broker.equals(site.broker()))
                    .map(Site::id)
                    .collect(Collectors.toSet());
            Map<String, Bid> values = truth.bids().stream().collect(Collectors.toMap(Bid::site, bid -> bid));
            long honest = 0;
            for (double factor : SHADES) {
                jar.write(truth.withBids(truth.bids().stream()
                        .map(bid -> own.contains(bid.site()) ? scaled(bid, factor) : bid)
                        .toList()));
                if (!jar.clear().finished()) {
                    throw new IllegalStateException(each.name() + " did not finish");
                }
                Outcome outcome = jar.outcome();
                long profit = outcome.awards().stream()
                        .filter(award -> own.contains(award.site()))
                        .mapToLong(award -> values.get(award.site()).valueOf(award.channels()) - award.payment())
                        .sum();
                honest = factor == 1 ? profit : honest;
                row(
                        each.name(),
                        format("%.2f", factor),
                        format("%,d", profit),
                        format("%,d", profit - honest),
                        format("%,d", outcome.gap()));
            }
        }
    }

    private static Bid scaled(Bid bid, double factor) {
        if (bid instanceof Bid.Xor xor) {
            return new Bid.Xor(
                    bid.site(),
                    xor.offers().stream()
                            .map(offer -> new Bid.Offer(offer.channels(), Math.round(factor * offer.value())))
                            .toList());
        }
        if (bid instanceof Bid.ByCount counts) {
            return new Bid.ByCount(
                    bid.site(),
                    counts.values().stream()
                            .map(value -> Math.round(factor * value))
                            .toList());
        }
        return new Bid.Additive(
                bid.site(),
                ((Bid.Additive) bid)
                        .values().entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey, entry -> Math.round(factor * entry.getValue()))));
    }

    private boolean printPeer(IntegerSolver peer, Duration limit, Auction auction, Outcome outcome) throws Exception {
        Path printed = jar.auctionFile().resolveSibling("peer.json");
        Timed run = Timed.main(
                AutoPeer.class,
                List.of(peer.name(), jar.auctionFile().toString(), String.valueOf(limit.toSeconds())),
                printed,
                limit.plus(GRACE));
        if (!run.finished()) {
            row("", peer.toString(), "| | |", run.describe(), "|");
            return true;
        }
        AutoPeer.Result result = StrictJson.read(Files.readString(printed), AutoPeer.Result.class);
        Check check = crossCheck(auction, outcome, result);
        row(
                "",
                peer.toString(),
                figures(result.welfare(), result.gap(), outcome),
                "",
                run.describe(),
                run.megabytes() + " MB",
                check.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        return check != Check.DISAGREES;
    }

    private static String figures(long welfare, long gap, Outcome outcome) {
        return format(
                "%,d | %.2f%% | %s",
                welfare,
                100.0 * welfare / outcome.upperBound(),
                gap == 0 ? "0" : format("%.3f%%", 100.0 * gap / welfare));
    }

    /** The sum of VCG's prices is the same whichever of two equal optima wins, so ties excuse no difference. */
    static Check crossCheck(Auction auction, Outcome outcome, AutoPeer.Result peer) {
        Baseline.Totals net = Baseline.totalsOf(auction, outcome);
        boolean mayBeOrdered = auction.rules().takesOnlyCounts()
                && outcome.tiles().stream().anyMatch(tile -> tile.sites().size() > OrderedRange.MOST_SITES_LEFT_WHOLE);
        boolean sameRange = outcome.fenced().isEmpty() && !mayBeOrdered;
        double bound = sameRange ? net.welfare() + outcome.gap() : outcome.upperBound();
        if (net.welfare() > peer.bound() || peer.welfare() > bound) {
            return Check.DISAGREES;
        }
        if (!sameRange || outcome.gap() > 0 || peer.gap() > 0) {
            return Check.WITHIN_BOUNDS;
        }
        return net.revenue() == peer.revenue() ? Check.AGREES : Check.DISAGREES;
    }

    void printRevenue(List<Case> cases) throws Exception {
        header("Case", "auto", "VCG, tiles of 40", "Tight range", "Tight range, by broker");
        for (Case each : cases) {
            Auction auction = each.auction().get();
            List<String> cells = new ArrayList<>(List.of(each.name(), revenue(auction)));
            for (Mechanism rival : RIVALS) {
                cells.add(revenue(auction.withMechanism(rival)));
            }
            row(cells.toArray(String[]::new));
        }
    }

    private String revenue(Auction auction) throws Exception {
        jar.write(auction);
        return jar.clear().finished() ? format("%,.0f", jar.outcome().expectedRevenue()) : "failed";
    }
}
