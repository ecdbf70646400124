package dev.bandlot.reporting.map;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.SiteMap;
import dev.bandlot.trading.zone.BarredChannelFinder;
import dev.bandlot.trading.zone.ZoneSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The channels that a site could win, and why it could not win the others.
 *
 * @param held those that it has a lease on, which makes it an incumbent that does not bid
 * @param barred one entry for each channel and cause
 * @param warnings what could not be checked, if anything
 */
record SiteChannels(
        String site,
        List<Integer> usable,
        List<Integer> held,
        List<Bar> barred,
        @Nullable List<String> warnings) {
    enum Cause {
        /** Its own definition leaves the channel out. */
        SITE,
        ZONE,
        INCUMBENT,
        /** A link too weak to be heard, even alone. */
        NOISE
    }

    /** @param incumbents empty where no one neighbour is the cause, but the sum of their interference */
    record Bar(
            int channel,
            Cause cause,
            @Nullable Long zoneId,
            @Nullable String zoneName,
            @Nullable List<String> incumbents) {}

    static SiteChannels of(Site site, MarketGeometry scene, ZoneSet zones) {
        Incumbent lease = scene.leaseOf(site.id());
        List<Integer> held = lease == null ? List.of() : lease.channels();
        Set<Integer> open = Set.copyOf(scene.conflicts().usableChannels(site.id()));
        Set<Integer> openAlone = openBeside(site, null, scene);
        Map<Integer, List<String>> blockers = blockers(site, scene);
        BarredChannelFinder zoneBars = zones.under(scene.rules());
        List<BarredChannelFinder.Reached> reached = zoneBars.reachedBy(site);
        List<Integer> listed = Objects.requireNonNullElse(site.barredChannels(), List.of());

        List<Integer> usable = new ArrayList<>();
        List<Bar> barred = new ArrayList<>();
        for (int channel : new TreeSet<>(scene.rules().channels())) {
            List<Bar> bars = new ArrayList<>();
            reached.stream()
                    .filter(zone ->
                            zone.channels().contains(channel) && (!scene.isFrozen() || listed.contains(channel)))
                    .map(BarredChannelFinder.Reached::stored)
                    .forEach(stored -> bars.add(new Bar(
                            channel,
                            Cause.ZONE,
                            stored.id(),
                            stored.zone().terms().name(),
                            null)));
            // In a published round the zones stand among the site's own barred channels.
            if ((site.allowedChannels() != null && !site.allowedChannels().contains(channel))
                    || (bars.isEmpty() && listed.contains(channel))) {
                bars.add(new Bar(channel, Cause.SITE, null, null, null));
            }
            if (!open.contains(channel) && !held.contains(channel)) {
                if (openAlone.contains(channel)) {
                    bars.add(new Bar(channel, Cause.INCUMBENT, null, null, blockers.getOrDefault(channel, List.of())));
                } else if (bars.isEmpty()) {
                    bars.add(new Bar(channel, Cause.NOISE, null, null, null));
                }
            }
            if (bars.isEmpty() && open.contains(channel)) {
                usable.add(channel);
            }
            barred.addAll(bars);
        }
        return new SiteChannels(
                site.id(),
                usable,
                held,
                barred,
                zoneBars.warningFor(List.of(site)).map(List::of).orElse(null));
    }

    /** Asks the model about each pair, so that adjacent-channel and per-channel rules name the right holder. */
    private static Map<Integer, List<String>> blockers(Site site, MarketGeometry scene) {
        Map<Integer, List<String>> blockers = new HashMap<>();
        Map<Integer, List<String>> holders = new HashMap<>();
        for (String neighbour : scene.conflicts().neighbours(site.id())) {
            Incumbent lease = scene.leaseOf(neighbour);
            if (lease != null) {
                Set<Integer> open = openBeside(site, lease, scene);
                scene.rules().channels().stream()
                        .filter(channel -> !open.contains(channel))
                        .forEach(channel -> blockers.computeIfAbsent(channel, unused -> new ArrayList<>())
                                .add(neighbour));
                lease.channels()
                        .forEach(channel -> holders.computeIfAbsent(channel, unused -> new ArrayList<>())
                                .add(neighbour));
            }
        }
        // Sites two hops apart conflict only through a third, which a pair alone does not show.
        holders.forEach(blockers::putIfAbsent);
        return blockers;
    }

    private static Set<Integer> openBeside(Site site, @Nullable Incumbent lease, MarketGeometry scene) {
        SiteMap few = lease == null
                ? SiteMap.of(scene.rules(), List.of(site), List.of())
                : SiteMap.of(scene.rules(), List.of(site, scene.require(lease.site())), List.of(lease));
        return Set.copyOf(few.usableChannels(site.id()));
    }
}
