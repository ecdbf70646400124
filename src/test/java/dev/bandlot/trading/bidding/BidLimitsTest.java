package dev.bandlot.trading.bidding;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.BiddingLock;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

/** No broker's bids take more than its share of a round, or of the audit log, and none delays a rival's. */
class BidLimitsTest {

    private static final String LIMIT = "bandlot.limits.bids-per-round";
    private static final long ROOM = 1 << 24;
    private static final String RULES =
            "'channels': " + IntStream.rangeClosed(1, 1024).boxed().toList()
                    + ", 'interference': {'model': 'disk'}, 'mechanism': {'type': 'vcg'}";

    /** Fourteen of them join each market. That keeps the shares small, and with them the bids that fill one. */
    private static final List<Client> OTHERS = Stream.generate(
                    () -> TestService.shared().regulator().newAccount("/brokers"))
            .limit(48)
            .toList();

    private final TestMarket market = withOthers(TestMarket.create(RULES).addSites(), 0, 14);
    private final Client alice = market.alice();
    private final Client bob = market.bob();
    private final String round = market.openRound();
    private final String bids = round + "/bids";
    private final String standing = market.path() + "/standing-bids";

    @Test
    void tenThousandWideOffersAreRefusedOnArrival() {
        List<Bid> placed = List.of(bid("b", 5, 1), wide("far", 10_000));

        bob.post(bids, placed).expectProblem(422, LIMIT, "1017735");

        assertThat(bob.list(bids)).isEmpty();
    }

    @Test
    void aBrokerAtItsLimitTakesNothingFromARivalAndTheRoundClears() {
        bob.put(bids + "/b", overHalf("b")).expect(200);
        Answer refusedAlone = bob.put(bids + "/far", overHalf("far")).expectProblem(422, LIMIT);
        alice.put(bids + "/a", overHalf("a")).expect(200);

        assertThat(bob.put(bids + "/far", overHalf("far")).body()).isEqualTo(refusedAlone.body());
        bob.post(bids + "?dryRun=true", List.of(overHalf("far"))).expectProblem(422, LIMIT);
        bob.put(bids + "/far", bid("far", 5, 1)).expect(200);
        market.clear(round);
        assertThat(market.winners(round)).contains("far");
    }

    @Test
    void replacingOrWithdrawingABidFreesItsRoom() {
        bob.put(bids + "/b", overHalf("b")).expect(200);
        bob.post(bids, List.of(bid("b", 5, 1), overHalf("far"))).expect(200);
        bob.put(bids + "/b", overHalf("b")).expectProblem(422, LIMIT);
        bob.delete(bids + "/far").expect(204);

        bob.put(bids + "/b", overHalf("b")).expect(200);
    }

    @Test
    void standingBidsCountByThemselvesAndInEachRoundThatTheyEnter() {
        bob.put(standing + "/b?scheduledOnly=false", overHalf("b")).expect(200);
        bob.put(bids + "/far", overHalf("far")).expectProblem(422, LIMIT);
        bob.put(market.openRound() + "/bids/far", overHalf("far")).expectProblem(422, LIMIT);
        bob.put(standing + "/far?scheduledOnly=true", overHalf("far")).expectProblem(422, LIMIT, "standing bids");
        bob.delete(standing + "/b").expect(204);
        bob.put(bids + "/b", overHalf("b")).expect(200);

        bob.post(standing + "?dryRun=true", List.of(overHalf("far"))).expectProblem(422, LIMIT);
        bob.put(standing + "/far", overHalf("far"))
                .expectProblem(422, LIMIT, TestMarket.idOf(round).toString());
        assertThat(bob.list(standing)).isEmpty();
    }

    @Test
    void aStandingBidBehindADirectOneTakesNoRoomInThatRound() {
        bob.put(bids + "/b", overHalf("b")).expect(200);

        bob.put(standing + "/b", overHalf("b")).expect(200);
    }

