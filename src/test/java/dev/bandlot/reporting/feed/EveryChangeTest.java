package dev.bandlot.reporting.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;

/** Whatever enters the audit log is announced to a stream with edits, unless it tells of a bid. */
class EveryChangeTest {

    private static final String EDITS = "?after=now&edits=true";

    private final TestMarket market = TestMarket.withSites();
    private final Client regulator = market.regulator();

    @Test
    void aKindOfChangeThatTheFeedHasNeverHeardOfIsAnnouncedAndABidIsNot() throws Exception {
        TestService service = TestService.shared();
        UUID round = TestMarket.idOf(market.openRound());
        try (Listener broker = new Listener(market.alice(), EDITS)) {
            for (String action : List.of("bid-withdrawn", "something-new")) {
                service.bean(TransactionTemplate.class)
                        .executeWithoutResult(
                                transaction -> service.bean(AuditLog.class).record(null, action, round, "secret"));
            }
            regulator.post("/rounds/" + round + "/cancel").expect(200);

            await().until(() -> broker.events().toString().contains(round.toString()));
            assertThat(broker.events())
                    .filteredOn(event -> event.get("type").asString().equals("other-edited"))
                    .singleElement()
                    .satisfies(event ->
                            assertThat(event.toString()).doesNotContain(round.toString(), "secret", "something"));
        }
    }

    @Test
    void changesToAccountsReachThoseWhoOverseeThemAndNoRival() throws Exception {
        String listed = "/events?market=" + TestMarket.idOf(market.path());
        try (Listener overseer = new Listener(regulator, EDITS);
                Listener rival = new Listener(market.alice(), EDITS)) {
            String auditor = regulator.newAccount("/auditors").id();
            Client bob = market.bob().withKey(market.bob().post("/keys/rotate").text("apiKey"));
            regulator
                    .post("/accounts/" + bob.id() + "/suspend", "{'reason': 'Fees'}")
                    .expect(200);
            regulator.delete("/accounts/" + auditor + "/keys").expect(204);
            String round = TestMarket.idOf(market.openRound()).toString();

            await().until(() -> overseer.events().toString().contains(round)
                    && rival.events().toString().contains(round));
            assertThat(overseer.events())
                    .filteredOn(event -> event.get("type").asString().equals("accounts-edited"))
                    .extracting(event -> event.get("brokerId").asString())
                    .containsExactly(auditor, bob.id(), auditor);
            assertThat(rival.events().toString()).doesNotContain("accounts-edited", "other-edited", bob.id());
            assertThat(bob.list(listed, "type")).containsExactly("suspended", "opened");
            assertThat(regulator.list(listed, "type")).containsExactly("opened");
            assertThat(regulator.list(listed + "&accounts=true", "type")).endsWith("suspended", "opened");
            assertThat(market.alice().list(listed + "&accounts=true", "type")).containsExactly("opened");
        }
    }
}
