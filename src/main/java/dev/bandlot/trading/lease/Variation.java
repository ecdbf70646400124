package dev.bandlot.trading.lease;

import dev.bandlot.auction.Site;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.SiteProposal;
import dev.bandlot.trading.market.SiteSize;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * One site's variation, with its leases.
 *
 * @param before the leases as they are
 */
record Variation(SiteProposal change, List<Lease> before) {

    String name() {
        return change.site().name();
    }

    Site definition() {
        return Objects.requireNonNull(change.site().definition());
    }

    RegisteredSite siteAfter() {
        return change.site().withDefinition(change.next());
    }

    /** Under power control the leases have the powers, and take a new one that the site names on all their channels. */
    List<Lease> after() {
        Double power = change.next().powerDbm();
        return power == null || power.equals(definition().powerDbm())
                ? before
                : before.stream()
                        .map(lease -> lease.powersDbm() == null ? lease : lease.atPowerDbm(power))
                        .toList();
    }

    /** Under power control, a lease counts with the least of its powers, so that raising any is growth. */
    static SiteSize sizeUnder(Lease lease, SiteSize ofSite) {
        return lease.powersDbm() == null ? ofSite : ofSite.withPowerDbm(Collections.min(lease.powersDbm()));
    }
}
