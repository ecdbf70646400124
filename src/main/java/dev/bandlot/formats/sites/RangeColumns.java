package dev.bandlot.formats.sites;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.table.FieldDefault;
import dev.bandlot.formats.table.QuantityReader;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Unit;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a row as a mast, a link or an area, with its ranges and its power. */
final class RangeColumns implements RadioColumns {
    static final List<String> OPTIONS = List.of("rangeMeters", "rangeUnit", "powerDbm", "powerUnit");

    /** A range below this is more likely in kilometres or miles. */
    static final double SUSPICIOUS_METERS = 30;

    private static final Pattern PLAIN_NUMBER = Pattern.compile("\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    private final ReadingLog log;
    private final QuantityReader ranges;
    private final QuantityReader senderRanges;
    private final QuantityReader receiverRanges;
    private final QuantityReader powers;
    private final FieldDefault defaultRange;
    private final FieldDefault defaultPower;

    RangeColumns(Options options, ReadingLog log) {
        this.log = log;
        defaultRange = new FieldDefault("rangeMeters", "m", 0, Limits.RANGE_METERS, options, log);
        defaultPower = new FieldDefault("powerDbm", "dBm", -Limits.DECIBELS, Limits.DECIBELS, options, log);
        ranges = new QuantityReader("rangeMeters", Unit.Kind.LENGTH, "rangeUnit", options, log);
        senderRanges = new QuantityReader("senderRangeMeters", Unit.Kind.LENGTH, "rangeUnit", options, log);
        receiverRanges = new QuantityReader("receiverRangeMeters", Unit.Kind.LENGTH, "rangeUnit", options, log);
        powers = new QuantityReader("powerDbm", Unit.Kind.POWER, "powerUnit", options, log);
    }

    @Override
    public Site read(Row row, SiteShapes.Place place, Problems problems) {
        List<Double> pointRanges = row.optional(
                "pointRangesMeters",
                list -> numbersIn(list).stream().map(Double::valueOf).toList(),
                problems);
        log.took(row, "pointRangesMeters");
        return new Site(
                "",
                place.position(),
                pointRanges != null && row.text("rangeMeters").isEmpty()
                        ? null
                        : defaultRange.applyTo(ranges.read(row, problems)),
                place.sender(),
                place.receiver(),
                senderRanges.read(row, problems),
                receiverRanges.read(row, problems),
                defaultPower.applyTo(powers.read(row, problems)),
                null,
                null,
                null,
                null,
                place.area(),
                pointRanges,
                row.optional(CbrsDevices.CAPABILITY, Double::valueOf, problems),
                row.optional(TransmitterHeadings.INDOOR, Boolean::valueOf, problems));
    }

    @Override
    public void noteDoubts(List<SiteEntry> entries) {

        if (ranges.greatestWithoutUnit() < SUSPICIOUS_METERS) {
            log.advise(
                    NoteCodes.of("unit-assumed", "rangeUnit"),
                    "The ranges name no unit and were read as metres, which makes them very short; the option rangeUnit overrides that.");
        }
        if (!Double.isNaN(powers.greatestWithoutUnit())) {
            log.advise(
                    NoteCodes.of("unit-assumed", "powerUnit"),
                    "The powers name no unit and were read as dBm; the option powerUnit overrides that.");
        }
        log.advise(
                NoteCodes.of("range-missing", "rangeMeters"),
                "Points with no range reach nothing round them; the option rangeMeters gives them one",
                SiteEntry.placesOf(
                        entries,
                        entry -> entry.site().area() instanceof Area.MultiPoint
                                && entry.site().rangeMeters() == null
                                && entry.site().pointRangesMeters() == null));
    }

    @Override
    public Map<String, String> remedies() {
        return Map.of(
                "range", "The option rangeMetersColumn says what to read.",
                "power", "The option powerDbmColumn says what to read.",
                "unit", "The options rangeUnitColumn and powerUnitColumn say what to read.");
    }

    /** The items of a list such as {@code [100, 250.5]}, each written so that it reads the same under either decimal mark. */
    static List<String> numbersIn(String list) {
        List<String> items = Stream.of(list.split("[\\s,;\\[\\]]+"))
                .filter(item -> !item.isEmpty())
                .toList();
        if (!items.stream().allMatch(PLAIN_NUMBER.asMatchPredicate())) {
            throw new UnreadableValue("must list a range in metres for each point, such as [100, 250.5]");
        }
        return items.stream()
                .map(item -> Numbers.written(Numbers.parseSmall(item)))
                .toList();
    }
}
