package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the pairs of sites whose {@link LeaseClaim}s would interfere, if the sites were defined in a given way. */
public final class LeaseClashes {

    /** Two sites, in the order of their ids. */
    public record Clash(String site, String otherSite) {}

    private LeaseClashes() {}

    /**
     * Two claims interfere if their periods overlap and a channel of one shuts a channel of the other. An undecided claim
     * counts with every channel.
     *
     * @param sites as an auction takes them; the claims of other sites are ignored
     */
    public static Stream<Clash> among(Rules rules, List<Site> sites, List<LeaseClaim> claims) {
        Map<String, List<LeaseClaim>> bySite = claims.stream().collect(Collectors.groupingBy(LeaseClaim::site));
        Set<String> ids = sites.stream().map(Site::id).collect(Collectors.toSet());
        Network network = Network.of(
                rules.withInterference(rules.interference().restrictedTo(ids)), sites, bySite::containsKey, List.of());
        IntFunction<String> idOf = site -> network.layout().site(site).id();
        IntFunction<List<LeaseClaim>> claimsOf = site -> bySite.getOrDefault(idOf.apply(site), List.of());
        return IntStream.range(0, sites.size())
                .boxed()
                .flatMap(site -> Arrays.stream(network.conflicts().neighbours(site))
                        .filter(other -> site < other
                                && clash(network, site, claimsOf.apply(site), other, claimsOf.apply(other)))
                        .mapToObj(other -> new Clash(idOf.apply(site), idOf.apply(other))));
    }

    private static boolean clash(Network network, int site, List<LeaseClaim> own, int other, List<LeaseClaim> others) {
        return own.stream()
                .anyMatch(first -> others.stream()
                        .filter(first::overlaps)
                        .anyMatch(second -> network.conflicts()
                                .clash(site, channelsOf(first, network), other, channelsOf(second, network))));
    }

    private static ChannelSet channelsOf(LeaseClaim claim, Network network) {
        return claim.channels() == null
                ? network.channels().all()
                : network.channels().setOf(claim.channels());
    }
}
