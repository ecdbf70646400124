package dev.bandlot.trading.award;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.SiteGuard;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Rounds;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Awards that still bind later rounds. Rounds whose lease periods overlap are cleared in the order in which they
 * closed, and a site stays as it is while it holds a lease or may be about to win one.
 */
@Service
public class Leases implements SiteGuard {

    private final JdbcClient database;
    private final Rounds rounds;
    private final Sites sites;
    private final AuditLog audit;

    Leases(JdbcClient database, Rounds rounds, Sites sites, AuditLog audit) {
        this.database = database;
        this.rounds = rounds;
        this.sites = sites;
        this.audit = audit;
    }

    /** An earlier round that may yet award leases which this closed one has to respect. */
    public Optional<UUID> undecidedBefore(UUID round) {
        return database.sql("""
                        select earlier.id from rounds this join rounds earlier using (market_id)
                        where this.id = ? and earlier.state in ('CLEARING', 'FAILED') and earlier.closed_at < this.closed_at
                          and earlier.lease_ends_at > statement_timestamp()
                          and tstzrange(earlier.lease_starts_at, earlier.lease_ends_at) && tstzrange(this.lease_starts_at, this.lease_ends_at)
                        order by earlier.closed_at limit 1""").param(round).query(UUID.class).optional();
    }

    /** The holders of leases that overlap the round's period. A round without one overlaps every live lease. */
    public List<Incumbent> incumbentsOf(UUID round) {
        return merged(database.sql("""
                        select name, channels, powers_dbm
                        from rounds this join live_leases held using (market_id) join sites on sites.id = site_id
                        where this.id = ? and held.closed_at < coalesce(this.closed_at, 'infinity')
                          and tstzrange(held.lease_starts_at, held.lease_ends_at) && tstzrange(this.lease_starts_at, this.lease_ends_at)""").param(round));
    }

    /** The holders of all leases that have not ended. */
    public List<Incumbent> holdersIn(UUID market) {
        return merged(database.sql(
                        "select name, channels, powers_dbm from live_leases held join sites on sites.id = site_id where held.market_id = ?")
                .param(market));
    }

    @Transactional
    void giveBack(Caller broker, UUID round, String name) {
        RegisteredSite site = sites.require(rounds.marketOf(round), name).requireOwner(broker);
        int returned = database.sql("""
                        update awards set returned_at = clock_timestamp()
                        where returned_at is null and id = (select id from live_leases where round_id = ? and site_id = ?)""").params(round, site.key()).update();
        if (returned == 0) {
            throw new NotFoundException(
                    "Site '" + name + "' holds no lease from this round, or it has ended or been given back.");
        }
        audit.record(broker, "lease-returned", round, AuditLog.describeSites(List.of(name)));
    }

    @Override
    public void onMove(RegisteredSite site) {
        requireFree(site, "changed, but for its channel limits,");
    }

    @Override
    public void onRetirement(RegisteredSite site) {
        requireFree(site, "retired");
    }

    private void requireFree(RegisteredSite site, String action) {
        database.sql("""
                        select round_id from live_leases where market_id = :market and site_id = :site
                        union all
                        select id from rounds join bids on round_id = id and site_id = :site
                        where market_id = :market and state in ('CLEARING', 'FAILED') and lease_ends_at > statement_timestamp()
                        limit 1""")
                .param("market", site.marketId())
                .param("site", site.key())
                .query(UUID.class)
                .optional()
                .ifPresent(round -> {
                    throw new ConflictException(
                            "Site '" + site.name() + "' holds, or may be about to win, a lease from round " + round
                                    + ". It cannot be " + action + " until that ends or is given back.");
                });
    }

    private static List<Incumbent> merged(JdbcClient.StatementSpec leases) {
        Map<String, Incumbent> bySite = new TreeMap<>();
        leases.query((row, index) -> new Incumbent(row.getString("name"), Awards.channels(row), Awards.powers(row)))
                .list()
                .forEach(lease -> bySite.merge(lease.site(), lease, Leases::union));
        return List.copyOf(bySite.values());
    }

    /** Of two powers on one channel the lower is kept, as it needs the more protection. */
    private static Incumbent union(Incumbent first, Incumbent second) {
        Map<Integer, Double> powers = new TreeMap<>();
        for (Incumbent lease : List.of(first, second)) {
            for (int i = 0; i < lease.channels().size(); i++) {
                powers.merge(
                        lease.channels().get(i),
                        lease.powersDbm() == null ? 0.0 : lease.powersDbm().get(i),
                        Math::min);
            }
        }
        return new Incumbent(
                first.site(),
                List.copyOf(powers.keySet()),
                first.powersDbm() == null ? null : List.copyOf(powers.values()));
    }
}
