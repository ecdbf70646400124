package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.trading.market.Antennas;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The contours that some leases were sold with, for the sites whose own contours have changed since. */
public final class SoldContours {

    /** A null stands for a lease that was sold with the site's present contours. */
    private final Map<String, List<LeaseContours.@Nullable Kept>> bySite = new HashMap<>();

    void add(String site, LeaseContours.@Nullable Kept kept) {
        bySite.computeIfAbsent(site, unused -> new ArrayList<>()).add(kept);
    }

    /** The site with the contours of its leases in place of its own. */
    public Site applyTo(Site site) {
        return keptBy(site, null)
                .map(kept -> site.withTransmitters(kept.transmitters()))
                .orElse(site);
    }

    /**
     * The transmitters of the site's leases, or nothing if it has no lease on earlier contours. Where leases differ, an
     * antenna is listed once for each pair of contours, with its id only the first time.
     *
     * @param basis that of the site's present contours
     */
    public Optional<LeaseContours.Kept> keptBy(Site site, @Nullable String basis) {
        List<LeaseContours.@Nullable Kept> leases = bySite.getOrDefault(site.id(), List.of());
        if (leases.stream().allMatch(Objects::isNull)) {
            return Optional.empty();
        }
        LeaseContours.Kept present = new LeaseContours.Kept(
                Antennas.transmittersOf(site), Stream.ofNullable(basis).toList());
        List<LeaseContours.Kept> all =
                leases.stream().map(kept -> kept == null ? present : kept).toList();
        List<Transmitter> transmitters = new ArrayList<>(all.get(0).transmitters());
        Set<Transmitter> listed =
                transmitters.stream().map(each -> each.withId(null)).collect(Collectors.toSet());
        all.stream()
                .skip(1)
                .flatMap(kept -> kept.transmitters().stream())
                .map(each -> each.withId(null))
                .filter(listed::add)
                .forEach(transmitters::add);
        return Optional.of(new LeaseContours.Kept(
                transmitters,
                all.stream().flatMap(kept -> kept.bases().stream()).distinct().toList()));
    }
}
