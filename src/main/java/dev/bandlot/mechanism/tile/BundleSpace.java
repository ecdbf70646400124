package dev.bandlot.mechanism.tile;

import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Channels;
import dev.bandlot.interference.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The bundles that one site may win.
 *
 * @param open the channels that it may win
 * @param widest the most channels in a bundle
 * @param contiguous whether a bundle must be consecutive channels
 */
public record BundleSpace(Channels channels, ChannelSet open, int widest, boolean contiguous) {

    public static BundleSpace of(Rules rules, Network network, int site, ChannelSet open) {
        return of(rules, network.channels(), network.layout().site(site), open);
    }

    public static BundleSpace of(Rules rules, Channels channels, Site site, ChannelSet open) {
        int widest = Math.min(open.size(), widestUnder(rules, site));
        return new BundleSpace(channels, open, widest, rules.bundles().shape() == BundleRules.Shape.CONTIGUOUS);
    }

    /** A site alone may not pass the cap either. */
    static int widestUnder(Rules rules, Site site) {
        return Math.min(
                rules.widestBundle(site), Objects.requireNonNullElse(rules.maxChannelsPerBroker(), Integer.MAX_VALUE));
    }

    /** The width of the widest contiguous bundle that starts at each channel. */
    public int[] runs() {
        int[] runs = new int[channels.count()];
        for (int channel = runs.length - 1; channel >= 0; channel--) {
            if (open.contains(channel)) {
                runs[channel] = Math.min(widest, 1 + (channels.adjoinsNext(channel) ? runs[channel + 1] : 0));
            }
        }
        return runs;
    }

    /** The contiguous bundles that no other contains. */
    public List<ChannelSet> windows() {
        int[] runs = runs();
        List<ChannelSet> windows = new ArrayList<>();
        for (int start = 0; start < runs.length; start++) {
            if (runs[start] > 0 && (start == 0 || runs[start - 1] <= runs[start])) {
                windows.add(ChannelSet.range(start, start + runs[start]));
            }
        }
        return windows;
    }
}
