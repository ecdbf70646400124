package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.SteppedClock;
import dev.bandlot.testing.TestMarket;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/** One market, and the test's picture of it, which follows the requests that were not refused. */
final class Stage {

    static final List<String> MECHANISMS = List.of(
            "{'type': 'vcg'}",
            "{'type': 'auto'}",
            "{'type': 'lavi-swamy', 'range': 'tight'}",
            "{'type': 'lavi-swamy', 'range': 'tight', 'bidders': 'brokers'}",
            "{'type': 'lavi-swamy', 'range': 'paper'}",
            "{'type': 'vcg', 'tileSize': 3}",
            "{'type': 'lavi-swamy', 'range': 'tight', 'tileSize': 3}");

    final Random random;
    private final Map<String, Integer> tally;
    final Air air;
    final boolean needsApproval;
    final TestMarket market;
    final Client regulator;
    final List<Client> brokers;
    private final Instant hourZero = TestMarket.in(Duration.ofDays(2)).truncatedTo(ChronoUnit.HOURS);
    final Map<String, Holding> sites = new TreeMap<>();
    final Map<String, Sale> sales = new HashMap<>();
    final List<Sale> open = new ArrayList<>();
    final List<Sale> closed = new ArrayList<>();
    final List<Sale.Zone> zones = new ArrayList<>();
    final Terms terms = new Terms();
    final Set<Client> suspended = new HashSet<>();
    final Tenancies leases = new Tenancies(this);

    /** Those that imports brought, for as long as they last. No other may ever arise. */
    final Set<LeaseCheck.Harm> importedHarms = new HashSet<>();

    /** By winner, the awards of the verified outcomes, as {@link LedgerCheck#saleOf} names them. */
    final Map<Client, List<String>> won = new HashMap<>();

    int refusals;

    Stage(int seed, Map<String, Integer> tally) {
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.tally = tally;
        air = Air.values()[seed % Air.values().length];
        needsApproval = seed % 3 == 2;
        terms.perChannel = random.nextInt(3);
        market = TestMarket.create(
                // Its own, since an account's requests wait for each other and share its limits.
                SteppedClock.shared().service().regulator().newAccount("/regulators"),
                "'channels': " + terms.channelList()
                        + ", 'bundles': {'shape': 'any', 'maxChannels': 2}, 'reservePerChannel': "
                        + terms.perChannel + ", 'interference': " + air.json() + ", 'requiresApproval': "
                        + needsApproval
                        + (air == Air.CONTOURS ? ", 'propagation': " + GroundSteps.SETTINGS.formatted(-90) : "")
                        + ", 'mechanism': " + MECHANISMS.get((seed + seed / Air.values().length) % MECHANISMS.size()));
        regulator = market.regulator();
        brokers = List.of(market.alice(), market.bob(), regulator.newAccount("/brokers"));
    }

    /** A heading in the tally. */
    static String bidsUnder(Mechanism mechanism) {
        return "bids under " + StrictJson.toText(mechanism);
    }

    /** Waits until no broker's request waits for contours, and if {@code all}, until no other work on them is left. */
    void awaitContours(boolean all) {
        if (air == Air.CONTOURS) {
            await().atMost(Duration.ofSeconds(90))
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> {
                        JsonNode progress = regulator
                                .get(market.path() + "/contours")
                                .expect(200)
                                .json();
                        return all
                                ? progress.get("state").asString().equals("ready")
                                : progress.get("uploads").isEmpty();
                    });
        }
    }

    void forget(Holding holding) {
        sites.remove(holding.id);
        open.forEach(sale -> sale.withdraw(holding));
    }

    boolean done(Client who, Answer answer, Runnable onSuccess) {
        assertThat(answer.status())
                .as(() -> answer.response().request() + " answered " + answer.body())
                .isIn(suspended.contains(who) ? List.of(403) : List.of(200, 201, 202, 204, 404, 409, 422));
        if (answer.status() < 300) {
            onSuccess.run();
        } else {
            refusals++;
        }
        return answer.status() < 300;
    }

    boolean withSite(Predicate<Holding> action) {
        return withSite(holding -> true, action);
    }

    boolean withSite(Predicate<Holding> suits, Predicate<Holding> action) {
        List<Holding> suitable = sites.values().stream().filter(suits).toList();
        return !suitable.isEmpty() && action.test(pick(suitable));
    }

    List<Holding> sitesOf(Client broker) {
        return sites.values().stream()
                .filter(holding -> holding.owner.equals(broker))
                .toList();
    }

    String pathOf(Holding holding) {
        return market.path() + "/sites/" + holding.id;
    }

    Instant hour(int number) {
        return hourZero.plus(Duration.ofHours(number));
    }

    <T> T pick(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }

    void count(String what, int times) {
        if (times > 0) {
            tally.merge(what, times, Integer::sum);
        }
    }
}
