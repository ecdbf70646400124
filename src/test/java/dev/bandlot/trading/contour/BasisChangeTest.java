package dev.bandlot.trading.contour;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.trading.contour.RadioMarket.OPEN;
import static dev.bandlot.trading.contour.RadioMarket.TOWN;
import static dev.bandlot.trading.contour.RadioMarket.antenna;
import static dev.bandlot.trading.contour.RadioMarket.expected;
import static dev.bandlot.trading.contour.RadioMarket.mast;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.propagation.BuiltUp;
import dev.bandlot.propagation.Propagation;
import dev.bandlot.propagation.Terrain;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Changes of a market's terrain and settings, with the leases and rounds that they meet. */
class BasisChangeTest {

    /** The two conflict in open country, and not in town. */
    private static final Site A = mast("a", 0);

    private static final Site B = mast("b", 8);
    private static final String NAME = "?name=N55W004.hgt";

    private final RadioMarket radio = RadioMarket.create(TOWN);
    private final TestMarket market = radio.market();
    private final Client alice = market.alice();
    private final Client bob = market.bob();
    private final Client regulator = market.regulator();

    @Test
    void terrainChangesTheContoursThatItReachesUntilItIsRemoved() {
        Site far = mast("far", 500);
        radio.register(alice, A, far);
        String terrain = radio.path() + "/terrain";

        JsonNode trial = radio.upload(RadioMarket.tile(), NAME + "&dryRun=true")
                .expect(200)
                .json()
                .get("contourChanges");
        assertThat(trial.toString()).startsWith("{\"sites\":2,\"sitesInReach\":1,\"sitesTried\":1,\"sitesChanged\":1");
        assertThat(alice.list(terrain)).isEmpty();

        radio.upload(RadioMarket.tile(), NAME).expect(201);
        radio.awaitReady();
        Terrain hills = Terrain.of(List.of(RadioMarket.HILLS.grid(55, -4)));
        assertThat(radio.contoursOf("a"))
                .isEqualTo(expected(A, TOWN, hills))
                .isNotEqualTo(expected(A, TOWN, Terrain.SMOOTH));
        assertThat(trial.at("/largestChanges/0/after/serviceMeters").asDouble())
                .isEqualTo(radio.contoursOf("a").get(0).longestServiceMeters());
        assertThat(radio.site("a").get("contours").has("note")).isFalse();
        assertThat(radio.site("far").at("/contours/note").asString()).contains("no terrain file");
        assertThat(market.events(bob, "contours-updated")).hasSize(1);
        JsonNode grid = alice.list(terrain).get(0);
        assertThat(grid.get("bounds").toString()).isEqualTo("[-4,55,-3,56]");
        assertThat(radio.upload(RadioMarket.tile(), NAME).expect(201).warnings())
                .singleElement()
                .asString()
                .contains("already");

        radio.upload(new byte[2 * 1201 * 1201], "?name=N10E010.hgt").expect(201);
        radio.awaitReady();
        assertThat(radio.contoursOf("a")).isEqualTo(expected(A, TOWN, hills));
        assertThat(radio.site("far").get("contours").toString()).contains("ready", "no terrain file");

        alice.delete(terrain + "/" + grid.get("digest").asString()).expectProblem(403);
        regulator.delete(terrain + "/" + grid.get("digest").asString()).expect(200);
        radio.awaitReady();
        assertThat(radio.contoursOf("a")).isEqualTo(expected(A, TOWN, Terrain.SMOOTH));
        assertThat(storedGrids()).isEqualTo(1);
    }

    @Test
    void voidsAreCountedAndNotedAndAMendedTileTakesTheirPlace() {
        byte[] holed = RadioMarket.tile();
        for (int row = 830; row < 835; row++) {
            for (int column = 590; column < 610; column++) {
                ByteBuffer.wrap(holed).putShort(2 * (1201 * row + column), Short.MIN_VALUE);
            }
        }
        assertThat(radio.upload(holed, NAME)
                        .expect(201)
                        .json()
                        .at("/grids/0/voids")
                        .asInt())
                .isEqualTo(100);
        radio.register(alice, A);
        assertThat(radio.site("a").at("/contours/note").asString()).contains("voids");
        assertThat(market.events(alice, "contours-ready"))
                .singleElement()
                .asString()
                .contains("voids");

        assertThat(radio.upload(RadioMarket.tile(), NAME).expect(201).warnings())
                .anyMatch(text -> text.contains("replaces"));
        radio.awaitReady();
        assertThat(radio.site("a").get("contours").has("note")).isFalse();
        assertThat(alice.list(radio.path() + "/terrain", "voids")).containsExactly("0");
    }

