package dev.bandlot.formats.sites;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.places.PlaceRole;
import dev.bandlot.formats.table.QuantityReader;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.table.Unit;
import dev.bandlot.formats.upload.ChannelList;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns rows into valid sites, whichever format they came from. */
final class SiteRows {
    private static final Map<String, String> REMEDIES = Map.of(
            "position", "The options latColumn, lonColumn, xColumn, yColumn, geometryColumn and crs say what to read.",
            "range", "The option rangeMetersColumn says what to read.",
            "power", "The option powerDbmColumn says what to read.",
            "unit", "The options rangeUnitColumn and powerUnitColumn say what to read.");
    /** A range below this is more likely in kilometres or miles. */
    private static final double SUSPICIOUS_METERS = 30;

    private static final Pattern PLAIN_NUMBER = Pattern.compile("\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    private final Table table;
    private final ReadingLog log;
    private final Problems problems = new Problems();
    private final SiteShapes shapes;
    private final SiteFaults faults;
    private final Map<String, QuantityReader> quantities = new HashMap<>();
    private final Map<String, Double> defaults = new HashMap<>();
    private final Options options;
    private final boolean takesAreas;
    private final boolean skipsUnplaced;

    SiteRows(Table table, Options options, Rules rules) {
        this.table = table;
        log = new ReadingLog(table);
        Optional.ofNullable(options.number("rangeMeters", 0, Limits.RANGE_METERS))
                .ifPresent(range -> defaults.put("rangeMeters", range));
        Optional.ofNullable(options.number("powerDbm", -Limits.DECIBELS, Limits.DECIBELS))
                .ifPresent(power -> defaults.put("powerDbm", power));
        this.options = options;
        takesAreas = rules.interference().takesAreas();
        skipsUnplaced = options.skipsUnplaced();
        for (PlaceRole role : PlaceRole.values()) {
            quantities.put(
                    role.field("rangeMeters"),
                    new QuantityReader(role.field("rangeMeters"), Unit.Kind.LENGTH, "rangeUnit", options, log));
        }
        quantities.put("powerDbm", new QuantityReader("powerDbm", Unit.Kind.POWER, "powerUnit", options, log));
        shapes = new SiteShapes(options, log, problems);
        faults = new SiteFaults(new Validator(rules), shapes, log, problems);
        problems.throwIfAny();
    }

    Imported<Site> toSites(String owner) {
        List<SiteEntry> entries = new SiteIds(readRows(), log).named(owner, options, problems);
        if (table.has(SiteGroups.FIELD)) {
            faults.checkEach(entries);
            entries = SiteGroups.join(entries, problems);
        }
        faults.checkTogether(entries);
        List<Site> sites = entries.stream().map(SiteEntry::site).toList();
        entries.forEach(entry -> entry.recordExtent(log));
        noteDoubts(entries);
        return log.finish(
                sites, entries.stream().map(entry -> entry.row().place()).toList(), REMEDIES);
    }

    private List<SiteEntry> readRows() {
        List<SiteEntry> entries = new ArrayList<>();
        List<String> unplaced = new ArrayList<>();
        for (Row row : table.rows()) {
            int before = problems.count();
            SiteShapes.Place place = shapes.read(row, problems);
            if (skipsUnplaced && place.equals(SiteShapes.Place.NONE) && problems.count() == before) {
                unplaced.add(row.place());
                continue;
            }
            entries.add(new SiteEntry(row, read(row, place)));
            if (problems.count() > before) {
                faults.leaveOut(row);
            }
        }
        if (entries.isEmpty()) {
            throw new InvalidInputException("", "no row has a position");
        }
        Notes.listing(log.notes(), "Rows with no position were skipped", unplaced);
        return entries;
    }

    private Site read(Row row, SiteShapes.Place place) {
        Long widest = row.optional("maxChannels", table.numbers()::parseWhole, problems);
        log.took(row, "maxChannels");
        log.took(row, "allowedChannels");
        List<Double> pointRanges = row.optional("pointRangesMeters", SiteRows::meters, problems);
        log.took(row, "pointRangesMeters");
        return new Site(
                        "",
                        place.position(),
                        pointRanges != null && row.text("rangeMeters").isEmpty() ? null : measured(row, "rangeMeters"),
                        place.sender(),
                        place.receiver(),
                        measured(row, "senderRangeMeters"),
                        measured(row, "receiverRangeMeters"),
                        measured(row, "powerDbm"),
                        widest == null ? null : (int) Math.max(0, Math.min(widest, Integer.MAX_VALUE)),
                        row.optional("allowedChannels", ChannelList::parse, problems),
                        null,
                        null,
                        // A file of lots, cut down to those that the broker wants, still has their shapes.
                        table.has("lot") && !takesAreas ? null : place.area(),
                        pointRanges,
                        row.optional(CbrsDevices.CAPABILITY, Double::valueOf, problems),
                        row.optional(CbrsDevices.INDOOR, Boolean::valueOf, problems))
                .withNetwork(network(row))
                .withLot(name(row, "lot"));
    }

    private @Nullable String network(Row row) {
        if (row.text("network").isEmpty() && options.text("network") != null) {
            log.tookWithoutColumn("network", null, "network");
            return options.parsed("network", text -> text.isBlank() ? null : text.strip());
        }
        return name(row, "network");
    }

    private @Nullable String name(Row row, String field) {
        log.took(row, field);
        return row.optional(field, table::name, problems);
    }

    private static List<Double> meters(String list) {
        List<String> items = Stream.of(list.split("[\\s,;\\[\\]]+"))
                .filter(item -> !item.isEmpty())
                .toList();
        if (!items.stream().allMatch(PLAIN_NUMBER.asMatchPredicate())) {
            throw new UnreadableValue("must list a range in metres for each point, such as [100, 250.5]");
        }
        return items.stream().map(Double::valueOf).toList();
    }

    private @Nullable Double measured(Row row, String field) {
        if (row.text(field).isEmpty() && defaults.containsKey(field)) {
            log.tookWithoutColumn(field, field.equals("powerDbm") ? "dBm" : "m", field);
            return defaults.get(field);
        }
        return Objects.requireNonNull(quantities.get(field)).read(row, problems);
    }

    private void noteDoubts(List<SiteEntry> entries) {
        List<String> notes = log.notes();
        if (table.has("network") && options.text("networkColumn") == null) {
            notes.add(
                    "Sites with the same text under "
                            + Notes.quoted(table.column("network").title().text())
                            + " are one network, and may win the same channels however near they are; the option networkColumn=none turns that off.");
        }
        if (Objects.requireNonNull(quantities.get("rangeMeters")).greatestWithoutUnit() < SUSPICIOUS_METERS) {
            notes.add(
                    "The ranges name no unit and were read as metres, which makes them very short; the option rangeUnit overrides that.");
        }
        if (!Double.isNaN(Objects.requireNonNull(quantities.get("powerDbm")).greatestWithoutUnit())) {
            notes.add("The powers name no unit and were read as dBm; the option powerUnit overrides that.");
        }
        Notes.listing(
                notes,
                "Latitude 0, longitude 0 often stands for an unknown position",
                placesOf(
                        entries,
                        entry -> entry.site().area() == null
                                && entry.positions().anyMatch(new Position.Geographic(0, 0)::equals)));
        Notes.listing(
                notes,
                "Points with no range reach nothing round them; the option rangeMeters gives them one",
                placesOf(
                        entries,
                        entry -> entry.site().area() instanceof Area.MultiPoint
                                && entry.site().rangeMeters() == null
                                && entry.site().pointRangesMeters() == null));
        if (table.origin().format().isTable()
                && entries.size() > 1
                && entries.stream().flatMap(SiteEntry::positions).allMatch(SiteRows::isWholeDegrees)
                && entries.stream()
                        .noneMatch(entry -> entry.site().positionKinds().isEmpty())) {
            notes.add(
                    "Every position is in whole degrees. If minutes stand in other columns, name those with options such as latMinutesColumn.");
        }
    }

    private static List<String> placesOf(List<SiteEntry> entries, Predicate<SiteEntry> test) {
        return entries.stream().filter(test).map(entry -> entry.row().place()).toList();
    }

    private static boolean isWholeDegrees(Position position) {
        return position instanceof Position.Geographic place && place.lat() % 1 == 0 && place.lon() % 1 == 0;
    }
}
