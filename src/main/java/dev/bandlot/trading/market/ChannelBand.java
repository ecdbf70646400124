package dev.bandlot.trading.market;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The frequencies that a channel stands for. */
public record ChannelBand(int channel, long lowHz, long highHz) {

    private static final int HERTZ_PER_MEGAHERTZ_DIGITS = 6;

    /**
     * Each unbroken range of these channels, as in {@code 3550-3570}.
     *
     * @param plan from the lowest frequency up
     */
    public static List<String> inMegahertz(List<Integer> channels, List<ChannelBand> plan) {
        Map<Long, Long> lowByHigh = new TreeMap<>();
        plan.stream()
                .filter(band -> channels.contains(band.channel()))
                .forEach(band -> lowByHigh.put(
                        band.highHz(), Objects.requireNonNullElse(lowByHigh.remove(band.lowHz()), band.lowHz())));
        return lowByHigh.entrySet().stream()
                .map(range -> megahertz(range.getValue()) + "-" + megahertz(range.getKey()))
                .toList();
    }

    private static String megahertz(long hertz) {
        return BigDecimal.valueOf(hertz, HERTZ_PER_MEGAHERTZ_DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }
}
