package dev.bandlot.trading.bidding;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.SiteGuard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Refuses to move or retire a site that holds a lease or may be about to win one, and to part sites whose leases share
 * channels as one network. It runs before {@link BidGuard}, which holds back the broker's bids while it checks, so that a
 * refusal here delays none.
 */
@Component
@Order(0)
class LeaseGuard implements SiteGuard {

    private static final int MOST_NAMED = 5;

    private final LeaseClaims claims;
    private final LeaseContours contours;

    LeaseGuard(LeaseClaims claims, LeaseContours contours) {
        this.contours = contours;
        this.claims = claims;
    }

    @Override
    public void checkMoves(UUID market, List<RegisteredSite> sites) {
        requireFree(
                market,
                sites,
                "changed, but for its channel limits and its network,",
                " To vary a site under lease, POST its new definition to the site's /variations.");
    }

    @Override
    public void checkRetirement(UUID market, List<RegisteredSite> sites) {
        requireFree(market, sites, "retired", "");
    }

    @Override
    public void checkNetworks(Market market, List<RegisteredSite> before, List<Site> after) {
        Map<String, String> networks = new HashMap<>();
        before.stream()
                .map(RegisteredSite::inForce)
                .filter(site -> site != null && site.network() != null)
                .forEach(site -> networks.put(site.id(), site.network()));
        Set<String> parted = after.stream()
                .filter(site -> !Objects.equals(networks.get(site.id()), site.network()))
                .flatMap(site -> Stream.ofNullable(networks.get(site.id())))
                .collect(Collectors.toSet());
        List<LeaseClaim> affected = claims.of(
                market.id(),
                RegisteredSite.keysOf(before.stream()
                        .filter(site -> parted.contains(networks.get(site.name())))
                        .toList()));
        if (affected.isEmpty()) {
            return;
        }
        SoldContours sold = contours.of(market.id(), claim -> true);
        List<String> pairs = LeaseClashes.among(
                        market.rules(), after.stream().map(sold::applyTo).toList(), affected)
                .filter(clash -> Objects.equals(networks.get(clash.site()), networks.get(clash.otherSite())))
                .map(clash -> "'" + clash.site() + "' and '" + clash.otherSite() + "'")
                .limit(MOST_NAMED + 1)
                .toList();
        if (!pairs.isEmpty()) {
            String named = String.join("; ", pairs.subList(0, Math.min(pairs.size(), MOST_NAMED)))
                    + (pairs.size() > MOST_NAMED ? "; and more" : "");
            throw new ConflictException(
                    "These sites hold, or may be about to win, leases that would conflict outside one network: " + named
                            + ". Change their network in one request, or once one of the leases has ended or is given back.",
                    ErrorCode.of("leases-need-network").with("sites", named));
        }
    }

    private void requireFree(UUID market, List<RegisteredSite> sites, String action, String remedy) {
        claims.of(market, RegisteredSite.keysOf(sites)).stream().findFirst().ifPresent(claim -> {
            ErrorCode code = ErrorCode.of(claim.isLease() ? "site-holds-lease" : "site-may-win-lease")
                    .with("site", claim.site());
            UUID round = claim.round();
            throw new ConflictException(
                    "Site '" + claim.site() + "' holds"
                            + (round == null
                                    ? " an imported lease"
                                    : ", or may be about to win, a lease from round " + round)
                            + ". It cannot be " + action + " until that ends or is given back." + remedy,
                    round == null ? code : code.with("round", round));
        });
    }
}
