package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Leases that are given back, lose channels or change hands. */
final class LeaseSteps {

    /** @param changes those that the lease had behind it */
    private record Offer(String path, Tenancy lease, int changes, Client seller, Client buyer) {}

    private final Stage stage;
    private final RoundSteps rounds;
    private final MoneySteps money;
    private final List<Offer> offered = new ArrayList<>();
    private final List<Offer> accepted = new ArrayList<>();

    LeaseSteps(Stage stage, RoundSteps rounds, MoneySteps money) {
        this.stage = stage;
        this.rounds = rounds;
        this.money = money;
    }

    boolean end() {
        return withLease(
                stage.leases.live().stream().filter(lease -> lease.sale != null).toList(), lease -> {
                    Client who = stage.random.nextInt(3) == 0 ? stage.regulator : lease.holding.owner;
                    return stage.done(
                            who,
                            who.delete(lease.sale.path + "/leases/" + lease.holding.id + "?reason=Random"),
                            () -> lease.ended = true);
                });
    }

    /** Most leases have one channel, so those with more come first. */
    boolean takeChannels(boolean byRegulator) {
        List<Tenancy> wide = stage.leases.live().stream()
                .filter(lease -> lease.channels().size() > 1)
                .toList();
        return withLease(wide.isEmpty() ? stage.leases.live() : wide, lease -> {
            List<Integer> lost =
                    stage.random.nextInt(5) == 0 ? lease.channels() : List.of(stage.pick(lease.channels()));
            Client who = byRegulator ? stage.regulator : lease.holding.owner;
            Answer answer = byRegulator
                    ? who.post(lease.path + "/withdraw", "{'channels': " + lost + ", 'reason': 'Random'}")
                    : who.post(lease.path + "/surrender", "{'channels': " + lost + "}");
            return stage.done(who, answer, () -> {
                lease.ended = lost.size() == lease.channels().size();
                lease.powers.keySet().removeAll(lost);
                lease.changes++;
                stage.count("leases that lost some channels", lease.ended ? 0 : 1);
            });
        });
    }

    boolean offer() {
        return offer(stage.leases.live());
    }

    /** Tries to sell a lease that meets another of its network, which chance seldom picks. Returns whether there was one. */
    boolean sellOutOfNetwork() {
        if (inOneNetwork(stage.leases.live(), (one, other) -> true).isEmpty()) {
            return false;
        }
        makeWayForASale();
        List<Tenancy> reliant =
                inOneNetwork(stage.leases.live(), (one, other) -> stage.air.meet(one.site(), other.site()));
        if (offer(reliant) && accept()) {
            approve();
        }
        return !reliant.isEmpty();
    }

    /** Those that share a channel and an hour with a suitable lease of another site in their network. */
    private static List<Tenancy> inOneNetwork(List<Tenancy> leases, BiPredicate<Tenancy, Tenancy> suits) {
        return leases.stream()
                .filter(one -> one.holding.definition.network() != null)
                .filter(one -> leases.stream()
                        .anyMatch(other -> other.holding != one.holding
                                && other.holding.owner.equals(one.holding.owner)
                                && one.holding.definition.network().equals(other.holding.definition.network())
                                && one.fromHour < other.toHour
                                && other.fromHour < one.toHour
                                && !Collections.disjoint(one.channels(), other.channels())
                                && suits.test(one, other)))
                .toList();
    }

    private boolean offer(List<Tenancy> among) {
        return withLease(among, lease -> {
            if (stage.random.nextInt(4) > 0) {
                money.payEverything();
            }
            Client seller = lease.holding.owner;
            Client buyer = stage.pick(
                    stage.brokers.stream().filter(each -> !each.equals(seller)).toList());
            Answer answer = seller.post(lease.path + "/transfers", "{'to': '" + buyer.id() + "'}");
            return done(
                    seller,
                    answer,
                    () -> offered.add(
                            new Offer("/transfers/" + answer.text("id"), lease, lease.changes, seller, buyer)));
        });
    }

    boolean accept() {
        if (offered.isEmpty()) {
            return false;
        }
        Offer offer = offered.remove(offered.size() - 1);
        return done(offer.buyer(), offer.buyer().post(offer.path() + "/accept"), () -> accepted.add(offer));
    }

    /** Once the buyer has declined it or the seller cancelled it, it cannot be approved. */
    boolean backOut() {
        List<Offer> open = accepted.isEmpty() ? offered : accepted;
        if (open.isEmpty()) {
            return false;
        }
        Offer offer = open.remove(0);
        boolean byBuyer = stage.random.nextBoolean();
        Client who = byBuyer ? offer.buyer() : offer.seller();
        return done(
                who,
                who.post(offer.path() + (byBuyer ? "/decline" : "/cancel")),
                () -> stage.regulator.post(offer.path() + "/approve").expect(409));
    }

    /** It races with the rounds that are clearing. */
    boolean approve() {
        if (accepted.isEmpty()) {
            return false;
        }
        Offer offer = accepted.remove(accepted.size() - 1);
        Answer answer = stage.regulator.post(offer.path() + "/approve");
        return done(stage.regulator, answer, () -> handOver(offer, answer.text("newSite")));
    }

    /** All three steps, with nothing in their way that the test could clear. */
    boolean sell() {
        makeWayForASale();
        return offer() && accept() && approve();
    }

    private void makeWayForASale() {
        while ((stage.air == Air.GRAPH || stage.air == Air.WEIGHTED_GRAPH) && !stage.open.isEmpty()) {
            rounds.close();
        }
        rounds.settle();
        money.payEverything();
    }

    private void handOver(Offer offer, String newSite) {
        Tenancy lease = offer.lease();
        assertThat(lease.changes)
                .as("the changes of %s, which were fewer when it was offered", lease)
                .isEqualTo(offer.changes());
        assertThat(stage.sites).doesNotContainKey(newSite);
        Holding seller = lease.holding;
        Holding copy = new Holding(newSite, offer.buyer());
        copy.definition = seller.definition.withId(newSite).withNetwork(null);
        stage.sites.put(newSite, copy);
        lease.holding = copy;
        lease.changes++;

        // Leases that were published since the last look were there before the approval, or do not overlap this one.
        List<Tenancy> leases = stage.leases.refresh();
        LeaseCheck check = new LeaseCheck(stage);
        check.check(leases);
        Map<List<Object>, Set<Integer>> after = check.channelsRound(leases);
        lease.holding = seller;
        check.checkCap(check.channelsRound(leases), after);
        lease.holding = copy;
        stage.count("transfers in " + stage.air, 1);
        stage.count("transfers under a cap", stage.terms.cap == null ? 0 : 1);
    }

    /** Counts the refusals by their codes. */
    private boolean done(Client who, Answer answer, Runnable onSuccess) {
        if (answer.status() == 409) {
            stage.count("transfers refused: " + answer.json().path("code").asString("for another cause"), 1);
        }
        return stage.done(who, answer, onSuccess);
    }

    private boolean withLease(List<Tenancy> among, Predicate<Tenancy> action) {
        return !among.isEmpty() && action.test(stage.pick(among));
    }
}
