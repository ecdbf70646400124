package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Disk;
import dev.bandlot.study.generator.Town;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Changes each field of an outcome in turn, as an operator who also signs the export could. */
class ForgeryTest {

    private record Forgery(String place, Outcome outcome) {}

    static Stream<Mechanism> mechanisms() {
        return Stream.concat(
                EveryModel.MECHANISMS.stream(),
                Stream.of(Brokers.TIGHT, Brokers.PAPER, Brokers.AUTO, new Mechanism.Auto(1)));
    }

    /** Its values all differ, since another way of breaking a tie is no forgery. */
    private static Auction auction(ModelKind kind, Mechanism mechanism) {
        Random random = RandomAuctions.random(kind, "forgery");
        Auction auction = RandomAuctions.make(kind, RandomAuctions.Language.XOR, 6, 1, random);
        List<Bid> bids = auction.bids().stream()
                .<Bid>map(bid -> new Bid.Xor(
                        bid.site(),
                        ((Bid.Xor) bid)
                                .offers().stream()
                                        .map(offer -> new Bid.Offer(
                                                offer.channels(), offer.value() + 5000 + random.nextInt(5000)))
                                        .toList()))
                .toList();
        return Brokers.deal(auction.withBids(bids), random).withMechanism(mechanism);
    }

    private static List<String> replay(Auction auction, Outcome outcome) {
        return Replay.faults(
                auction,
                outcome,
                Clearing.ENGINE_VERSION,
                ClearingOptions.defaults().withThreads(1));
    }

    @ParameterizedTest
    @MethodSource("mechanisms")
    void noFieldCanChangeUnnoticed(Mechanism mechanism) {
        for (ModelKind kind : List.of(ModelKind.DISTANCE_2_DISK, ModelKind.SINR_FIXED)) {
            Auction auction = auction(kind, mechanism);
            assertAllNoticed(auction, Clearing.clear(auction), outcome -> replay(auction, outcome));
        }
    }

    @Test
    void norCanAFieldOfAFencedRound() {
        Auction auction = Brokers.deal(Town.uniform(12, 6).generate(1), new Random(1));
        Outcome honest = Brokers.clearFenced(auction);

        assertThat(honest.fenced()).isNotEmpty();
        assertAllNoticed(auction, honest, outcome -> Brokers.replayFenced(auction, outcome));
    }

    @Test
    void norCanAnAwardedPower() {
        Auction auction = auction(ModelKind.POWER_CONTROL_CAPPED, Brokers.AUTO);

        assertAllNoticed(auction, Clearing.clear(auction), outcome -> replay(auction, outcome));
    }

    private static void assertAllNoticed(Auction auction, Outcome honest, Function<Outcome, List<String>> check) {
        JsonNode tree = StrictJson.toTree(honest);
        List<Forgery> forgeries = new ArrayList<>();
        forge("", tree, tree, forgeries);
        for (Forgery forgery : List.copyOf(forgeries)) {
            forgeries.add(
                    new Forgery(forgery.place() + ", with awards to match", withMatchingAwards(forgery.outcome())));
        }

        assertThat(check.apply(honest)).isEmpty();
        assertThat(honest.welfare() + honest.expectedWelfare()).isPositive();
        assertThat(forgeries)
                .filteredOn(forgery -> !forgery.outcome().equals(honest))
                .hasSizeGreaterThan(40)
                .filteredOn(forgery -> !namesAnotherWinnerOfTheSameBroker(forgery, honest, auction))
                .filteredOn(forgery -> check.apply(forgery.outcome()).isEmpty())
                .map(Forgery::place)
                .isEmpty();
    }

    /** Evidence may name any winning site of its broker. */
    private static boolean namesAnotherWinnerOfTheSameBroker(Forgery forgery, Outcome honest, Auction auction) {
        if (!forgery.place().matches("/evidence/\\d+/site = \".*")) {
            return false;
        }
        int entry = Integer.parseInt(forgery.place().split("/", -1)[2]);
        String named = forgery.outcome().evidence().get(entry).site();
        return honest.awards().stream().anyMatch(award -> award.site().equals(named))
                && Brokers.of(auction).stream()
                        .anyMatch(sites -> sites.containsAll(
                                List.of(named, honest.evidence().get(entry).site())));
    }

    /** Numbers go up and down, ids become another site's, and lists and objects lose an entry. */
    private static void forge(String place, JsonNode node, JsonNode root, List<Forgery> forgeries) {
        List<String> keys = node.isArray()
                ? IntStream.range(0, node.size()).mapToObj(String::valueOf).toList()
                : List.copyOf(node.propertyNames());
        for (String key : keys) {
            JsonNode child = node.at("/" + key);
            forge(place + "/" + key, child, root, forgeries);
            for (JsonNode replacement :
                    replacements(child, place.contains("tickets") ? 1_000_000 : key.equals("payment") ? 2 : 1)) {
                JsonNode copy = root.deepCopy();
                replace(copy.at(place), key, replacement);
                Outcome outcome = StrictJson.bind(copy, Outcome.class, new Problems());
                if (outcome != null) {
                    forgeries.add(new Forgery(place + "/" + key + " = " + replacement, outcome));
                }
            }
        }
    }