    /** There are more rounds than the pool has connections. */
    @Test
    void bidsInManyRoundsThatWaitForTheirBrokersTurnHoldOneConnection() {
        List<String> rounds = Stream.generate(market::openRound).limit(24).toList();
        TestService service = TestService.shared();
        ExecutorService senders = Executors.newCachedThreadPool();
        Supplier<Long> waiting = () -> service.database()
                .sql()
                .sql(
                        "select count(*) from pg_locks where not granted and locktype = 'advisory' and objid = hashtext(?)::oid")
                .param(bob.id())
                .query(Long.class)
                .single();

        List<CompletableFuture<Answer>> answers = service.bean(TransactionTemplate.class)
                .execute(longUpload -> {
                    service.bean(BiddingLock.class).takeTurn(TestMarket.idOf(market.path()), UUID.fromString(bob.id()));
                    List<CompletableFuture<Answer>> sent = rounds.stream()
                            .map(each -> CompletableFuture.supplyAsync(
                                    () -> bob.put(each + "/bids/b", bid("b", 5, 1)), senders))
                            .toList();
                    await().during(Duration.ofSeconds(1))
                            .atMost(Duration.ofSeconds(20))
                            .until(() -> waiting.get() == 1);
                    alice.put(bids + "/a", bid("a", 7, 1)).expect(200);
                    return sent;
                });

        assertThat(answers).allSatisfy(answer -> answer.join().expect(200));
        senders.shutdown();
    }

    @Test
    void bidsSentAtOnceShareOneLimit() {
        List<Integer> statuses = Stream.of("b", "far")
                .parallel()
                .map(site -> bob.post(bids, List.of(overHalf(site))).status())
                .toList();

        assertThat(statuses).containsExactlyInAnyOrder(200, 422);
    }

    @Test
    void amongFiftyBrokersEachMayPlaceTenThousandOffersOnFifteenChannels() {
        withOthers(market, 14, 48);
        List<Bid.Offer> widest = IntStream.range(1, 1 << 15)
                .boxed()
                .sorted(Comparator.comparing(Integer::bitCount).reversed())
                .limit(Limits.OFFERS_PER_BID)
                .map(set -> new Bid.Offer(
                        IntStream.rangeClosed(1, 15)
                                .filter(channel -> (set >> (channel - 1) & 1) == 1)
                                .boxed()
                                .toList(),
                        set))
                .toList();

        alice.put(market.openRound() + "/bids/a", new Bid.Xor("a", widest)).expect(200);
    }

    @Test
    void aBrokerWithMostOfTheSitesGetsRoomForThem() {
        market.register(
                alice,
                IntStream.range(0, 100)
                        .mapToObj(i -> TestMarket.site("more" + i, 50_000 + 300 * i))
                        .toArray(Site[]::new));

        Map<UUID, Long> shares = TestService.shared().bean(BidShares.class).divide(TestMarket.idOf(market.path()));

        assertThat(shares.get(UUID.fromString(alice.id()))).isEqualTo(ROOM / 2 / 16 + ROOM / 4 * 101 / 117);
        assertThat(shares.values().stream().mapToLong(Long::longValue).sum()).isLessThanOrEqualTo(ROOM * 3 / 4);
    }

    @Test
    void latecomersShareWhatWasKeptBackAndTakeNothingFromThoseWhoWereThere() {
        withOthers(market, 14, 15);
        Client late = OTHERS.get(14);
        late.put(bids + "/other14", wide("other14", 200)).expect(200);
        withOthers(market, 15, 24);

        OTHERS.get(15).put(bids + "/other15", wide("other15", 200)).expectProblem(422, LIMIT, "89717");
        late.put(bids + "/other14", wide("other14", 200)).expect(200);
        bob.put(bids + "/b", overHalf("b")).expect(200);
        bob.put(bids + "/far", overHalf("far")).expectProblem(422, "1017735");
    }

    @Test
    void theSharesOfAnyNumberOfLatecomersFitWhatIsLeft() {
        assertThat(IntStream.rangeClosed(1, Limits.SITES)
                        .mapToLong(latecomers -> BidShares.ofLatecomers(ROOM, latecomers))
                        .sum())
                .isBetween(ROOM * 99 / 100, ROOM);
    }

    @Test
    void aLargeBidForARoundThatHasClosedIsTooLate() {
        market.clear(round);

        bob.put(bids + "/b", wide("b", 1500)).expectProblem(409, "Too late");
    }

    @Test
    void standingBidsFromBeforeTheLimitEnterARoundOnlyAsFarAsTheyFit() {
        market.regulator().post(round + "/cancel").expect(200);
        market.register(bob, TestMarket.site("small", 90_000));
        for (String site : List.of("b", "far")) {
            bob.put(standing + "/" + site, wide(site, 1200)).expect(200);
            TestService.shared()
                    .database()
                    .sql()
                    .sql("update standing_bids set large_size = null, large_owner = null where large_owner = ?::uuid")
                    .param(bob.id())
                    .update();
        }
        bob.put(standing + "/small", bid("small", 5, 1)).expect(200);

        String next = market.openRound();

        assertThat(bob.list(next + "/bids", "site")).containsExactly("b", "small");
        assertThat(bob.get(next).json().get("warnings").toString()).contains("1 of your standing bids", LIMIT);
        assertThat(Stream.of(alice, market.regulator()))
                .noneMatch(other -> other.get(next).json().has("warnings"));
    }

