package dev.bandlot.formats.zones;

import static dev.bandlot.formats.table.Heading.Content.NUMBER;
import static dev.bandlot.formats.table.Heading.Content.SPARE_TEXT;
import static dev.bandlot.formats.table.Heading.Content.TEXT;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.json.Spelling;
import dev.bandlot.formats.table.ColumnChoice;
import dev.bandlot.formats.table.Heading;
import dev.bandlot.formats.table.Measures;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.upload.ChannelList;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a zone's terms from its properties. The options stand in for those that it lacks. */
final class ZoneTerms {
    private static final List<Heading> HEADINGS = List.of(
            Heading.of("name", SPARE_TEXT, "name", "title|label|zonename", "id"),
            Heading.of("channels", TEXT, "(protected)?channels?"),
            Heading.of("frequenciesMHz", TEXT, "freq(uency|uencies)?(ranges?)?mhz"),
            Heading.of("radiusMeters", NUMBER, "radius(m|meters|metres|km)?"),
            Heading.of("from", TEXT, "from", "validfrom|starts?(at|time|date)?", "begin"),
            Heading.of("until", TEXT, "until", "valid(until|to)|to|ends(at)?|end(at|time|date)", "end"));
    private static final Pattern BAND =
            Pattern.compile("(?i)(\\d{1,7}(?:\\.\\d{1,6})?) ?- ?(\\d{1,7}(?:\\.\\d{1,6})?) ?(?:MHz)?");

    static final List<String> OPTIONS = Stream.concat(
                    Stream.of("channels", "radiusMeters", "from", "until"), ColumnChoice.optionsFor(HEADINGS).stream())
            .toList();

    private final List<Integer> marketChannels;
    private final Map<Integer, FrequencyRange> plan;
    private final ColumnChoice columns;
    private final @Nullable List<Integer> defaultChannels;
    private final @Nullable Instant defaultFrom;
    private final @Nullable Instant defaultUntil;
    private final double defaultRadius;

    ZoneTerms(Options options, Rules rules, Map<Integer, FrequencyRange> plan) {
        this.marketChannels = rules.channels().stream().sorted().toList();
        this.plan = plan;
        columns = new ColumnChoice(HEADINGS, options);
        defaultChannels = options.parsed("channels", this::channels);
        defaultFrom = options.parsed("from", text -> time(text, 0));
        defaultUntil = options.parsed("until", text -> time(text, 1));
        defaultRadius = Objects.requireNonNullElse(options.number("radiusMeters", 0, Limits.RANGE_METERS), 0.0);
    }

    /** The channels are empty when the zone's frequencies lie outside the market's. */
    Zone.Terms read(Placemark placemark, String defaultName, Problems problems) {
        List<String> names = List.copyOf(placemark.properties().keySet());
        Map<String, Row.Cell> cells = new HashMap<>();
        columns.match(names, problems.at(placemark.place())).forEach((heading, column) -> {
            String name = column < names.size() ? names.get(column) : "";
            cells.put(
                    heading.field(),
                    new Row.Cell(
                            Spelling.shortened(name),
                            name,
                            placemark.properties().getOrDefault(name, "")));
        });
        Row row = new Row(placemark.place(), cells);
        Instant from = or(row.optional("from", text -> time(text, 0), problems), defaultFrom);
        Instant until = or(row.optional("until", text -> time(text, 1), problems), defaultUntil);
        if (from != null && until != null && !from.isBefore(until)) {
            row.at("until", problems).add("the zone must end after it begins");
        }
        double radius = Objects.requireNonNullElse(
                row.optional("radiusMeters", text -> radius(text, row.title("radiusMeters")), problems), defaultRadius);
        String name =
                row.text("name").isEmpty() ? defaultName : Spelling.shortened(row.text("name"), Limits.SITE_ID_LENGTH);
        return new Zone.Terms(name, channelsOf(row, problems), radius, from, until);
    }

    private List<Integer> channelsOf(Row row, Problems problems) {
        boolean hasFrequencies = !row.text("frequenciesMHz").isEmpty();
        List<Integer> channels = defaultChannels;
        if (!row.text("channels").isEmpty()) {
            channels = row.optional("channels", this::channels, problems);
        } else if (hasFrequencies && plan.keySet().containsAll(marketChannels)) {
            channels = row.optional("frequenciesMHz", this::channelsIn, problems);
        } else if (channels == null) {
            row.at("", problems)
                    .add((hasFrequencies
                                    ? "gives frequencies, but not all the market's channels have any"
                                    : "names no channels")
                            + "; give it the property channels, or set the option channels (to a list, or to all)");
        }
        return Objects.requireNonNullElse(channels, List.of());
    }

    private List<Integer> channels(String text) {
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

    private List<Integer> channelsIn(String written) {
        String text = Numbers.tidy(written);
        List<FrequencyRange> bands = BAND.matcher(text)
                .results()
                .map(band -> new FrequencyRange(hertz(band.group(1)), hertz(band.group(2))))
                .toList();
        if (bands.isEmpty()
                || !BAND.matcher(text).replaceAll("").matches("[\\[\\] ,;]*")
                || text.matches(".*\\d,\\d{1,2}\\b.*")
                || bands.stream().anyMatch(band -> band.lowHz() >= band.highHz())) {
            throw new UnreadableValue("must be rising ranges in MHz, such as 3550-3600");
        }
        return marketChannels.stream()
                .filter(channel -> bands.stream().anyMatch(Objects.requireNonNull(plan.get(channel))::overlaps))
                .toList();
    }

    private static long hertz(String megahertz) {
        return new BigDecimal(megahertz).movePointRight(6).longValueExact();
    }

    private static double radius(String text, String title) {
        double meters = Measures.meters(text, title, Numbers.POINT);
        if (meters < 0 || meters > Limits.RANGE_METERS) {
            throw new UnreadableValue("must be between 0 and " + (long) Limits.RANGE_METERS);
        }
        return meters;
    }

    /** A bare date is a whole day in UTC, so as an end it stands for the midnight after it. */
    private static Instant time(String written, int daysOn) {
        String text = written.replace('/', '-').replaceFirst(" ", "T").replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
        try {
            return text.matches("\\d{4}-\\d\\d-\\d\\d")
                    ? LocalDate.parse(text)
                            .plusDays(daysOn)
                            .atStartOfDay(ZoneOffset.UTC)
                            .toInstant()
                    : OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeException e) {
            throw new UnreadableValue(
                    "must be a time with its offset, such as 2027-03-28T09:30:00Z, or a date such as 2027-03-28");
        }
    }

    private static @Nullable Instant or(@Nullable Instant own, @Nullable Instant fallback) {
        return own == null ? fallback : own;
    }
}
