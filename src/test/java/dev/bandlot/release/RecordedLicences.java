package dev.bandlot.release;

import static dev.bandlot.release.Recording.LEASED;
import static dev.bandlot.release.Recording.mast;
import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.trading.lease.Licensing.licence;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.trading.lease.Licensing;
import java.util.List;

/** Records imported leases, each change that a lease can undergo, transfers in each state, and an added channel. */
record RecordedLicences(Recording recording) {

    void add() {
        TestMarket market =
                recording.market(TestMarket.RULES + ", 'publicRegister': 'leases', " + TestMarket.FREQUENCIES);
        Client regulator = market.regulator();
        market.register(
                market.alice(), mast("old", 50), mast("reduced", 50.1), mast("sold", 50.2), mast("offered", 50.3));
        market.register(
                market.bob(),
                mast("clashing", 50.001),
                mast("growing", 50.4),
                mast("given-up", 50.5),
                mast("taken", 50.6));
        Licensing licensing = new Licensing(market);
        licensing.add(licence("old", 1, 2), licence("clashing", 1), licence("growing", 1));
        String givenUp = licensing.add(licence("given-up", 1));
        String taken = licensing.add(licence("taken", 1));
        String round = market.createRound("{" + LEASED + "}");
        market.alice()
                .post(round + "/bids", List.of(bid("reduced", 900, 1, 2, 3), bid("sold", 50, 1), bid("offered", 60, 2)))
                .expect(200);
        market.clear(round);

        TestLease reduced = TestLease.of(market, round, "reduced");
        addFailedTransfers(market, reduced);
        market.alice().post(reduced.path() + "/surrender", "{'channels': [3]}").expect(200);
        regulator
                .post(reduced.path() + "/withdraw", "{'channels': [2], 'reason': 'radar'}")
                .expect(200);
        market.bob().post(givenUp + "/surrender", "{'channels': [1]}").expect(200);
        regulator
                .post(taken + "/withdraw", "{'channels': [1], 'reason': 'unused'}")
                .expect(200);
        licensing.vary(market.alice(), mast("reduced", 50.1001)).expect(200);
        licensing
                .vary(market.bob(), mast("growing", 50.4).withRangeMeters(300.0))
                .expect(202);
        TestLease.of(market, round, "sold").sell(market.alice(), market.bob());
        recording.name(
                "acceptedTransfer", TestLease.of(market, round, "offered").agree(market.alice(), market.bob()));

        recording.change(
                market,
                "'channels': [1, 2, 3, 4], 'frequencies': [{'channel': 4, 'lowHz': 3610000000, 'highHz': 3620000000}]");
        regulator
                .postCsv(market.path() + "/zones?channels=2", "name,lat,lon,radius\nradar,50,9.966,200\n")
                .expect(201);
        recording.name("licenceMarket", market.path());
    }

    /** The last stays open, and is void once the lease changes. */
    private static void addFailedTransfers(TestMarket market, TestLease lease) {
        Client seller = market.alice();
        Client buyer = market.bob();
        buyer.post(lease.agree(seller, buyer) + "/decline").expect(200);
        seller.post(lease.agree(seller, buyer) + "/cancel").expect(200);
        market.regulator()
                .post(lease.agree(seller, buyer) + "/reject", "{'reason': 'unfit'}")
                .expect(200);
        lease.offer(seller, buyer).expect(201);
    }
}
