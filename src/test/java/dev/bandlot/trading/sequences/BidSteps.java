package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.trading.bidding.PlacedBids;
import dev.bandlot.verification.Receipt;
import java.util.List;
import java.util.Objects;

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
        return bid(sale, holding, RandomBids.of(holding.id, sale.terms, stage.random));
    }

    /** Two sites that meet, of two accounts in one group, each bid for a channel of its own under a cap of one. */
    boolean bidAsGroup(Sale sale) {
        if (!Objects.equals(sale.terms.cap, 1)) {
            return false;
        }
        List<Holding> members = stage.sites.values().stream()
                .filter(holding -> holding.definition != null && sale.terms.sellsTo(holding.definition))
                .filter(holding -> sale.terms.grouped.contains(holding.owner))
                .toList();
        for (Holding one : members) {
            for (Holding other : members) {
                if (!one.owner.equals(other.owner) && mayMeet(one.definition, other.definition)) {
                    return bid(sale, one, RandomBids.aboveReserves(one.id, 1, sale.terms))
                            && bid(sale, other, RandomBids.aboveReserves(other.id, 2, sale.terms));
                }
            }
        }
        return false;
    }

    /** The test knows a site's contours only once it is sold. */
    private boolean mayMeet(Site one, Site other) {
        return stage.air == Air.CONTOURS || stage.air.meet(one, other);
    }

    private boolean bid(Sale sale, Holding holding, Bid bid) {
        Answer answer = holding.owner.put(sale.path + "/bids/" + holding.id, bid);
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
            Bid bid = RandomBids.of(holding.id, stage.terms, stage.random);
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
        assertThat(bid == null || stage.terms.takes(bid))
                .as("the market takes " + bid)
                .isTrue();
        holding.standing = bid;
        holding.scheduledOnly = scheduledOnly;
        stage.open.forEach(sale -> sale.followStanding(holding));
    }

    boolean bidForMany() {
        return !stage.open.isEmpty() && bidForMany(stage.pick(stage.open), stage.pick(stage.brokers));
    }

    /** So that the accounts of a group meet in one round. */
    boolean bidForAll() {
        if (stage.open.isEmpty()) {
            return false;
        }
        Sale sale = stage.pick(stage.open);
        return stage.sites.values().stream()
                        .filter(holding -> bid(sale, holding))
                        .count()
                > 0;
    }

    private boolean bidForMany(Sale sale, Client broker) {
        List<Bid> bids = stage.sitesOf(broker).stream()
                .filter(holding -> holding.definition != null && stage.random.nextInt(5) > 0)
                .map(holding -> RandomBids.of(holding.id, sale.terms, stage.random))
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
