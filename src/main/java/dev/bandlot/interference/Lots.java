package dev.bandlot.interference;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.FieldChecks;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
            @Nullable Long reservePerChannel) {

        /** Checks its id, its name and its reserve, and that its area is a valid Polygon or MultiPolygon. */
        public void check(Problems problems) {
            FieldChecks.checkId(id, problems.at("id"));
            if (name != null) {
                FieldChecks.checkText(name, Limits.SITE_ID_LENGTH, problems.at("name"));
            }
            if (area != null) {
                Region.check(area, problems.at("area"));
            }
            problems.requireBetween("reservePerChannel", reservePerChannel, 0, (double) Limits.MONEY);
        }
    }

    /** The lots models in a model, which is one itself or a combination. */
    static Stream<Lots> within(Model model) {
        if (model instanceof CombinedModel combined) {
            return combined.parts().stream().flatMap(Lots::within);
        }
        return model instanceof Lots own ? Stream.of(own) : Stream.empty();
    }

    /** A site is on one lot with one reserve, so the parts of a combined model must agree on them. */
    static void requireAlike(CombinedModel model, Problems problems) {
        if (within(model).distinct().count() > 1) {
            problems.add("every part that is a lots model must list the same lots, in the same order");
        }
    }

    @Override
    public void checkParameters(Set<Integer> channels, Problems problems) {
        long positions = lots.stream()
                .map(Lot::area)
                .filter(Objects::nonNull)
                .mapToLong(Area::positionCount)
                .sum();
        if (lots.size() > Limits.LOTS) {
            problems.add("lots", "holds " + lots.size() + " lots; the limit is " + Limits.LOTS);
        } else if (positions > Limits.LOT_AREA_POSITIONS) {
            problems.add(
                    "lots",
                    "the areas hold " + positions + " positions in all; the limit is " + Limits.LOT_AREA_POSITIONS
                            + ". Simplify their outlines");
        } else {
            Set<String> ids = new HashSet<>();
            for (int i = 0; i < lots.size(); i++) {
                Problems here = problems.at("lots").at(i);
                lots.get(i).check(here);
                if (!ids.add(lots.get(i).id())) {
                    here.add("id", "'" + lots.get(i).id() + "' is used twice");
                }
            }
        }
    }

    @Override
    public void checkSite(Site site, Problems problems) {
        ModelChecks.require(site.lot(), "lot", site, this, problems);
    }

    /** For a change of the lots under sites that are valid already. A new site is checked against {@link #lotIds}. */
    @Override
    public void checkReferences(Map<String, Site> sites, Problems problems) {
        Set<String> ids = ids();
        sites.values().stream()
                .filter(site -> !ids.contains(site.lot()))
                .sorted(Comparator.comparing(Site::id))
                .forEach(site -> problems.add(
                        "lots", "site '" + site.id() + "' is on lot '" + site.lot() + "', which is not listed"));
    }

    @Override
    public Lots among(List<Site> sites) {
        Set<String> used =
                sites.stream().map(Site::lot).filter(Objects::nonNull).collect(Collectors.toSet());
        return new Lots(lots.stream().filter(lot -> used.contains(lot.id())).toList());
    }

    @Override
    public boolean takesPositions() {
        return false;
    }

    @Override
    public Optional<Set<String>> lotIds() {
        return Optional.of(ids());
    }

    @Override
    public Map<String, Area> areasByLot() {
        return byLot(Lot::area);
    }

    @Override
    public Map<String, Long> reservesByLot() {
        return byLot(Lot::reservePerChannel);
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

    private Set<String> ids() {
        return lots.stream().map(Lot::id).collect(Collectors.toSet());
    }

    private <T> Map<String, T> byLot(Function<Lot, @Nullable T> field) {
        Map<String, T> values = new HashMap<>();
        for (Lot lot : lots) {
            T value = field.apply(lot);
            if (value != null) {
                values.put(lot.id(), value);
            }
        }
        return values;
    }
}
