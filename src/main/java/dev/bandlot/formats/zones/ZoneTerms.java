package dev.bandlot.formats.zones;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.json.NameSuggestions;
import dev.bandlot.formats.table.FieldDefault;
import dev.bandlot.formats.table.FieldSpec;
import dev.bandlot.formats.table.FieldSpec.Content;
import dev.bandlot.formats.table.PeriodReader;
import dev.bandlot.formats.table.QuantityReader;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Unit;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Options;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a zone's terms from its row. The options stand in for those that it lacks. */
final class ZoneTerms {
    private static final Set<String> RADIUS_QUALIFIERS = Set.of(
            "zone",
            "protection",
            "protected",
            "exclusion",
            "coordination",
            "buffer",
            "radius",
            "distance",
            "operation",
            "circle",
            "site");

    static final List<FieldSpec> SPECS = List.of(
            FieldSpec.of("name", Content.TEXT, "name", "title|label|zonename", "zone|(site|station)(name)?|callsign")
                    .firstOfSeveral(),
            FieldSpec.spare("id", "id", "(zone|site)id"),
            FieldSpec.spare("terminated", "terminated"),
            FieldSpec.of("channels", Content.TEXT, "(protected)?channels?"),
            // A shapefile cuts its titles to ten letters.
            FieldSpec.of("frequenciesMHz", Content.TEXT, "freq(uency|uencies)?(ranges?)?mhz", "frequencie|freqrangem")
                    .orWithValues("freq(uency|uencies)?(range|band)?s?|band", "(?i).*\\d ?[-–] ?[\\d.]+ ?MHz"),
            FieldSpec.of(
                    "lowFrequency",
                    Content.NUMBER,
                    "(low(er)?|min|start)freq(uency)?([kmg]?hz)?|freq(uency)?(low(er)?|min|start)([kmg]?hz)?"),
            FieldSpec.of(
                    "highFrequency",
                    Content.NUMBER,
                    "(high(er)?|upper|max|end|stop)freq(uency)?([kmg]?hz)?|freq(uency)?(high(er)?|upper|max|end|stop)([kmg]?hz)?"),
            FieldSpec.of("radiusMeters", Content.NUMBER)
                    .or(title -> title.names(Set.of("radius"), Set.of(), Unit.Kind.LENGTH))
                    .or(title -> title.names(Set.of("radius", "buffer"), RADIUS_QUALIFIERS, Unit.Kind.LENGTH))
                    .unlessUnitIsHidden()
                    .or(title -> title.names(Set.of("distance", "range"), RADIUS_QUALIFIERS, Unit.Kind.LENGTH)
                            && (title.has("protection", "exclusion", "coordination")
                                    || (title.has("range")
                                            && !Unit.Kind.LENGTH.in(title).isEmpty()))),
            FieldSpec.unitOf("radiusMeters", "radiusUnit", Unit.Kind.LENGTH),
            FieldSpec.of("from", Content.TEXT, "from", "validfrom|starts?(at|time|date)?|ppabegindate", "begin"),
            FieldSpec.of(
                    "until",
                    Content.TEXT,
                    "until",
                    "valid(until|to)|to|ends(at)?|end(at|time|date)|ppaexpirationdate",
                    "end"));

    /** A radius below this is more likely in kilometres or miles. */
    private static final double SUSPICIOUS_METERS = 200;

    private final ReadingLog log;
    private final ZoneChannels channels;
    private final PeriodReader times;
    private final QuantityReader radius;
    private final List<String> terminated = new ArrayList<>();
    private final @Nullable Instant defaultFrom;
    private final @Nullable Instant defaultUntil;
    private final FieldDefault defaultRadius;

    ZoneTerms(Options options, Rules rules, Map<Integer, FrequencyRange> plan, ReadingLog log) {
        this.log = log;
        channels = new ZoneChannels(options, rules, plan, log);
        times = new PeriodReader(log.table(), options, "from", "until");
        radius = new QuantityReader("radiusMeters", Unit.Kind.LENGTH, "radiusUnit", options, log);
        defaultFrom = options.parsed("from", times::start);
        defaultUntil = options.parsed("until", times::end);
        defaultRadius = new FieldDefault("radiusMeters", "m", 0, Limits.RANGE_METERS, options, log);
    }

    /** The channels are empty when the zone's frequencies lie outside the market's. */
    Zone.Terms read(Row row, String defaultName, Problems problems) {
        Instant from = or(row.optional("from", times::start, problems), defaultFrom);
        Instant until = or(row.optional("until", times::end, problems), defaultUntil);
        if (from != null && until != null && !from.isBefore(until)) {
            row.at("until", problems).add("the zone must end after it begins");
        }
        Stream.of("name", "from", "until").forEach(field -> log.took(row, field));
        String name = Stream.of(row.text("name"), row.text("id"))
                .map(text -> text.replaceAll("\\p{Cc}+", " ").strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(defaultName);
        if (row.text("terminated").equals("true")) {
            terminated.add(Notes.quoted(name));
        }
        return new Zone.Terms(
                NameSuggestions.shortened(name, Limits.SITE_ID_LENGTH),
                channels.of(row, problems),
                radiusOf(row, problems),
                from,
                until);
    }

    void noteDoubts() {
        log.notes().addAll(times.notes());
        Notes.listing(log.notes(), "Records that are marked as terminated are zones all the same", terminated);
        if (radius.greatestWithoutUnit() > 0 && radius.greatestWithoutUnit() < SUSPICIOUS_METERS) {
            log.advise(
                    NoteCodes.of("unit-assumed", "radiusUnit"),
                    "The radii name no unit and were read as metres, which makes them very short; the option radiusUnit overrides that.");
        }
    }

    private double radiusOf(Row row, Problems problems) {
        Double own = radius.read(row, problems);
        if (own != null && (own < 0 || own > Limits.RANGE_METERS)) {
            row.at("radiusMeters", problems).add("must be between 0 and " + (long) Limits.RANGE_METERS);
        }
        return Objects.requireNonNullElse(defaultRadius.applyTo(own), 0.0);
    }

    private static @Nullable Instant or(@Nullable Instant own, @Nullable Instant fallback) {
        return own == null ? fallback : own;
    }
}
