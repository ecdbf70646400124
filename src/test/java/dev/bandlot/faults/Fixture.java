package dev.bandlot.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.OutcomeCheck;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.ServiceProcess;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import java.time.Duration;
import java.util.UUID;

/** The market in which faults are tried, and what must hold for its round afterwards. */
final class Fixture {
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private Fixture() {}

    static TestMarket market(ServiceProcess service) {
        TestMarket market =
                TestMarket.create(service.regulator(), "'channels': [1, 2], 'interference': {'model': 'disk'}");
        market.alice().post(market.path() + "/sites", BidStream.sites()).expect(201);
        return market;
    }

    static UUID idOf(String round) {
        return UUID.fromString(round.substring(round.lastIndexOf('/') + 1));
    }

    static void awaitPublication(Client regulator, String round) {
        await().atMost(PATIENCE)
                .until(
                        () -> regulator.get(round).json().path("state").asString(""),
                        state -> state.matches("published|failed"));
        assertThat(regulator.get(round).body()).contains("\"published\"");
    }

    /** Every acknowledged bid is in the round, no refused one is, and it was closed once and has one outcome. */
    static void assertSettled(ServiceProcess service, TestDatabase database, String round, BidStream bids) {
        Client regulator = service.regulator();
        awaitPublication(regulator, round);
        Auction auction = regulator.get(round + "/auction").as(Auction.class);
        Outcome outcome = regulator.get(round + "/outcome").as(Outcome.class);
        bids.assertHonouredBy(auction);
        assertThat(OutcomeCheck.faults(auction, outcome)).isEmpty();
        assertThat(regulator.list(round + "/awards", "site"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        outcome.awards().stream().map(Outcome.Award::site).toList());
        assertThat(database.sql()
                        .sql("select action from audit_log where subject = ? and action like 'round-%' order by id")
                        .param(idOf(round))
                        .query(String.class)
                        .list())
                .containsExactly("round-open", "round-clearing", "round-published");
    }

    static int attempts(TestDatabase database, String round) {
        return database.sql()
                .sql("select attempt from rounds where id = ?")
                .param(idOf(round))
                .query(Integer.class)
                .single();
    }
}
