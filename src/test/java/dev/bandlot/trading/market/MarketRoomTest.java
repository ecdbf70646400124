package dev.bandlot.trading.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.interference.Contours;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.Distance2Disk;
import dev.bandlot.interference.Graph;
import dev.bandlot.interference.NearTransmitters;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.trading.market.MarketRoom.Owned;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarketRoomTest {
    /** So many on one spot make 3,997,378 conflicts, and one more makes 4,000,206. */
    private static final int LARGEST_CROWD = 2828;

    private record Sides(List<Site> own, List<Site> rivals) {}

    @Test
    void aBrokersConflictsWithItselfLeaveRoomForARival() {
        TestMarket market = TestMarket.create(TestMarket.RULES);
        String sites = market.path() + "/sites";

        market.alice()
                .post(sites, crowd("a", LARGEST_CROWD + 1, 0))
                .expectProblem(422, "4000206 pairs of sites in conflict", "limit for one broker is 4000000");
        assertThat(market.bob().list(sites)).isEmpty();
        market.alice().post(sites, crowd("a", LARGEST_CROWD, 0)).expect(201);
        market.alice().post(sites, crowd("more", 1, 0)).expectProblem(422, "limit for one broker");
        market.bob().post(sites, crowd("b", 1000, 100_000)).expect(201);
    }

    @Test
    void conflictsBetweenBrokersCountAgainstWhoeverWroteLater() {
        TestMarket market = TestMarket.create(TestMarket.RULES);
        String sites = market.path() + "/sites";
        market.alice().post(sites, crowd("a", 2430, 100_000)).expect(201);
        market.bob().post(sites, crowd("b", 400, 0)).expect(201);

        market.alice().post(sites + "?mode=update", crowd("a", 2430, 0)).expect(200);
        market.alice().post(sites, crowd("more", 5, 0)).expectProblem(422, "limit for one broker is 3936160");
        market.bob().post(sites, crowd("near", 100, 0)).expect(201);
    }

    @Test
    void anApprovalHoldsEachBrokerToItsShareOfWhatOthersLeaveByThen() {
        TestMarket market = TestMarket.create(TestMarket.RULES + ", 'requiresApproval': true");
        String approvals = market.path() + "/approvals";
        List<Site> ofAlice = crowd("a", LARGEST_CROWD, 0);
        List<Site> ofBob = crowd("b", 100, 100_000);
        market.bob().post(market.path() + "/sites", ofBob).expect(201);
        market.alice().post(market.path() + "/sites", ofAlice).expect(201);
        String refusal = "broker " + market.alice().id() + " would have 3997378 pairs";

        market.regulator()
                .post(
                        approvals,
                        decisionsOn(
                                Stream.concat(ofBob.stream(), ofAlice.stream()).toList()))
                .expectProblem(422, refusal, "limit for one broker is 3996040");
        market.regulator().post(approvals, decisionsOn(ofBob)).expect(200);
        market.regulator().post(approvals, decisionsOn(ofAlice)).expectProblem(422, refusal);
        market.regulator()
                .post(approvals, decisionsOn(ofAlice.subList(1, LARGEST_CROWD)))
                .expect(200);
    }

    @Test
    void sitesAreCheckedBeforeTheMarketIsLockedAndAgainIfItHasChanged() throws SQLException {
        TestMarket market = TestMarket.withSites();
        String sites = market.path() + "/sites";
        TestDatabase database = TestService.shared().database();
        try (Connection holder = DriverManager.getConnection(database.url(), database.user(), database.password());
                Statement lock = holder.createStatement()) {
            holder.setAutoCommit(false);
            lock.execute("select from markets where id = '%s' for update".formatted(TestMarket.idOf(market.path())));

            market.alice().post(sites, crowd("x", LARGEST_CROWD + 1, 1e6)).expectProblem(422, "limit for one broker");
            List<CompletableFuture<Integer>> rivals = Stream.of(market.alice(), market.bob())
                    .map(broker -> CompletableFuture.supplyAsync(
                            () -> broker.post(sites, crowd("same", 1, 1e6)).status(), task -> new Thread(task).start()))
                    .toList();
            await().until(() -> database.sessionsWaitingForLocks() >= 2);
            holder.rollback();

            assertThat(rivals.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder(201, 409);
        }
    }

    @Test
    void aHubAnswersForTheConflictsThatItMakesAmongItsRivals() {
        List<Site> apart = IntStream.range(0, 3000)
                .mapToObj(i -> TestMarket.site("b" + i, 300 * i))
                .toList();
        Site hub = Site.transmitter("hub", new Position.Planar(0, 0), Limits.RANGE_METERS);

        assertThatThrownBy(() -> add(new Distance2Disk(), new Sides(List.of(), apart), List.of(hub)))
                .hasMessageContaining("4501500 pairs");
    }

    @Test
    void aBrokerGetsFourFifthsOfTheSitesThatOthersLeave() {
        Sides market = new Sides(List.of(), named("b", Limits.SITES - 100));

        assertThatCode(() -> add(new Graph(List.of()), market, named("a", 80))).doesNotThrowAnyException();
        assertThatThrownBy(() -> add(new Graph(List.of()), market, named("a", 81)))
                .hasMessageContainingAll("81 sites", "limit for one broker is 80");
    }

    @Test
    void andOfThePositions() {
        List<Position.Geographic> ring = IntStream.range(0, Limits.AREA_POSITIONS)
                .mapToDouble(i -> 2 * Math.PI * (i % (Limits.AREA_POSITIONS - 1)) / (Limits.AREA_POSITIONS - 1))
                .mapToObj(angle -> new Position.Geographic(Math.sin(angle), Math.cos(angle)))
                .toList();
        Area shape = new Area.Polygon(List.of(ring));
        List<Site> shapes = IntStream.range(0, 41)
                .mapToObj(i -> Site.covering("a" + i, shape, null))
                .toList();

        assertThatThrownBy(() -> add(new Disk(), new Sides(List.of(), List.of()), shapes))
                .hasMessageContaining("4100000 positions");
    }

    @Test
    void andOfThePairsOfNearTransmitters() {
        List<Site> largest = clusters("a", 0, 5000, 5000, 5000, 5000);
        List<Site> oneMore = clusters("a", 0, 5000, 5000, 5000, 5001);
        Sides empty = new Sides(List.of(), List.of());

        assertThatCode(() -> add(new Contours(), empty, largest)).doesNotThrowAnyException();
        assertThatThrownBy(() -> add(new Contours(), empty, oneMore))
                .hasMessageContainingAll("200010000 pairs of transmitters", "limit for one broker is 200000000");
    }

    @Test
    void aRivalStillHasRoomForTransmittersAndAnswersForThoseThatItPutsNear() {
        Sides market = new Sides(List.of(), clusters("a", 0, 5000, 5000, 5000, 5000));
        assertThatCode(() -> add(new Contours(), market, List.of(farAway(3000))))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> add(new Contours(), market, clusters("b", -480, 2000)))
                .hasMessageContainingAll("41999000 pairs of transmitters", "limit for one broker is 40008000");
    }

    /** At 2,000 m it is in the others' size class, so the search for conflicts goes three times as far round each of them. */
    @Test
    void aWideTransmitterAddsNoPairsAmongThoseOfItsRivals() {
        List<Site> rivals = clusters("a", 0, 100, 100, 100, 100, 100, 100);
        List<Site> all =
                Stream.concat(rivals.stream(), Stream.of(farAway(2000))).toList();

        assertThatCode(() -> add(new Contours(), new Sides(List.of(), rivals), List.of(farAway(2000))))
                .doesNotThrowAnyException();
        assertThat(NearTransmitters.countPairs(new Contours(), all, (first, second) -> true))
                .isEqualTo(NearTransmitters.countPairs(new Contours(), rivals, (first, second) -> true))
                .isPositive();
    }

    @Test
    void aBrokerGetsNoMoreMeetingsByNamingMoreNetworks() {
        // Each crowd makes 10,122,750 meetings.
        List<Site> north = crowd("n", 4500, 0).stream()
                .map(site -> site.withNetwork("north").withBroker("rival"))
                .toList();
        List<Site> south = crowd("s", 4500, 100_000).stream()
                .map(site -> site.withNetwork("south"))
                .toList();
        List<Site> both = Stream.concat(north.stream(), south.stream()).toList();

        assertThatThrownBy(() -> add(new Disk(), new Sides(List.of(), List.of()), both))
                .hasMessageContaining("more than 20000000 pairs of sites meet");
        assertThatCode(() -> add(new Disk(), new Sides(List.of(), north), south))
                .doesNotThrowAnyException();
    }

    @Test
    void aBrokerThatIsPastItsShareMayStillChangeItsSitesWithoutGrowing() {
        Sides market = new Sides(crowd("a", 3000, 0), List.of());

        assertThatCode(() -> add(new Disk(), market, crowd("a", 1, 5))).doesNotThrowAnyException();
        assertThatCode(() -> add(new Disk(), market, crowd("far", 1, 1e6))).doesNotThrowAnyException();
    }

    @Test
    void retiredSitesAreLeftOutOfWhatReadersOfAMarketLoad() {
        TestMarket market = TestMarket.withSites();
        Sites sites = TestService.shared().bean(Sites.class);
        UUID id = TestMarket.idOf(market.path());
        String version = sites.version(id);

        market.register(market.alice(), TestMarket.site("passing", 500));
        assertThat(sites.version(id)).isNotEqualTo(version);
        market.alice().delete(market.path() + "/sites/passing").expect(204);

        assertThat(sites.version(id)).isEqualTo(version);
        assertThat(sites.brokersAt(id, 0, List.of(Site.named("a"))))
                .isEqualTo(Map.of("a", UUID.fromString(market.alice().id())));
    }

    private static void add(Interference model, Sides market, List<Site> added) {
        Rules rules = new Rules(List.of(1), model, BundleRules.UNRESTRICTED, 0, Mechanism.DEFAULT);
        UUID broker = UUID.randomUUID();
        List<Owned> before = Stream.concat(owned(broker, market.own()), owned(UUID.randomUUID(), market.rivals()))
                .toList();
        new MarketRoom(rules, before, owned(broker, added).toList(), List.of(), unused -> "you")
                .require(new ConflictBound(), List::of);
    }

    private static Stream<Owned> owned(UUID broker, List<Site> sites) {
        return sites.stream().map(site -> new Owned(broker, RegisteredSite.inAuction(site, broker)));
    }

    private static String decisionsOn(List<Site> sites) {
        return sites.stream()
                .map(site -> "{'site': '" + site.id() + "'}")
                .toList()
                .toString();
    }

    private static List<Site> crowd(String prefix, int count, double x) {
        return IntStream.range(0, count)
                .mapToObj(i -> TestMarket.site(prefix + i, x))
                .toList();
    }

    /** Sites of so many transmitters each, in a row. Each is near the next three, and none meets another. */
    private static List<Site> clusters(String prefix, double x, int... sizes) {
        return IntStream.range(0, sizes.length)
                .mapToObj(i -> Site.of(
                        prefix + i,
                        Collections.nCopies(
                                sizes[i],
                                Transmitter.of(
                                        new Position.Planar(x + 1100 * i, x * 2), List.of(1024.0), List.of(1.0)))))
                .toList();
    }

    private static Site farAway(double radius) {
        return Site.of("wider", List.of(Transmitter.of(new Position.Planar(1e6, 0), List.of(radius), List.of(radius))));
    }

    private static List<Site> named(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> Site.named(prefix + i)).toList();
    }
}
