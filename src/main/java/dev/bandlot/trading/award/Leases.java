package dev.bandlot.trading.award;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Rounds;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Awards that still bind later rounds. */
@Service
public class Leases {

    private final Awards awards;
    private final Rounds rounds;
    private final Sites sites;
    private final AuditLog audit;

    Leases(Awards awards, Rounds rounds, Sites sites, AuditLog audit) {
        this.awards = awards;
        this.rounds = rounds;
        this.sites = sites;
        this.audit = audit;
    }

    /** The holders of leases that overlap the round's period. A round without one overlaps every live lease. */
    public List<Incumbent> incumbentsOf(UUID round) {
        return merged(awards.leasesOverlapping(round));
    }

    /** The holders of all leases that have not ended. */
    public List<Incumbent> holdersIn(UUID market) {
        return merged(awards.leasesIn(market));
    }

    @Transactional
    void giveBack(Caller broker, UUID round, String name) {
        RegisteredSite site = sites.require(rounds.marketOf(round), name).requireOwner(broker);
        if (!awards.markReturned(round, site.key())) {
            throw new NotFoundException(
                    "Site '" + name + "' holds no lease from this round, or it has ended or been given back.");
        }
        audit.record(broker, "lease-returned", round, AuditLog.describeSites(List.of(name)));
    }

    private static List<Incumbent> merged(List<Incumbent> leases) {
        Map<String, Incumbent> bySite = new TreeMap<>();
        leases.forEach(lease -> bySite.merge(lease.site(), lease, Leases::union));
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
