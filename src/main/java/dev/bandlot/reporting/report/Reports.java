package dev.bandlot.reporting.report;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.reporting.map.Scenes;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.RoundSummary;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** A round is tallied when it is first asked about, so that reports never delay a publication. */
@Component
class Reports {
    private static final RoundDocuments.Kind<Tally> TALLY = new RoundDocuments.Kind<>("tally", Tally.class);

    private final JdbcClient database;
    private final RoundDocuments documents;
    private final Awards awards;
    private final Scenes scenes;
    private final Vault vault;

    Reports(JdbcClient database, RoundDocuments documents, Awards awards, Scenes scenes, Vault vault) {
        this.database = database;
        this.documents = documents;
        this.awards = awards;
        this.scenes = scenes;
        this.vault = vault;
    }

    Report of(Caller regulator, Round round) {
        Tally tally = tally(regulator, round);
        RoundSummary summary = round.summary(vault).orElseThrow();
        int winningBrokers = (int)
                tally.brokers().stream().filter(broker -> broker.winners() > 0).count();
        return new Report(
                round.id(),
                round.marketId(),
                round.closing().orElseThrow().closedAt(),
                tally.mechanism(),
                (double) round.solveTime().orElseThrow().toMillis() / 1000,
                summary.tiles(),
                Report.Welfare.of(summary),
                new Report.Revenue(summary.revenue(), summary.expectedRevenue()),
                new Report.Participation(
                        summary.sites(),
                        summary.bidders(),
                        summary.winners(),
                        summary.incumbents(),
                        summary.setAside(),
                        tally.brokers().size(),
                        winningBrokers),
                tally.prices(),
                Report.Concentration.of(tally.brokers()),
                tally.use());
    }

    Tally tally(Caller regulator, Round round) {
        return documents.find(round.requirePublished().id(), TALLY).orElseGet(() -> tallyAndStore(regulator, round));
    }

    private Tally tallyAndStore(Caller regulator, Round round) {
        Map<UUID, Integer> bidders = new HashMap<>();
        database.sql(
                        "select broker_id, count(*) from chances join sites on sites.id = site_id where round_id = ? group by broker_id")
                .param(round.id())
                .query(row -> {
                    bidders.put(JdbcValues.uuid(row, "broker_id"), row.getInt("count"));
                });
        Tally tally = Tally.of(
                scenes.of(round),
                awards.all(regulator, Awards.Filter.ofRound(round.id())).toList(),
                bidders);
        try {
            documents.store(round.id(), TALLY, tally);
            return tally;
        } catch (DuplicateKeyException anotherRequestWasFirst) {
            return documents.require(round.id(), TALLY);
        }
    }
}
