package dev.bandlot.trading.clearing;

import dev.bandlot.auction.Rules;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChannels;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * Bars every site from the added channels that an older round {@linkplain RoundChannels holds back}, if that round is still
 * open and overlaps this one. Had it closed first, this round would have cleared after it, and respected its awards.
 */
@Component
class HeldChannelRestriction implements SiteRestriction {
    private final RoundChannels channels;

    HeldChannelRestriction(RoundChannels channels) {
        this.channels = channels;
    }

    @Override
    public Prepared prepare(Round open, Rules rules) {
        Instant start = open.times().leaseStartsAt();
        Instant end = open.times().leaseEndsAt();
        if (start == null || end == null) {
            // Its awards bind no other round.
            return (round, sites) -> sites;
        }
        return (round, sites) -> {
            List<Integer> held = channels.holdsOn(round.marketId(), rules.channels()).stream()
                    .filter(hold -> hold.times().overlaps(start, end))
                    .flatMap(hold -> hold.channels().stream())
                    .toList();
            return held.isEmpty()
                    ? sites
                    : sites.stream()
                            .map(site -> SiteRestriction.barredAlso(site, held))
                            .toList();
        };
    }
}