    @Test
    void badTerrainIsRefusedAndNothingIsStored() {
        radio.upload(RadioMarket.tile(), "").expectProblem(422, "name");
        radio.upload(new byte[1000], NAME).expectProblem(422);
        new RadioMarket(TestMarket.create(RadioMarket.MODEL))
                .upload(RadioMarket.tile(), NAME)
                .expectProblem(409, "no propagation");
        regulator.delete(radio.path() + "/terrain/none").expectProblem(404);

        assertThat(storedGrids()).isZero();
    }

    @Test
    void aRoundThatClosesDuringAChangeHasTheOldContoursAndAllItsBids() {
        radio.register(alice, A);
        radio.register(bob, B);
        String during = market.openRound();
        String after = market.openRound();
        alice.put(radio.path() + "/standing-bids/a", bid("a", 9, 1)).expect(200);
        bob.put(radio.path() + "/standing-bids/b", bid("b", 5, 1)).expect(200);

        radio.withoutWorkers(() -> {
            assertThat(radio.change(OPEN, "").warnings())
                    .anyMatch(text -> text.contains("is open. Its bids stand"))
                    .anyMatch(text -> text.contains("'builtUp' back to the default"));
            assertThat(radio.stateOf("a")).isEqualTo("updating");
            assertThat(radio.progress().get("update").toString()).isEqualTo("{\"sites\":2,\"done\":0}");
            market.clear(during);
        });
        market.clear(after);

        assertThat(market.winners(during)).containsExactlyInAnyOrder("a", "b");
        assertThat(market.winners(after)).containsExactly("a");
        assertThat(recordOf(during)).isEqualTo(new RoundContours(new ContourBasis(TOWN, List.of()), List.of()));
        assertThat(recordOf(after)).isEqualTo(new RoundContours(new ContourBasis(OPEN, List.of()), List.of()));
    }

    @Test
    void aLeaseKeepsTheContoursThatItWasSoldWith() {
        radio.register(alice, A);
        radio.register(bob, B, mast("c", -8));
        String first = market.openLeasingRound();
        alice.put(first + "/bids/a", bid("a", 9, 1)).expect(200);
        bob.put(first + "/bids/b", bid("b", 9, 1)).expect(200);
        market.clear(first);

        JsonNode trial = radio.change(OPEN, "?dryRun=true").json();
        assertThat(trial.at("/contourChanges/newLeaseConflicts").toString()).isEqualTo("[[\"a\",\"b\"]]");
        assertThat(trial.at("/propagation/builtUp").asBoolean()).isFalse();
        assertThat(regulator.get(radio.path()).json().at("/propagation/builtUp").asBoolean())
                .isTrue();
        radio.change(OPEN, "");
        radio.awaitReady();

        String renewal = market.openRound(period(2, 3));
        String overlapping = market.openLeasingRound();
        assertThat(alice.list(radio.sites() + "/a/neighbours?round=" + TestMarket.idOf(renewal), "site"))
                .containsExactly("b", "c");
        assertThat(alice.list(radio.sites() + "/a/neighbours?round=" + TestMarket.idOf(overlapping), "site"))
                .containsExactly("c");
        alice.put(renewal + "/bids/a", bid("a", 9, 2)).expect(200);
        market.clear(renewal);
        market.clear(overlapping);
        String both = market.openRound();
        market.clear(both);

        List<Transmitter> old = expected(A, TOWN, Terrain.SMOOTH);
        List<Transmitter> present = expected(A, OPEN, Terrain.SMOOTH);
        assertThat(radio.contoursOf("a")).isEqualTo(present);
        assertThat(radio.contoursIn(renewal, "a")).isEqualTo(present);
        assertThat(radio.contoursIn(overlapping, "a")).isEqualTo(old);
        assertThat(radio.contoursIn(both, "a")).containsExactly(old.get(0), present.get(0));
        assertThat(recordOf(overlapping).exceptions())
                .containsExactly(new RoundContours.SiteGroup(new ContourBasis(TOWN, List.of()), List.of("a", "b")));
        Stream.of(first, renewal, overlapping, both).forEach(market::verify);
    }

    @Test
    void aZoneCoversALeaseOnTheContoursThatItWasSoldWith() {
        radio.register(alice, A);
        String inTown = market.openLeasingRound();
        alice.put(inTown + "/bids/a", bid("a", 9, 1)).expect(200);
        market.clear(inTown);
        radio.change(OPEN, "");
        radio.awaitReady();
        String renewal = market.openRound(period(2, 3));
        alice.put(renewal + "/bids/a", bid("a", 9, 1)).expect(200);
        market.clear(renewal);

        // It lies 5.5 km from the mast.
        regulator
                .post(
                        radio.path() + "/zones",
                        "{'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [-3.5, 55.35]}, 'properties': {'radiusMeters': 50, 'channels': [1]}}")
                .expect(201);

        String covered = TestMarket.idOf(renewal).toString();
        assertThat(alice.list(radio.path() + "/covered-leases", "roundId")).containsExactly(covered);
        assertThat(market.events(alice, "zone-over-lease"))
                .singleElement()
                .asString()
                .contains(covered);
    }

