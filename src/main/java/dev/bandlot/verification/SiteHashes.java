package dev.bandlot.verification;

import dev.bandlot.auction.Site;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A hash for each site's part of a round, so that a check can say which site's part was changed. */
public final class SiteHashes {

    private record HashList(Map<String, String> hashes) {}

    private SiteHashes() {}

    /** The one hash over all sites that a round publishes when it closes. */
    public static String digestOf(List<Site> sites) {
        return digest(of(sites.stream(), Site::id));
    }

    static String digest(Map<String, String> hashes) {
        return Hashes.of(new HashList(hashes));
    }

    /** For each site, the hash of the array of its items. */
    static <T> Map<String, String> of(Stream<T> items, Function<T, String> site) {
        return items.collect(
                Collectors.groupingBy(site, Collectors.collectingAndThen(Collectors.toList(), Hashes::of)));
    }
}
