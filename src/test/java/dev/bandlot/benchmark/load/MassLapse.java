package dev.bandlot.benchmark.load;

import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.ServiceProcess;
import dev.bandlot.testing.TestLedger;
import dev.bandlot.testing.TestMarket;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/** One broker wins a lease for each of many sites that lie far apart, and pays for none. */
final class MassLapse {

    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final Duration MOST_LATE = Duration.ofSeconds(5);
    private static final int SITES_IN_A_ROW = 300;

    private MassLapse() {}

    /** Returns whether the leases lapsed in time. */
    static boolean run(ServiceProcess service, int leases) {
        TestMarket market = TestMarket.create(
                service.regulator(),
                TestMarket.RULES
                        + ", 'currency': 'EUR', 'reservePerChannel': 100, 'requiresCredit': true, 'paymentTerm': 'PT1S'");
        TestLedger ledger = new TestLedger(market.regulator(), market.bob());
        List<Site> sites = IntStream.range(0, leases)
                .mapToObj(number -> Site.transmitter(
                        "s" + number,
                        new Position.Planar(
                                1000.0 * (number % SITES_IN_A_ROW), 1000.0 * Math.floorDiv(number, SITES_IN_A_ROW)),
                        100))
                .toList();
        market.register(market.bob(), sites.toArray(Site[]::new));
        ledger.setCredit(500L * leases).expect(200);
        ledger.earmark(market.path(), 500L * leases).expect(200);
        market.bob()
                .post(
                        market.path() + "/standing-bids",
                        sites.stream()
                                .map(site -> TestMarket.bid(site.id(), 500, 1))
                                .toList())
                .expect(200);
        String round = market.openLeasingRound();
        market.regulator().post(round + "/close").expect(202);
        Instant due = Instant.parse(await().atMost(PATIENCE)
                .until(() -> market.bob().list("/bills", "dueAt"), bills -> !bills.isEmpty())
                .get(0));
        // The entry is seen only once the lapse has committed.
        await().atMost(PATIENCE)
                .until(() -> market.regulator()
                        .list("/audit-log?subject=" + TestMarket.idOf(round), "action")
                        .contains("lease-lapsed"));
        Duration late = Duration.between(due, Clock.systemUTC().instant());
        int left = market.bob().list(market.path() + "/leases?limit=10000").size();
        int lapsed = market.events(market.bob(), "lease-lapsed").stream()
                .mapToInt(event -> event.get("sites").size())
                .sum();
        LoadBenchmark.print(
                "%n%,d leases lapsed %.1f s after their term, and %d are left",
                lapsed, (double) late.toMillis() / 1000, left);

        long start = System.nanoTime();
        ledger.pay(50L * leases, "half").expect(201);
        LoadBenchmark.print("A payment of half of their charges took %.1f s", (System.nanoTime() - start) / 1e9);
        return lapsed == leases && late.compareTo(MOST_LATE) <= 0;
    }
}