    @Test
    void theContoursThatLeasesKeepCountAgainstTheLimitOnConflicts() {
        // A crowd in one network meets no rival in town, and all of another such crowd in open country.
        radio.change(OPEN, "");
        radio.register(alice, crowd("a", 2001, A));
        String round = market.openLeasingRound();
        alice.post(
                        round + "/bids",
                        IntStream.range(0, 2001)
                                .mapToObj(i -> bid("a" + i, 9, 1))
                                .toList())
                .expect(200);
        market.clear(round);
        radio.change(TOWN, "");
        radio.awaitReady();

        radio.register(bob, crowd("b", 2000, B));

        assertThat(market.events(bob, "contours-refused"))
                .isNotEmpty()
                .allSatisfy(event -> assertThat(event).asString().contains("4002000 pairs of sites in conflict"));
    }

    @Test
    void aRoundThatHasClosedSellsTheContoursOfItsClose() {
        radio.register(alice, A);
        String round = market.openLeasingRound();
        String next = market.openLeasingRound();
        alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);

        market.whileClearing(round, () -> {
            radio.change(OPEN, "");
            radio.awaitReady();
            regulator.post(next + "/close").expect(202);
        });
        market.awaitState(next, "published");

        assertThat(market.auction(next).incumbents())
                .extracting(Incumbent::site)
                .containsExactly("a");
        assertThat(radio.contoursIn(next, "a")).isEqualTo(expected(A, TOWN, Terrain.SMOOTH));
    }

    @Test
    void aMarketWithItsBrokersContoursCanTakeUpPropagation() {
        RadioMarket plain = new RadioMarket(TestMarket.create(RadioMarket.MODEL));
        Client broker = plain.market().alice();
        List<Double> small = List.of(10.0);
        plain.market()
                .register(
                        broker,
                        Site.of("a", List.of(antenna(0, 47).withContours(small, small))),
                        Site.of("bare", List.of(Transmitter.of(antenna(9, 47).position(), small, small))));
        assertThat(regulator
                        .patch(plain.path(), "{'propagation': " + StrictJson.toText(TOWN) + "}")
                        .expectProblem(409, "'bare'", "heightMeters")
                        .text("code"))
                .isEqualTo("sites-lack-antennas");

        broker.delete(plain.sites() + "/bare").expect(204);
        plain.change(TOWN, "");
        plain.awaitReady();
        assertThat(plain.contoursOf("a")).isEqualTo(expected(A, TOWN, Terrain.SMOOTH));
    }

    @Test
    void aChangeThatWouldMakeTooManyConflictsIsUndone() {
        // 3,200 sites make just over 5,000,000 pairs. At first each reaches less than the 130 m between them.
        Propagation faint = TOWN.withMaxRangeMeters(40_000);
        Site[] grid = IntStream.range(0, 3200)
                .mapToObj(i -> Site.of(
                        "s" + i,
                        List.of(new Transmitter(
                                null,
                                new Position.Geographic(55 + i / 57 * 0.0012, -3 + i % 57 * 0.002),
                                null,
                                null,
                                25.0,
                                -20.0,
                                null,
                                null,
                                null))))
                .toArray(Site[]::new);
        radio.change(faint, "");
        radio.register(alice, grid);
        List<Transmitter> before = radio.contoursOf("s0");

        radio.change(new Propagation(3625, -200, -200, 1.5, 15, 40_000, BuiltUp.NOWHERE), "");

        assertThat(radio.awaitReady().get("refusal").asString()).contains("has been undone", "5000000 pairs");
        assertThat(regulator
                        .get(radio.path())
                        .json()
                        .at("/propagation/serviceDbm")
                        .asDouble())
                .isEqualTo(-96);
        assertThat(radio.contoursOf("s0")).isEqualTo(before);
        assertThat(radio.stateOf("s0")).isEqualTo("ready");
        assertThat(market.events(regulator, "contour-update-refused")).hasSize(1);
    }

    private static Site[] crowd(String network, int count, Site like) {
        return IntStream.range(0, count)
                .mapToObj(i -> like.withId(network + i).withNetwork(network))
                .toArray(Site[]::new);
    }

    private RoundContours recordOf(String round) {
        return bob.get(round + "/propagation").as(RoundContours.class);
    }

    private long storedGrids() {
        return TestService.shared()
                .database()
                .sql()
                .sql("select count(*) from terrain_grids where market_id = ?")
                .param(TestMarket.idOf(radio.path()))
                .query(Long.class)
                .single();
    }

    private static String period(int firstDay, int lastDay) {
        return "'leaseStartsAt': '" + TestMarket.in(Duration.ofDays(firstDay)) + "', 'leaseEndsAt': '"
                + TestMarket.in(Duration.ofDays(lastDay)) + "'";
    }
}
