package dev.bandlot.reporting.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.trading.award.AwardView;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Alters a published round in the database. Its site {@code a} has won 1 and 2, {@code b} lost, and two others won 1. */
class SelfCheckTest {

    private TestMarket market;
    private String round;

    /** Other tests list the awards of all markets, which a damaged row would break. */
    @AfterEach
    void removeTheAwards() {
        if (round != null) {
            TestService.shared()
                    .database()
                    .sql()
                    .sql("delete from awards where round_id = ?")
                    .param(TestMarket.idOf(round))
                    .update();
        }
    }

    /** In the SQL, {@code $R} is the round, and {@code $a}, {@code $b} and {@code $far} are those sites' rows of it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            update awards set channels = '{1,2,3}' where $a                       | site 'a': its channels
            update awards set powers_dbm = '{50,50}' where $a                     | site 'a': its channels or powers
            delete from awards where $far                                         | site 'far': removed
            update awards set site_id = (select site_id from chances where $b) where $a | changed or damaged
            update awards set sealed_money = (select sealed_money from awards where $far) where $a | changed or damaged
            insert into awards (round_id, site_id, channels, sealed_money) select round_id, site_id, '{3}', '' from chances where $b | changed or damaged
            update sites set name = 'z' where id = (select site_id from awards where $a) | site 'z': added
            update sites set broker_id = '$BOB' where id = (select site_id from awards where $a) | site 'a': its broker
            update leases set ended_at = now(), end_cause = 'RETURNED' where $a   | lease of site 'a'
            update leases set channels = '{1,2,3}' where $a                       | site 'a': it is not what its award
            update leases set channels = '{1}', revision = 2 where $a             | site 'a': it is not what its award
            update leases set ends_at = '2099-01-01' where $a                     | site 'a': it is not what its award
            update leases set site_id = (select site_id from chances where $b) where $a | site 'a': it is not what its award
            delete from leases where $a                                           | lease of site 'a': removed
            update rounds set lease_ends_at = '2099-01-01' where id = $R          | lease period
            update rounds set lease_starts_at = '2020-01-01' where id = $R        | lease period
            update rounds set period_over = true where id = $R                    | lease period is over
            update rounds set closed_at = '2020-01-01' where id = $R              | closedAt
            update rounds set work_budget = 7 where id = $R                       | workBudget
            update rounds set sealed_summary = null where id = $R                 | summary
            update rounds set publication_signature = null where id = $R          | signature
            update rounds set state = 'CANCELLED' where id = $R                   | not published
            delete from chances where $b                                          | chance of site 'b': removed
            update chances set sealed_chance = (select sealed_chance from chances where $a) where $b | changed or damaged
            delete from round_documents where round_id = $R and kind = 'award terms' | award terms
            delete from round_documents where round_id = $R and kind = 'outcome'  | outcome
            """)
    void anAlteredRecordIsFound(String sql, String fault) {
        publish();

        alter(sql);

        expectFault(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            update leases set ended_at = null where $a                              | audit log entry
            update leases set ended_at = null, end_reason = null where $far         | 2 sites of broker
            update leases set ended_at = ended_at + interval '1 ms' where $a        | lease of site 'a'
            update leases set end_reason = 'Other' where $far                       | lease of site 'far'
            """)
    void anAlteredEndOfALeaseIsFound(String sql, String fault) {
        publish();
        endLeases();

        alter(sql);

        expectFault(fault);
    }

    @Test
    void aReportThatWasMadeFromAlteredAwardsIsFoundAfterTheyAreRestored() {
        publish();

        alter("update awards set channels = '{1}' where $a");
        market.regulator().get(round + "/report").expect(200);
        alter("update awards set channels = '{1,2}' where $a");

        expectFault("report");
    }

    @Test
    void whatUsersMayDoIsNoFault() {
        publish();
        market.regulator().get(round + "/report").expect(200);
        endLeases();
        market.register(market.alice(), TestMarket.site("far", 30_000));

        assertThat(market.regulator().get(round + "/verification").expect(200).body())
                .contains("\"verified\"");
    }

    @Test
    void aLeaseThatEndsDuringTheCheckIsNoFault() {
        UUID id = new UUID(0, 1);
        Instant now = Instant.EPOCH;
        List<AuditLog.Logged> later = List.of(new AuditLog.Logged(1, now, "site a"));
        AwardView live = new AwardView(id, id, "a", id, List.of(1), null, null, null, now, now, null, null);
        AwardView ended = new AwardView(id, id, "a", id, List.of(1), null, null, null, now, now, now, null);

        assertThat(LeaseEndingCheck.faults(List.of(), List.of(live), later, true))
                .isEmpty();
        assertThat(LeaseEndingCheck.faults(List.of(), List.of(ended), later, true))
                .isEmpty();
        assertThat(LeaseEndingCheck.faults(later, List.of(live), later, true)).hasSize(1);
    }

    @Test
    void theTimesThatAnOlderReleaseReadAcrossAStepOfTheClockAreNoFault() {
        UUID id = new UUID(0, 1);
        Instant now = Instant.EPOCH;
        List<AuditLog.Logged> log = List.of(new AuditLog.Logged(1, now.minusSeconds(3600), "site a"));
        AwardView ended = new AwardView(id, id, "a", id, List.of(1), null, null, null, now, now, now, null);

        assertThat(LeaseEndingCheck.faults(log, List.of(ended), log, false)).isEmpty();
        assertThat(LeaseEndingCheck.faults(log, List.of(ended), log, true)).isNotEmpty();
    }

    private void publish() {
        market = TestMarket.withSites();
        market.register(market.bob(), TestMarket.site("further", 20_000));
        round = market.openLeasingRound();
        market.alice().put(round + "/bids/a", TestMarket.bid("a", 7777, 1, 2)).expect(200);
        market.bob()
                .post(
                        round + "/bids",
                        List.of(
                                TestMarket.bid("b", 300, 2),
                                TestMarket.bid("far", 9, 1),
                                TestMarket.bid("further", 9, 1)))
                .expect(200);
        market.clear(round);
    }

    private void endLeases() {
        market.alice().delete(round + "/leases/a").expect(204);
        market.regulator()
                .delete(market.path() + "/sites?reason=Test&broker="
                        + market.bob().id())
                .expect(200);
    }

    private void alter(String sql) {
        String rowsOfSite = "round_id = \\$R and site_id in (select id from sites where name = '$1')";
        String filled = sql.replaceAll("\\$(a|b|far)\\b", rowsOfSite)
                .replace("$R", "'" + TestMarket.idOf(round) + "'")
                .replace("$BOB", market.bob().id());
        assertThat(TestService.shared().database().sql().sql(filled).update()).isEqualTo(1);
    }

    private void expectFault(String fault) {
        JsonNode verification =
                market.regulator().get(round + "/verification").expect(200).json();

        assertThat(verification.get("status").asString()).isEqualTo("faulty");
        assertThat(verification.get("faults").toString()).contains(fault);
    }
}