    @Test
    void everyLanguageIsMeasured() {
        assertThat(Stream.of(16, 17, 32, 33))
                .map(count -> Stream.of(
                                new Bid.Xor("a", Collections.nCopies(count, new Bid.Offer(List.of(1), 5))),
                                new Bid.ByCount("a", Collections.nCopies(2 * count, 5L)),
                                new Bid.Additive(
                                        "a",
                                        IntStream.range(0, count)
                                                .boxed()
                                                .collect(Collectors.toMap(channel -> channel, channel -> 5L))))
                        .map(BidLimits::largeSizeOf)
                        .distinct()
                        .toList())
                .containsExactly(List.of(0), List.of(64), List.of(64), List.of(128));
    }

    @Test
    void endlessBiddingIsCountedAndNotListed() {
        int allowance = 1000 + 2;
        IntStream.range(0, allowance + 20)
                .parallel()
                .forEach(value -> alice.put(bids + "/a", bid("a", value, 1)).expect(200));
        alice.delete(bids + "/a").expect(204);
        alice.put(bids + "/a", bid("a", 7, 1)).expect(200);
        bob.put(bids + "/b", bid("b", 5, 1)).expect(200);
        market.clear(round);

        List<JsonNode> log = market.regulator().list("/audit-log?limit=2000&subject=" + TestMarket.idOf(round));
        assertThat(log)
                .filteredOn(entry -> entry.path("accountId").asString().equals(alice.id()))
                .hasSize(allowance + 1)
                .last()
                .satisfies(entry -> assertThat(entry.get("detail").asString()).isEqualTo("22 more changes"));
        assertThat(log)
                .filteredOn(entry -> entry.path("accountId").asString().equals(bob.id()))
                .hasSize(1);
        assertThat(market.winners(round)).containsExactly("a");
    }

    @Test
    void theCountOfChangesToStandingBidsIsSealedAsTheyAre() {
        alice.put(standing + "/a", bid("a", 1, 1)).expect(200);
        TestService.shared()
                .database()
                .sql()
                .sql("update bid_log_counts set logged = 1002 where broker_id = ?::uuid")
                .param(alice.id())
                .update();
        alice.put(standing + "/a", bid("a", 2, 1)).expect(200);
        alice.delete(standing + "/a").expect(204);
        Supplier<List<String>> details =
                () -> market.regulator().list("/audit-log?subject=" + TestMarket.idOf(market.path())).stream()
                        .filter(entry -> entry.get("action").asString().startsWith("standing-"))
                        .map(entry -> entry.path("detail").asString("sealed"))
                        .toList();

        market.clear(round);
        assertThat(details.get()).containsExactly("site a", "sealed");
        market.clear(market.openRound());
        assertThat(details.get()).containsExactly("site a", "2 more changes");
    }

    @Test
    void aChangeToASiteHoldsBackNoRivalsBid() {
        bob.put(bids + "/b", bid("b", 5, 1)).expect(200);
        UUID marketId = TestMarket.idOf(market.path());
        TestService service = TestService.shared();

        service.bean(TransactionTemplate.class).executeWithoutResult(slowChange -> {
            service.bean(BidGuard.class)
                    .onRetirement(marketId, List.of(service.bean(Sites.class).require(marketId, "b")));
            alice.put(bids + "/a", bid("a", 7, 1)).expect(200);
            slowChange.setRollbackOnly();
        });
    }

    private static TestMarket withOthers(TestMarket market, int from, int to) {
        IntStream.range(from, to)
                .forEach(i -> market.register(OTHERS.get(i), TestMarket.site("other" + i, 20_000 + 300 * i)));
        return market;
    }

    /** It counts for 524,288, so it fits Alice's share or Bob's once. */
    private static Bid overHalf(String site) {
        return wide(site, 600);
    }

    private static Bid wide(String site, int offers) {
        return new Bid.Xor(
                site,
                IntStream.range(0, offers)
                        .mapToObj(i -> new Bid.Offer(
                                IntStream.range(1, 451)
                                        .map(channel -> channel + i % 4)
                                        .boxed()
                                        .toList(),
                                100 + i))
                        .toList());
    }
}
