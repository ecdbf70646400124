package dev.bandlot.reporting.map;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.SiteMap;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.trading.round.RoundChannels;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The public side of a market or a round. */
public final class MarketGeometry {
    private final Rules rules;
    private final Map<String, Site> sites = new LinkedHashMap<>();
    private final Map<String, UUID> brokers;
    private final Map<String, Incumbent> incumbents;
    private final boolean frozen;
    private @Nullable SiteMap conflicts;

    MarketGeometry(
            Rules rules, List<Site> sites, Map<String, UUID> brokers, List<Incumbent> incumbents, boolean frozen) {
        this.rules = rules;
        this.frozen = frozen;
        sites.forEach(site -> this.sites.put(site.id(), site));
        this.brokers = brokers;
        Set<Integer> channels = Set.copyOf(rules.channels());
        this.incumbents = incumbents.stream()
                .filter(holder -> this.sites.containsKey(holder.site()))
                .map(holder -> RoundChannels.narrowed(holder, channels))
                .collect(Collectors.toMap(Incumbent::site, holder -> holder));
    }

    public Rules rules() {
        return rules;
    }

    public List<Incumbent> incumbents() {
        return List.copyOf(incumbents.values());
    }

    public Site require(String id) {
        Site site = sites.get(id);
        if (site == null) {
            throw new NotFoundException("There is no approved site '" + id + "' here.");
        }
        return site;
    }

    /** Whether it is a published round's, whose sites already carry what the zones barred them from. */
    boolean isFrozen() {
        return frozen;
    }

    public List<Site> sites() {
        return List.copyOf(sites.values());
    }

    public UUID brokerOf(String site) {
        return Objects.requireNonNull(brokers.get(site));
    }

    @Nullable
    Incumbent leaseOf(String site) {
        return incumbents.get(site);
    }

    /** Built at the first call, since drawing the sites does not need it. */
    synchronized SiteMap conflicts() {
        if (conflicts == null) {
            conflicts = SiteMap.of(rules, sites(), incumbents());
        }
        return conflicts;
    }
}
