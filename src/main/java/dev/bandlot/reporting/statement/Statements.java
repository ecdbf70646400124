package dev.bandlot.reporting.statement;

import dev.bandlot.auction.Limits;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.trading.award.SiteLotteries;
import dev.bandlot.trading.bidding.Bidding;
import dev.bandlot.trading.bidding.StoredBid;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.Rounds;
import java.util.UUID;
import org.springframework.stereotype.Service;

/** How a published round went for one broker. */
@Service
class Statements {

    private final Rounds rounds;
    private final Bidding bidding;
    private final SiteLotteries chances;

    Statements(Rounds rounds, Bidding bidding, SiteLotteries chances) {
        this.rounds = rounds;
        this.bidding = bidding;
        this.chances = chances;
    }

    StatementView of(Caller broker, Round round) {
        return StatementView.of(
                round,
                chances.find(broker, round.id(), 0, Limits.SITES).stream()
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
        return chances.find(broker, round, key - 1, 1).stream()
                .filter(row -> row.siteKey() == key)
                .map(row -> ChanceView.of(row.chance()))
                .findFirst()
                .orElseThrow(() -> new NotFoundException(
                        "This bid was set aside, since its site had come to hold an overlapping lease."));
    }
}
