package dev.bandlot.formats.zones;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.upload.ChannelList;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads which channels a zone takes: those that it names, or else those that its frequencies overlap, or else the option's. */
final class ZoneChannels {
    private static final Pattern BAND =
            Pattern.compile("(?i)(\\d{1,7}(?:\\.\\d{1,6})?) ?(?:-|to) ?(\\d{1,7}(?:\\.\\d{1,6})?) ?(?:MHz)?");
    private static final Pattern UNIT = Pattern.compile("(?i)([kmg]?)hz$");
    private static final Map<String, Integer> EXPONENTS = Map.of("", 0, "k", 3, "m", 6, "g", 9);
    private static final Map<Integer, String> UNITS = Map.of(0, "Hz", 3, "kHz", 6, "MHz", 9, "GHz");

    private final List<Integer> marketChannels;
    private final Map<Integer, FrequencyRange> plan;
    private final @Nullable List<Integer> defaultChannels;
    private final ReadingLog log;

    ZoneChannels(Options options, Rules rules, Map<Integer, FrequencyRange> plan, ReadingLog log) {
        this.marketChannels = rules.channels().stream().sorted().toList();
        this.plan = plan;
        this.log = log;
        this.defaultChannels = options.parsed("channels", this::named);
    }

    List<Integer> of(Row row, Problems problems) {
        // A register's single frequency says nothing of a width, so the option stands in.
        boolean hasRanges = !row.text("frequenciesMHz").isEmpty()
                && !(defaultChannels != null && Numbers.isNumber(row.text("frequenciesMHz")));
        boolean hasEnds = row.has("lowFrequency")
                && row.has("highFrequency")
                && !(row.text("lowFrequency") + row.text("highFrequency")).isEmpty();
        boolean planned = plan.keySet().containsAll(marketChannels);
        List<Integer> channels = defaultChannels;
        if (!row.text("channels").isEmpty()) {
            log.took(row, "channels");
            channels = row.optional("channels", this::named, problems);
        } else if (hasRanges && planned) {
            log.took(row, "frequenciesMHz", "MHz", false, null);
            channels = row.optional("frequenciesMHz", text -> overlapping(bands(text)), problems);
        } else if (hasEnds && planned && channels == null) {
            channels = between(row, problems);
        } else if (channels == null) {
            row.at("", problems)
                    .add((hasRanges || hasEnds
                                    ? "gives frequencies, but not all the market's channels have any"
                                    : "names no channels")
                            + "; give it the property channels, or set the option channels (to a list, or to all)");
        } else {
            log.tookWithoutColumn("channels", null, "channels");
        }
        return Objects.requireNonNullElse(channels, List.of());
    }

    private List<Integer> named(String text) {
        List<Integer> named = text.equalsIgnoreCase("all") ? marketChannels : ChannelList.parse(text);
        if (named.isEmpty()) {
            throw new UnreadableValue("must name at least one channel");
        }
        for (int channel : named) {
            if (!marketChannels.contains(channel)) {
                throw new UnreadableValue("unknown channel " + channel);
            }
        }
        return named.stream().distinct().sorted().toList();
    }

    private @Nullable List<Integer> between(Row row, Problems problems) {
        Long low = row.required("lowFrequency", text -> hertz(text, row, "lowFrequency"), problems);
        Long high = row.required("highFrequency", text -> hertz(text, row, "highFrequency"), problems);
        if (low != null && high != null && low >= high) {
            row.at("highFrequency", problems).add("must be above the low frequency");
        }
        return low == null || high == null ? null : overlapping(List.of(new FrequencyRange(low, high)));
    }

    /** With no unit, only a number that is plainly megahertz or plainly hertz is taken. */
    private long hertz(String written, Row row, String field) {
        Matcher own = UNIT.matcher(written);
        Matcher titled = UNIT.matcher(row.column(field).title().key());
        String prefix = own.find() ? own.group(1) : titled.find() ? titled.group(1) : null;
        BigDecimal number = log.table().numbers().parse(own.replaceFirst(""));
        double size = number.doubleValue();
        if (prefix == null && (size < 100 || (size >= 1e5 && size < 1e8))) {
            throw new UnreadableValue("has no clear unit; write MHz or another after the number, or in the title");
        }
        int exponent =
                prefix == null ? (size < 1e5 ? 6 : 0) : EXPONENTS.getOrDefault(prefix.toLowerCase(Locale.ROOT), 0);
        log.took(row, field, UNITS.get(exponent), prefix == null, null);
        return Math.round(number.movePointRight(exponent).doubleValue());
    }

    private List<Integer> overlapping(List<FrequencyRange> bands) {
        return marketChannels.stream()
                .filter(channel -> bands.stream().anyMatch(Objects.requireNonNull(plan.get(channel))::overlaps))
                .toList();
    }

    private static List<FrequencyRange> bands(String written) {
        String text = Numbers.tidy(written);
        List<FrequencyRange> bands = BAND.matcher(text)
                .results()
                .map(band -> new FrequencyRange(megahertz(band.group(1)), megahertz(band.group(2))))
                .toList();
        if (bands.isEmpty()
                || !BAND.matcher(text).replaceAll("").matches("[\\[\\] ,;]*")
                || text.matches(".*\\d,\\d{1,2}\\b.*")
                || bands.stream().anyMatch(band -> band.lowHz() >= band.highHz())) {
            throw new UnreadableValue(
                    "must be rising ranges in MHz, such as 3550-3600; for single frequencies, set the option channels");
        }
        return bands;
    }

    private static long megahertz(String number) {
        return new BigDecimal(number).movePointRight(6).longValueExact();
    }
}
