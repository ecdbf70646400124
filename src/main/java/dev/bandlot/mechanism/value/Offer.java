package dev.bandlot.mechanism.value;

import dev.bandlot.interference.ChannelSet;
import java.util.Arrays;
import java.util.List;

/**
 * A bundle with a site's value for it.
 *
 * @param channels the bundle as an array, for fast iteration
 * @param net its value less the reserve
 */
public record Offer(ChannelSet bundle, int[] channels, long value, long net) {

    /** Orders by decreasing net value, then by increasing width, then by lowest channel. */
    static int compare(Offer first, Offer second) {
        if (first.net != second.net) {
            return Long.compare(second.net, first.net);
        }
        return first.channels.length == second.channels.length
                ? first.bundle.compareTo(second.bundle)
                : Integer.compare(first.channels.length, second.channels.length);
    }

    public static Offer of(ChannelSet bundle, long value, long reservePerChannel) {
        int[] channels = bundle.toArray();
        return new Offer(bundle, channels, value, value - reservePerChannel * channels.length);
    }

    static long[] bestByCount(List<Offer> offers) {
        long[] best = new long
                [1
                        + offers.stream()
                                .mapToInt(offer -> offer.channels.length)
                                .max()
                                .orElse(0)];
        offers.forEach(offer -> best[offer.channels.length] = Math.max(best[offer.channels.length], offer.net));
        int useful = 0;
        for (int count = 1; count < best.length; count++) {
            useful = best[count] > best[count - 1] ? count : useful;
            best[count] = Math.max(best[count], best[count - 1]);
        }
        return Arrays.copyOf(best, useful + 1);
    }

    /** This offer's value for another bundle, which must be of the same width and worth the same to the site. */
    public Offer movedTo(ChannelSet other) {
        return new Offer(other, other.toArray(), value, net);
    }

    /** A bid of exactly the reserve may win; a bid of 0 may not. */
    public boolean canWin() {
        return value > 0 && net >= 0;
    }

    public double surplus(double[] prices) {
        double surplus = (double) net;
        for (int channel : channels) {
            surplus -= prices[channel];
        }
        return surplus;
    }

    @Override
    public String toString() {
        return "sealed offer";
    }
}