    /** Null stands for leaving it out. A lottery's payments and tickets are rounded, so those move by more than that. */
    private static List<JsonNode> replacements(JsonNode value, long step) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value.isIntegralNumber()) {
            return Arrays.asList(
                    null, nodes.numberNode(value.asLong() + step), nodes.numberNode(value.asLong() - step));
        }
        if (value.isNumber()) {
            return Arrays.asList(
                    null, nodes.numberNode(value.asDouble() + 0.01), nodes.numberNode(value.asDouble() - 0.01));
        }
        return value.isString()
                ? Arrays.asList(null, nodes.stringNode(value.asString().equals("s0") ? "s1" : "s0"))
                : Collections.singletonList(null);
    }

    private static void replace(JsonNode parent, String key, JsonNode replacement) {
        if (parent instanceof ArrayNode list && replacement == null) {
            list.remove(Integer.parseInt(key));
        } else if (parent instanceof ArrayNode list) {
            list.set(Integer.parseInt(key), replacement);
        } else {
            ((ObjectNode) parent).set(key, replacement);
        }
    }

    /** A careful forger keeps the awards and the totals in step with the shares. */
    static Outcome withMatchingAwards(Outcome outcome) {
        Map<String, List<Double>> powers = new HashMap<>();
        outcome.awards().forEach(award -> powers.put(award.site(), award.powersDbm()));
        List<Outcome.Award> awards = outcome.tiles().stream()
                .flatMap(tile -> tile.shares().stream().filter(share -> share.holds(tile.drawn())))
                .map(share -> new Outcome.Award(
                        share.site(), share.channels(), share.value(), share.payment(), powers.get(share.site())))
                .sorted(Comparator.comparing(Outcome.Award::site))
                .toList();
        return new Outcome(
                awards.stream().mapToLong(Outcome.Award::value).sum(),
                awards.stream().mapToLong(Outcome.Award::payment).sum(),
                outcome.upperBound(),
                outcome.tiles(),
                awards,
                outcome.gap(),
                outcome.fenced(),
                outcome.evidence());
    }

    /** It is feasible on every ticket and has the optimal value, yet gives the channel to the lower bidder. */
    @Test
    void aLotteryOutsideTheRangeIsRefused() {
        List<Site> sites = List.of(
                Site.transmitter("a", new Position.Planar(0, 0), 100),
                Site.transmitter("b", new Position.Planar(250, 0), 100),
                Site.transmitter("c", new Position.Planar(125, 0), 50));
        List<Bid> bids = List.of(
                new Bid.ByCount("a", List.of(1000L)),
                new Bid.ByCount("b", List.of(900L)),
                new Bid.ByCount("c", List.of(100L)));
        var auction = new Auction(
                "s",
                new Rules(List.of(1), new Disk(), BundleRules.UNRESTRICTED, 0, RandomAuctions.TIGHT),
                sites,
                bids,
                List.of());
        Outcome honest = Clearing.clear(auction);
        List<Outcome.Share> shares = List.of(
                new Outcome.Share("a", List.of(1), 1000, 0, List.of(new Outcome.TicketRange(0, Outcome.TICKETS / 10))),
                new Outcome.Share("b", List.of(1), 900, 900, List.of(new Outcome.TicketRange(0, Outcome.TICKETS))));
        var tile =
                new Outcome.Tile(List.of("a", "b", "c"), honest.tiles().get(0).drawn(), shares, null, null, null);

        assertThat(replay(
                        auction, withMatchingAwards(new Outcome(0, 0, honest.upperBound(), List.of(tile), List.of()))))
                .singleElement()
                .asString()
                .contains("outside its range");
    }

    /** It changes neither the welfare nor any price. */
    @ParameterizedTest
    @MethodSource("mechanisms")
    void anIdleChannelCannotBeGivenToASiteThatDidNotBidForIt(Mechanism mechanism) {
        List<Bid> bids = List.of(
                new Bid.Xor("a", List.of(new Bid.Offer(List.of(1), 9))),
                new Bid.Xor("b", List.of(new Bid.Offer(List.of(1), 0))));
        var auction = new Auction(
                "s",
                new Rules(List.of(1, 2), new Disk(), new BundleRules(BundleRules.Shape.ANY, 1), 0, mechanism),
                List.of(
                        Site.transmitter("a", new Position.Planar(0, 0), 10),
                        Site.transmitter("b", new Position.Planar(100, 0), 10)),
                bids,
                List.of());
        Outcome honest = Clearing.clear(auction);
        var gift = new Outcome.Share("b", List.of(2), 0, 0, List.of(new Outcome.TicketRange(0, Outcome.TICKETS)));
        List<Outcome.Tile> tiles = honest.tiles().stream()
                .map(tile -> tile.sites().contains("b")
                        ? new Outcome.Tile(
                                tile.sites(), tile.drawn(), List.of(gift), tile.rho(), tile.alpha(), tile.lpValue())
                        : tile)
                .toList();
        var forged = new Outcome(
                0, 0, honest.upperBound(), tiles, List.of(), honest.gap(), honest.fenced(), honest.evidence());

        assertThat(replay(auction, honest)).isEmpty();
        assertThat(replay(auction, withMatchingAwards(forged))).anyMatch(fault -> fault.contains("site 'b'"));
    }

    @Test
    void aGapCannotExcuseTheWrongWinner() {
        List<Bid> bids = List.of(new Bid.ByCount("a", List.of(9L)), new Bid.ByCount("b", List.of(5L)));
        var auction = new Auction(
                "s",
                new Rules(List.of(1), new Complete(), BundleRules.UNRESTRICTED, 0, Brokers.AUTO),
                List.of(Site.named("a"), Site.named("b")),
                bids,
                List.of());
        var share = new Outcome.Share("b", List.of(1), 5, 0, List.of(new Outcome.TicketRange(0, Outcome.TICKETS)));
        var tile = new Outcome.Tile(
                List.of("a", "b"), Clearing.clear(auction).tiles().get(0).drawn(), List.of(share), null, null, null);

        assertThat(replay(
                        auction,
                        withMatchingAwards(new Outcome(0, 0, 9, List.of(tile), List.of(), 4L, List.of(), List.of()))))
                .anyMatch(fault -> fault.startsWith("gap"))
                .anyMatch(fault -> fault.contains("not the optimum"));
    }
}
