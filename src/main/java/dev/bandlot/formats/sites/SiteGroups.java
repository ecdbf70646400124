package dev.bandlot.formats.sites;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one site of the rows that share a value: of masts a MultiPoint, of polygons a MultiPolygon, and of transmitters their list. */
final class SiteGroups {
    static final String FIELD = "group";

    private SiteGroups() {}

    /** @param rows valid sites, each with its group's value as its id */
    static List<SiteEntry> join(List<SiteEntry> rows, Problems problems) {
        return rows.stream()
                .collect(Collectors.groupingBy(entry -> entry.site().id(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> new SiteEntry(
                        group.get(0).row(),
                        agrees(group, problems)
                                ? joined(group.stream().map(SiteEntry::site).toList())
                                : group.get(0).site()))
                .toList();
    }

    private static boolean agrees(List<SiteEntry> group, Problems problems) {
        Site first = group.get(0).site();
        for (SiteEntry entry : group.subList(1, group.size())) {
            Site site = entry.site();
            String other = group.get(0).row().place();
            String fault = null;
            if (site.transmitters() == null
                    && (site.sender() != null
                            || !(site.area() != null || site.position() instanceof Position.Geographic))) {
                fault =
                        "only masts and polygons on the earth can be joined into one site; for a map's grid, set the option crs";
            } else if (polygons(site).isEmpty() != polygons(first).isEmpty()) {
                fault = "cannot be joined with " + other + ": a site is either points or polygons";
            } else if (!Objects.equals(site.maxChannels(), first.maxChannels())
                    || !Objects.equals(allowed(site), allowed(first))) {
                fault = "must have the same maxChannels and allowedChannels as " + other + ", since they are one site";
            } else if (!Objects.equals(site.network(), first.network()) || !Objects.equals(site.lot(), first.lot())) {
                fault = "must have the same network and lot as " + other + ", since they are one site";
            } else if (!Objects.equals(site.reservePerChannel(), first.reservePerChannel())) {
                fault = "must have the same reserve as " + other + ", since they are one lot";
            } else if (!polygons(site).isEmpty() && range(site) != range(first)) {
                fault = "must have the same range as " + other + ", since a site's polygons are widened alike";
            }
            if (fault != null) {
                entry.row().at(FIELD, problems).add(fault);
                return false;
            }
        }
        return true;
    }

    private static Site joined(List<Site> sites) {
        Site first = sites.get(0);
        if (sites.size() == 1) {
            return first;
        }
        if (first.transmitters() != null) {
            return first.withTransmitters(transmitters(sites));
        }
        if (!polygons(first).isEmpty()) {
            return first.withArea(
                    new Area.MultiPolygon(sites.stream()
                            .flatMap(site -> polygons(site).stream())
                            .distinct()
                            .toList()),
                    null);
        }
        // A mast that is listed for each of its frequencies reaches as far as the furthest.
        Map<Position.Geographic, Double> masts = new LinkedHashMap<>();
        for (Site site : sites) {
            List<Position.Geographic> points = site.area() instanceof Area.MultiPoint several
                    ? several.points()
                    : List.of((Position.Geographic) Objects.requireNonNull(site.position()));
            List<Double> own = site.pointRangesMeters();
            for (int i = 0; i < points.size(); i++) {
                masts.merge(points.get(i), own == null ? range(site) : own.get(i), Math::max);
            }
        }
        List<Double> ranges = List.copyOf(masts.values());
        boolean alike = ranges.stream().distinct().count() == 1;
        Site joined = first.withRangeMeters(alike ? ranges.get(0) : null);
        return masts.size() == 1
                ? joined
                : joined.withArea(new Area.MultiPoint(List.copyOf(masts.keySet())), alike ? null : ranges);
    }

    /** An antenna that is listed again, as for each of its frequencies, counts once. Ids that tell nothing apart are dropped. */
    private static List<Transmitter> transmitters(List<Site> sites) {
        List<Transmitter> all = sites.stream()
                .flatMap(site -> Objects.requireNonNull(site.transmitters()).stream())
                .distinct()
                .toList();
        List<String> ids =
                all.stream().flatMap(each -> Stream.ofNullable(each.id())).toList();
        return Set.copyOf(ids).size() == ids.size()
                ? all
                : all.stream().map(each -> each.withId(null)).toList();
    }

    private static List<Area.Polygon> polygons(Site site) {
        if (site.area() instanceof Area.MultiPolygon several) {
            return several.polygons();
        }
        return site.area() instanceof Area.Polygon polygon ? List.of(polygon) : List.of();
    }

    private static double range(Site site) {
        return Objects.requireNonNullElse(site.rangeMeters(), 0.0);
    }

    private static @Nullable Set<Integer> allowed(Site site) {
        return site.allowedChannels() == null ? null : Set.copyOf(site.allowedChannels());
    }
}
