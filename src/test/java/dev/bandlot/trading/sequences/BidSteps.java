package dev.bandlot.trading.sequences;

import dev.bandlot.auction.Bid;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.trading.bidding.PlacedBids;
import dev.bandlot.verification.Receipt;
import java.util.List;

/** Placing and withdrawing bids, standing ones too. */
final class BidSteps {

    private final Stage stage;

    BidSteps(Stage stage) {
        this.stage = stage;
    }

    boolean bid() {
        return !stage.open.isEmpty()
                && stage.withSite(
                        holding -> holding.definition != null || stage.random.nextInt(10) == 0,
                        holding -> bid(stage.pick(stage.open), holding));
    }

    boolean bid(Sale sale, Holding holding) {
        Answer answer = holding.owner.put(sale.path + "/bids/" + holding.id, RandomBids.of(holding.id, stage.random));
        return stage.done(holding.owner, answer, () -> sale.accept(holding, answer.as(Receipt.class)));
    }

    boolean withdraw(boolean all) {
        return !stage.open.isEmpty()
                && stage.withSite(holding -> {
                    Sale sale = stage.pick(stage.open);
                    Answer answer = holding.owner.delete(sale.path + "/bids" + (all ? "" : "/" + holding.id));
                    return stage.done(
                            holding.owner,
                            answer,
                            () -> (all ? stage.sitesOf(holding.owner) : List.of(holding)).forEach(sale::withdraw));
                });
    }

    boolean stand() {
        return stage.withSite(holding -> {
            Bid bid = RandomBids.of(holding.id, stage.random);
            boolean scheduledOnly = stage.random.nextInt(6) == 0;
            Answer answer = holding.owner.put(
                    stage.market.path() + "/standing-bids/" + holding.id + "?scheduledOnly=" + scheduledOnly, bid);
            return stage.done(holding.owner, answer, () -> noteStanding(holding, bid, scheduledOnly));
        });
    }

    boolean standDown() {
        return stage.withSite(
                holding -> holding.standing != null,
                holding -> stage.done(
                        holding.owner,
                        holding.owner.delete(stage.market.path() + "/standing-bids/" + holding.id),
                        () -> noteStanding(holding, null, false)));
    }

    private void noteStanding(Holding holding, Bid bid, boolean scheduledOnly) {
        holding.standing = bid;
        holding.scheduledOnly = scheduledOnly;
        stage.open.forEach(sale -> sale.followStanding(holding));
    }

    boolean bidForMany() {
        if (stage.open.isEmpty()) {
            return false;
        }
        Sale sale = stage.pick(stage.open);
        Client broker = stage.pick(stage.brokers);
        List<Bid> bids = stage.sitesOf(broker).stream()
                .filter(holding -> holding.definition != null && stage.random.nextInt(5) > 0)
                .map(holding -> RandomBids.of(holding.id, stage.random))
                .toList();
        if (bids.isEmpty()) {
            return false;
        }
        Answer answer = broker.post(sale.path + "/bids", bids);
        return stage.done(
                broker,
                answer,
                () -> answer.as(PlacedBids.class)
                        .receipts()
                        .forEach(receipt -> sale.accept(stage.sites.get(receipt.site()), receipt)));
    }
}
