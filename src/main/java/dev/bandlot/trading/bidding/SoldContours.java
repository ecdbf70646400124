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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The contours that some leases were sold with, for the sites whose own contours have changed since. */
public final class SoldContours {

    /** A null stands for a lease that was sold with the site's present contours. */
    private final Map<String, List<LeaseContours.@Nullable Kept>> bySite = new HashMap<>();

    void add(String site, LeaseContours.@Nullable Kept kept) {
        bySite.computeIfAbsent(site, unused -> new ArrayList<>()).add(kept);
    }

    /** Counts a lease that the site is about to get, which takes its present contours. */
    public void addNewLeaseOf(String site) {
        add(site, null);
    }

    /** The site with the contours of its leases in place of its own. */
    public Site applyTo(Site site) {
        return keptBy(site, null)
                .map(kept -> site.withTransmitters(kept.transmitters()))
                .orElse(site);
    }

    /**
     * The site with the most that any round could take of it: its own contours and those of its leases together. It is for
     * checking a market's limits, and not for an auction.
     *
     * @param alsoKept contours that its leases are about to keep, if any
     */
    public Site atMost(Site site, List<Transmitter> alsoKept) {
        List<LeaseContours.@Nullable Kept> leases = bySite.getOrDefault(site.id(), List.of());
        if (leases.isEmpty() && alsoKept.isEmpty()) {
            return site;
        }
        return site.withTransmitters(ContourUnion.boundOf(Stream.concat(
                        Stream.of(Antennas.transmittersOf(site), alsoKept),
                        leases.stream().filter(Objects::nonNull).map(LeaseContours.Kept::transmitters))
                .toList()));
    }

    /**
     * The transmitters of the site's leases, or nothing if it has no lease on earlier contours. Where leases differ, it
     * is their {@link ContourUnion}.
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
        return Optional.of(new LeaseContours.Kept(
                ContourUnion.of(
                        all.stream().map(LeaseContours.Kept::transmitters).toList()),
                all.stream().flatMap(kept -> kept.bases().stream()).distinct().toList()));
    }
}
