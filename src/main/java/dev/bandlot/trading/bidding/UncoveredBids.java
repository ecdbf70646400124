package dev.bandlot.trading.bidding;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundAdvice;
import dev.bandlot.trading.round.RoundState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code uncovered_bids}: the standing bids that stayed out of a round because no earmark covered them.
 * Only their broker learns of them, as part of the round and of the event of its opening. An event of their own would
 * leave a gap in the ids that the regulator reads. It uses SQL because a row is written once and holds an array.
 */
@Component
public class UncoveredBids implements RoundAdvice {

    /**
     * @param sites the first {@link #MOST_NAMED} of them
     * @param unfit how many did not fit the earmark
     * @param outdated how many were older than the broker's reissued key
     */
    public record Report(List<String> sites, int unfit, int outdated) {

        public String sentence() {
            List<String> causes = new ArrayList<>();
            if (unfit > 0) {
                causes.add(unfit + " did not fit your earmark");
            }
            if (outdated > 0) {
                causes.add(outdated + " dated from before your key was reissued");
            }
            return "Your standing bids for " + Warnings.quoteSome(sites) + " were left out when this round opened: "
                    + String.join(", and ", causes)
                    + ". Send them again, or bid in the round, once your earmark covers them.";
        }
    }

    static final int MOST_NAMED = 1000;

    private final JdbcClient database;

    UncoveredBids(JdbcClient database) {
        this.database = database;
    }

    /** @param keyGeneration the broker's latest; a key that is reissued later does not see the report */
    void store(UUID round, UUID broker, int keyGeneration, Report report) {
        database.sql(
                        "insert into uncovered_bids (round_id, broker_id, key_generation, unfit, outdated, sites) values (?, ?, ?, ?, ?, ?)")
                .params(round, broker, keyGeneration, report.unfit(), report.outdated())
                .param(report.sites().toArray(String[]::new))
                .update();
    }

    /** The reader's own, by round. */
    public Map<UUID, Report> find(Caller reader, List<UUID> rounds) {
        Map<UUID, Report> reports = new HashMap<>();
        if (reader.role() == Role.BROKER && !rounds.isEmpty()) {
            database.sql(
                            "select * from uncovered_bids where round_id = any(?) and broker_id = ? and key_generation >= ?")
                    .param(rounds.toArray(UUID[]::new))
                    .params(reader.accountId(), reader.keyGeneration())
                    .query(row -> {
                        reports.put(
                                JdbcValues.uuid(row, "round_id"),
                                new Report(
                                        List.of((String[]) row.getArray("sites").getArray()),
                                        row.getInt("unfit"),
                                        row.getInt("outdated")));
                    });
        }
        return reports;
    }

    @Override
    public Optional<String> about(Round round, Caller reader) {
        return round.state() == RoundState.OPEN && round.paymentTerms().requiresCredit()
                ? Optional.ofNullable(find(reader, List.of(round.id())).get(round.id()))
                        .map(Report::sentence)
                : Optional.empty();
    }

    public void deleteAll(UUID round) {
        database.sql("delete from uncovered_bids where round_id = ?")
                .param(round)
                .update();
    }
}
