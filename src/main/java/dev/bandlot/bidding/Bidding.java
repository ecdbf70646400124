package dev.bandlot.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.audit.AuditLog;
import dev.bandlot.market.RegisteredSite;
import dev.bandlot.market.Sites;
import dev.bandlot.round.Round;
import dev.bandlot.round.RoundGate;
import dev.bandlot.round.RoundState;
import dev.bandlot.round.Rounds;
import dev.bandlot.vault.Vault;
import dev.bandlot.verification.Closing;
import dev.bandlot.verification.Receipt;
import dev.bandlot.web.Caller;
import dev.bandlot.web.Names;
import dev.bandlot.web.Refusal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Places, shows and withdraws bids. Placing takes two queries and no transaction of ours, as it is the hot path. */
@Service
public class Bidding {

    /** @param holder whether it holds a lease that overlaps the round's period */
    private record Bidder(RegisteredSite site, boolean holder) {}

    private static final String BIDDERS = """
            select sites.*, exists (
                select from live_leases held
                where held.market_id = rounds.market_id and held.site_id = sites.id
                  and tstzrange(held.lease_starts_at, held.lease_ends_at) && tstzrange(rounds.lease_starts_at, rounds.lease_ends_at)
            ) as holder
            from rounds join sites on sites.market_id = rounds.market_id and retired_at is null
            where rounds.id = ? and\s""";

    private final JdbcClient database;
    private final Rounds rounds;
    private final RoundGate gate;
    private final Sites sites;
    private final Bids bids;
    private final BidChecks checks;
    private final Vault vault;
    private final AuditLog audit;

    Bidding(
            JdbcClient database,
            Rounds rounds,
            RoundGate gate,
            Sites sites,
            Bids bids,
            BidChecks checks,
            Vault vault,
            AuditLog audit) {
        this.database = database;
        this.rounds = rounds;
        this.gate = gate;
        this.sites = sites;
        this.bids = bids;
        this.checks = checks;
        this.vault = vault;
        this.audit = audit;
    }

    /** All or nothing. Faults are named by their place in the list. A dry run stores nothing and gives no receipts. */
    public PlacedBids placeAll(Caller broker, UUID round, List<Bid> placed, boolean dryRun) {
        if (dryRun || placed.isEmpty()) {
            Round current = rounds.require(round);
            if (current.state() != RoundState.OPEN) {
                throw takesNoBids(current);
            }
            admit(broker, round, placed, BidChecks.Places.ARRAY);
            return new PlacedBids(placed.size(), List.of());
        }
        return new PlacedBids(placed.size(), place(broker, round, placed, BidChecks.Places.ARRAY));
    }

    Receipt placeOne(Caller broker, UUID round, Bid bid) {
        return place(broker, round, List.of(bid), BidChecks.Places.BODY).get(0);
    }

    /** The broker's own bid. A rival gets the same refusal whether or not there is one. */
    public StoredBid requireOwn(Caller broker, UUID round, String site) {
        UUID market = rounds.marketOf(round);
        StoredBid stored = bids.findOwn(broker, round, market, site).orElseThrow(() -> {
            sites.require(market, site).requireOwner(broker);
            return noBid(site);
        });
        requireReadable(broker, stored.writtenAt());
        return stored;
    }

    Receipt receiptOf(StoredBid stored) {
        return Receipt.sign(stored.salted(), stored.hash(), stored.acceptedAt(), vault.signer());
    }

    @Transactional
    void withdraw(Caller broker, UUID round, String name) {
        RegisteredSite site = sites.require(rounds.marketOf(round), name).requireOwner(broker);
        if (gate.enter(round).isEmpty()) {
            throw takesNoBids(rounds.require(round));
        }
        if (!bids.delete(round, site.key())) {
            throw noBid(name);
        }
        audit.record(broker, "bid-withdrawn", round, AuditLog.describeSites(List.of(name)));
    }

    static void requireReadable(Caller broker, Instant writtenAt) {
        if (writtenAt.isBefore(broker.readsBidsFrom())) {
            throw Refusal.forbidden(
                    "This bid is older than your reissued key, so the key can replace or withdraw it, but not read it.");
        }
    }

    private List<Receipt> place(Caller broker, UUID round, List<Bid> placed, BidChecks.Places places) {
        while (true) {
            Map<String, RegisteredSite> bidders = admit(broker, round, placed, places);
            List<Bids.Sealed> sealed = placed.stream()
                    .map(bid -> bids.seal(round, Objects.requireNonNull(bidders.get(bid.site())), bid))
                    .toList();
            Bids.Answer answer = bids.store(broker, round, sealed);
            Instant acceptedAt = answer.acceptedAt();
            if (acceptedAt == null) {
                throw takesNoBids(rounds.require(round));
            }
            if (!answer.siteChanged()) {
                return sealed.stream()
                        .map(bid -> Receipt.sign(bid.salted(), bid.hash(), acceptedAt, vault.signer()))
                        .toList();
            }
        }
    }

    private Map<String, RegisteredSite> admit(Caller broker, UUID round, List<Bid> placed, BidChecks.Places places) {
        List<Bidder> found = bidders(
                round, placed.stream().map(Bid::site).filter(Names::isValid).toArray(String[]::new));
        UUID market =
                found.isEmpty() ? rounds.marketOf(round) : found.get(0).site().marketId();
        if (found.isEmpty() && places == BidChecks.Places.BODY) {
            throw RegisteredSite.unknown(placed.get(0).site());
        }
        Map<String, RegisteredSite> byName = new HashMap<>();
        found.forEach(bidder -> byName.put(bidder.site().name(), bidder.site()));
        checks.require(broker, market, placed, byName, places);
        Set<String> holders = found.stream()
                .filter(Bidder::holder)
                .map(bidder -> bidder.site().name())
                .collect(Collectors.toSet());
        if (!holders.isEmpty()) {
            refuseHolders(rounds.require(round), placed, holders, places);
        }
        return byName;
    }

    private List<Bidder> bidders(UUID round, String[] names) {
        JdbcClient.StatementSpec query = names.length == 1
                ? database.sql(BIDDERS + "name = ?").params(round, names[0])
                : database.sql(BIDDERS + "name = any(?)").param(round).param(names);
        return query.query((row, index) -> new Bidder(RegisteredSite.read(row, index), row.getBoolean("holder")))
                .list();
    }

    private static void refuseHolders(Round round, List<Bid> placed, Set<String> holders, BidChecks.Places places) {
        if (round.state() != RoundState.OPEN) {
            throw takesNoBids(round);
        }
        Refusal.unless(HttpStatus.CONFLICT, problems -> {
            for (int i = 0; i < placed.size(); i++) {
                if (holders.contains(placed.get(i).site())) {
                    places.at(problems, i)
                            .add(
                                    "site",
                                    "'" + placed.get(i).site()
                                            + "' holds a lease that overlaps this round's, so it is an"
                                            + " incumbent here; give the lease back to bid");
                }
            }
        });
    }

    private static Refusal takesNoBids(Round round) {
        return Refusal.conflict(
                switch (round.state()) {
                    case SCHEDULED ->
                        "The round is not open yet; it opens at "
                                + round.times().opensAt() + ".";
                    case CANCELLED -> "The round was cancelled.";
                    default ->
                        "Too late: the round closed at "
                                + round.closing()
                                        .map(Closing::closedAt)
                                        .orElse(round.times().closesAt()) + ".";
                });
    }

    private static Refusal noBid(String site) {
        return Refusal.notFound("Site '" + site + "' has no bid in this round.");
    }
}
