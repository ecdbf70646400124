package dev.bandlot.reporting.report;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.reporting.map.MarketGeometry;
import dev.bandlot.reporting.map.MarketGeometryCache;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.award.SiteLotteries;
import dev.bandlot.trading.ledger.Takings;
import dev.bandlot.trading.market.SharedSpectrum;
import dev.bandlot.trading.retention.BidsExpired;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.RoundSeals;
import dev.bandlot.trading.round.RoundSummary;
import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** A round is tallied when it is first asked about, so that reports never delay a publication. */
@Component
class Reports {
    static final RoundDocuments.DocumentKind<AwardTotals> TALLY =
            new RoundDocuments.DocumentKind<>("tally", AwardTotals.class);

    private final RoundDocuments documents;
    private final Awards awards;
    private final SiteLotteries lotteries;
    private final MarketGeometryCache scenes;
    private final RoundSeals seals;
    private final SharedSpectrum shared;
    private final Underpayments underpayments;
    private final Takings takings;

    Reports(
            RoundDocuments documents,
            Awards awards,
            SiteLotteries lotteries,
            MarketGeometryCache scenes,
            RoundSeals seals,
            SharedSpectrum shared,
            Underpayments underpayments,
            Takings takings) {
        this.underpayments = underpayments;
        this.shared = shared;
        this.documents = documents;
        this.awards = awards;
        this.lotteries = lotteries;
        this.scenes = scenes;
        this.seals = seals;
        this.takings = takings;
    }

    Report of(Caller regulator, Round round) {
        AwardTotals tally = tally(regulator, round);
        RoundSummary summary = seals.summaryOf(round).orElseThrow();
        int winningBrokers = (int)
                tally.brokers().stream().filter(broker -> broker.winners() > 0).count();
        List<Report.Underpayment> underpaid = underpayments.of(round, tally.mechanism());
        Warnings warnings = warningsAbout(regulator, round);
        underpaid.forEach(found -> warnings.add(underpayments.describe(found, tally.mechanism())));
        return new Report(
                round.id(),
                round.marketId(),
                round.closing().orElseThrow().closedAt(),
                round.ledgerCurrency().orElse(null),
                tally.mechanism(),
                (double) round.solveTime().orElseThrow().toMillis() / 1000,
                summary.tiles(),
                Boolean.TRUE.equals(summary.exact()),
                summary.gap(),
                summary.fenced(),
                Report.Welfare.of(summary),
                new Report.Revenue(
                        summary.revenue(),
                        summary.expectedRevenue(),
                        takings.of(round.id(), summary.winners()).orElse(null)),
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
                tally.use(),
                underpaid.isEmpty() ? null : underpaid,
                warnings.forAnswer(),
                warnings.detailsForAnswer());
    }

    /** Not kept with the tally, since another market may come later. */
    private Warnings warningsAbout(Caller regulator, Round round) {
        Warnings warnings = new Warnings();
        warnings.addAll(shared.warningsAbout(round.marketId(), () -> {
            MarketGeometry scene = scenes.of(round);
            return awards.all(regulator, Awards.Filter.ofRound(round.id()))
                    .map(award -> new SharedSpectrum.Winner(scene.require(award.site()), award.channels()))
                    .toList();
        }));
        return warnings;
    }

    AwardTotals tally(Caller regulator, Round round) {
        return documents.find(round.requirePublished().id(), TALLY).orElseGet(() -> tallyAndStore(regulator, round));
    }

    /** The tally counts each broker's bidders by their chances, and underpayments are found from the bids. Both are about to be deleted. */
    @EventListener
    void keepTally(BidsExpired expired) {
        underpayments.of(expired.round(), tally(Caller.SERVICE, expired.round()).mechanism());
    }

    private AwardTotals tallyAndStore(Caller regulator, Round round) {
        MarketGeometry scene = scenes.of(round);
        AwardTotals tally = AwardTotals.of(
                scene.rules(),
                scene.incumbents(),
                awards.all(regulator, Awards.Filter.ofRound(round.id())).toList(),
                lotteries.countByBroker(round.id()));
        documents.storeIfAbsent(round.id(), TALLY, tally);
        return documents.require(round.id(), TALLY);
    }
}
