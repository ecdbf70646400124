package dev.bandlot.interference;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The model in which the regulator defines areas, and sites conflict if and only if they are on the same one. Its ρ is 1. */
public record Lots(List<Lot> lots) implements PairwiseModel {
    /**
     * One area that is for sale.
     *
     * @param area for maps, zones and reserves; it decides no conflict
     * @param reservePerChannel in place of the market's
     */
    public record Lot(
            String id,
            @Nullable String name,
            @Nullable Area area,
            @Nullable Long reservePerChannel) {}

    @Override
    public void checkParameters(Set<Integer> channels, Problems problems) {
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < lots.size(); i++) {
            Lot lot = lots.get(i);
            Problems here = problems.at("lots").at(i);
            if (!ids.add(lot.id())) {
                here.add("id", "'" + lot.id() + "' is used twice");
            }
            here.requireBetween("reservePerChannel", lot.reservePerChannel(), 0, (double) Limits.MONEY);
        }
    }

    @Override
    public void checkSite(Site site, Problems problems) {
        ModelChecks.require(site.lot(), "lot", site, this, problems);
    }

    @Override
    public void checkReferences(Map<String, Site> sites, Problems problems) {
        Set<String> ids = lots.stream().map(Lot::id).collect(Collectors.toSet());
        sites.values().stream()
                .filter(site -> !ids.contains(site.lot()))
                .sorted(Comparator.comparing(Site::id))
                .forEach(site -> problems.add(
                        "lots", "site '" + site.id() + "' is on lot '" + site.lot() + "', which is not listed"));
    }

    @Override
    public Map<String, Long> reservesByLot() {
        Map<String, Long> reserves = new HashMap<>();
        for (Lot lot : lots) {
            if (lot.reservePerChannel() != null) {
                reserves.put(lot.id(), lot.reservePerChannel());
            }
        }
        return reserves;
    }

    @Override
    public void forEachConflict(Layout layout, SitePairs pairs) {
        Map<String, List<Integer>> byLot = new HashMap<>();
        for (int site : layout.activeSites()) {
            List<Integer> earlier = byLot.computeIfAbsent(
                    Objects.requireNonNull(layout.site(site).lot()), unused -> new ArrayList<>());
            earlier.forEach(other -> pairs.accept(other, site));
            earlier.add(site);
        }
    }
}
