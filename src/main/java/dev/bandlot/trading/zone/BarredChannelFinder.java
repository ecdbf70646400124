package dev.bandlot.trading.zone;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Reach;
import dev.bandlot.interference.ReachIndex;
import dev.bandlot.trading.clearing.SiteRestriction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Finds the channels that zones bar a site from. A spatial index gives the nearby zones, and each is tested against the
 * site's reach, which the interference model may scale for each channel. Of a transmitter's two contours that is the
 * interference contour, since a zone protects its primary user and owes the site no protection.
 */
public final class BarredChannelFinder {
    /** A zone that a site reaches on these of its channels. */
    public record Reached(StoredZone stored, List<Integer> channels) {}

    private final List<StoredZone> zones;
    private final ReachIndex index;
    private final UnaryOperator<Site> placing;
    private final List<Integer> numbers;
    private final List<ChannelSet> channelsOfZone;

    /** The channels on which ranges are scaled by each factor. Most markets have one. */
    private final Map<Double, ChannelSet> channelsOfFactor = new TreeMap<>();

    BarredChannelFinder(List<StoredZone> zones, Rules rules) {
        this.zones = zones;
        this.placing = rules.interference().placing();
        this.index = new ReachIndex(
                zones.stream().map(stored -> stored.zone().reach()).toList());
        this.numbers = rules.channels().stream().sorted().toList();
        this.channelsOfZone = zones.stream()
                .map(stored -> ChannelSet.of(stored.zone().terms().channels().stream()
                        .mapToInt(channel -> Collections.binarySearch(numbers, channel))
                        // A round lacks the channels that its market has gained since it opened.
                        .filter(index -> index >= 0)
                        .toArray()))
                .toList();
        for (int i = 0; i < numbers.size(); i++) {
            channelsOfFactor.merge(rules.interference().reachFactor(numbers.get(i)), ChannelSet.of(i), ChannelSet::or);
        }
    }

    /** A warning if there are zones, and no one can tell whether some of these sites lie in one. */
    public Optional<String> warningFor(List<Site> sites) {
        List<String> unplaced = sites.stream()
                .filter(site ->
                        !zones.isEmpty() && !placing.apply(site).positionKinds().contains(Position.Geographic.class))
                .map(Site::id)
                .toList();
        if (unplaced.isEmpty()) {
            return Optional.empty();
        }
        String who = unplaced.size() == 1 ? "' has" : "' and " + (unplaced.size() - 1) + " more have";
        return Optional.of("Site '" + unplaced.get(0) + who + " no latitude and longitude. No zone can bar such a"
                + " site, so it may win channels that a protection zone keeps where it stands.");
    }

    /**
     * The zones that the site reaches, in the order of their ids. A zone appears once for each group of channels with
     * the same range factor.
     */
    public List<Reached> reachedBy(Site site) {
        List<Reached> reached = new ArrayList<>();
        search(site, true, reached);
        reached.sort(Comparator.comparingLong(each -> each.stored().id()));
        return reached;
    }

    /** The site, barred also from the channels of the zones that it reaches. */
    public Site restrict(Site site) {
        return SiteRestriction.barredAlso(site, channelsBarring(site));
    }

    List<Integer> channelsBarring(Site site) {
        return numbersOf(search(site, false, new ArrayList<>()));
    }

    /** @param everyZone whether to test a zone even when others have barred all its channels already */
    private ChannelSet search(Site site, boolean everyZone, List<Reached> reached) {
        ChannelSet barred = ChannelSet.EMPTY;
        if (zones.isEmpty()) {
            return barred;
        }
        Site placed = placing.apply(site);
        for (Map.Entry<Double, ChannelSet> alike : channelsOfFactor.entrySet()) {
            BitSet met = new BitSet();
            for (Site part : partsNearZones(placed, alike.getKey())) {
                Reach reach = Reach.of(part, alike.getKey());
                for (int zone : index.near(reach)) {
                    ChannelSet atStake = channelsOfZone.get(zone).and(alike.getValue());
                    boolean matters = everyZone ? !atStake.isEmpty() && !met.get(zone) : !barred.containsAll(atStake);
                    if (matters && zones.get(zone).zone().reach().meets(reach)) {
                        met.set(zone);
                        barred = barred.or(atStake);
                        reached.add(new Reached(zones.get(zone), numbersOf(atStake)));
                    }
                }
            }
        }
        return barred;
    }

    /** A contour's outline costs time and memory, so each is laid out alone, and only if its circle comes near a zone. */
    private List<Site> partsNearZones(Site site, double factor) {
        if (site.transmitters() == null) {
            return List.of(site);
        }
        return Stream.concat(
                        Stream.of(site.withTransmitters(null)),
                        site.transmitters().stream()
                                .filter(each -> index.near(Reach.of(
                                                        Site.transmitter(
                                                                site.id(),
                                                                each.position(),
                                                                each.longestInterferenceMeters()),
                                                        factor))
                                                .length
                                        > 0)
                                .map(each -> Site.of(site.id(), List.of(each))))
                .toList();
    }

    private List<Integer> numbersOf(ChannelSet channels) {
        return Arrays.stream(channels.toArray()).mapToObj(numbers::get).toList();
    }
}
