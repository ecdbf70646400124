package dev.bandlot.reporting.statement;

import dev.bandlot.auction.Limits;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.trading.award.LeaseHistory;
import dev.bandlot.trading.award.SiteLotteries;
import dev.bandlot.trading.bidding.Bidding;
import dev.bandlot.trading.bidding.StoredBid;
import dev.bandlot.trading.retention.BidsExpired;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.Rounds;
import java.util.List;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/** How a published round went for one broker. */
@Service
class Statements {

    /** Each broker's statement, as stored when retention deletes the chances that it is made from. */
    record Kept(List<Entry> statements) {
        record Entry(UUID broker, StatementView statement) {}
    }

    private static final RoundDocuments.DocumentKind<Kept> KEPT =
            new RoundDocuments.DocumentKind<>("statements", Kept.class);

    private final RoundDocuments documents;
    private final Rounds rounds;
    private final Bidding bidding;
    private final SiteLotteries lotteries;
    private final LeaseHistory leaseHistory;

    Statements(
            Rounds rounds,
            Bidding bidding,
            SiteLotteries lotteries,
            RoundDocuments documents,
            LeaseHistory leaseHistory) {
        this.documents = documents;
        this.rounds = rounds;
        this.bidding = bidding;
        this.lotteries = lotteries;
        this.leaseHistory = leaseHistory;
    }

    StatementView of(Caller broker, Round round) {
        StatementView current = fromChances(broker, round);
        // Asked second, since the statements are stored before the chances are deleted.
        return documents.find(round.id(), KEPT).stream()
                .flatMap(kept -> kept.statements().stream())
                .filter(entry -> entry.broker().equals(broker.accountId()))
                .map(Kept.Entry::statement)
                .findAny()
                .orElse(current)
                .withLostChannels(leaseHistory.channelsLostBy(broker.accountId(), round.id()));
    }

    @EventListener
    void keep(BidsExpired expired) {
        Round round = expired.round();
        documents.storeIfAbsent(
                round.id(),
                KEPT,
                new Kept(lotteries.countByBroker(round.id()).keySet().stream()
                        .map(broker ->
                                new Kept.Entry(broker, fromChances(new Caller(broker, Role.BROKER, false), round)))
                        .toList()));
    }

    private StatementView fromChances(Caller broker, Round round) {
        return StatementView.of(
                round,
                lotteries.find(broker, round.id(), 0, Limits.SITES).stream()
                        .map(row -> ChanceView.of(row.chance()))
                        .toList());
    }

    ChanceView chanceOf(Caller broker, UUID round, String site) {
        rounds.require(round).requirePublished();
        StoredBid bid = bidding.requireOwn(broker, round, site);
        if (bid.drop() != null) {
            throw new NotFoundException("This bid " + bid.drop().inWords());
        }
        long key = bid.siteKey();
        return rounds.unlessBidsDeleted(round, lotteries.find(broker, round, key - 1, 1)).stream()
                .filter(row -> row.siteKey() == key)
                .map(row -> ChanceView.of(row.chance()))
                .findFirst()
                .orElseThrow(() -> new NotFoundException(
                        "This bid was set aside, since its site had come to hold an overlapping lease."));
    }
}
