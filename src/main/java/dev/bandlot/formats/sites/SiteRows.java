package dev.bandlot.formats.sites;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.upload.ChannelList;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns rows into valid sites, whichever format they came from. */
final class SiteRows {

    private final Table table;
    private final ReadingLog log;
    private final Problems problems = new Problems();
    private final SiteShapes shapes;
    private final SiteFaults faults;
    private final RadioColumns radio;
    private final Options options;
    private final boolean placed;
    private final boolean skipsUnplaced;

    SiteRows(Table table, Options options, Rules rules, SiteNeeds needs) {
        this.table = table;
        log = new ReadingLog(table);

        this.options = options;
        placed = needs.place();
        skipsUnplaced = options.skipsUnplaced();
        shapes = new SiteShapes(
                options,
                log,
                needs.contours() == null && !table.has("rangeMeters") && options.text("rangeMeters") == null,
                problems);
        radio = needs.contours() == null
                ? new RangeColumns(options, log)
                : new TransmitterColumns(needs.contours(), options, log, problems);
        faults = new SiteFaults(new Validator(rules).withContoursOptional(), shapes, log, problems);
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
        Map<String, String> remedies = new HashMap<>(radio.remedies());
        remedies.put(
                "position",
                "The options latColumn, lonColumn, xColumn, yColumn, geometryColumn and crs say what to read.");
        return log.finish(
                sites, entries.stream().map(entry -> entry.row().place()).toList(), placed ? remedies : Map.of());
    }

    private List<SiteEntry> readRows() {
        List<SiteEntry> entries = new ArrayList<>();
        List<String> unplaced = new ArrayList<>();
        for (Row row : table.rows()) {
            int before = problems.count();
            // A file of lots, cut down to those that the broker wants, still has their shapes.
            SiteShapes.Place place = placed ? shapes.read(row, problems) : SiteShapes.Place.NONE;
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
        return radio.read(row, place, problems)
                .withLimits(
                        widest == null ? null : (int) Math.max(0, Math.min(widest, Integer.MAX_VALUE)),
                        row.optional("allowedChannels", ChannelList::parse, problems))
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

    private void noteDoubts(List<SiteEntry> entries) {
        List<String> notes = log.notes();
        if (table.has("network") && options.text("networkColumn") == null) {
            log.advise(
                    NoteCodes.of("networks-found", "networkColumn")
                            .with(
                                    "column",
                                    Notes.quoted(table.column("network").title().text())),
                    "Sites with the same text under "
                            + Notes.quoted(table.column("network").title().text())
                            + " are one network, and may win the same channels however near they are; the option networkColumn=none turns that off.");
        }
        Notes.listing(
                notes,
                "Networks whose names differ only in case or punctuation are different networks",
                lookalikeNetworks(entries));
        shapes.noteDoubts(log);
        radio.noteDoubts(entries);
        Notes.listing(
                notes,
                "Latitude 0, longitude 0 often stands for an unknown position",
                SiteEntry.placesOf(
                        entries,
                        entry -> entry.site().area() == null
                                && entry.positions().anyMatch(new Position.Geographic(0, 0)::equals)));

        if (table.origin().format().isTable()
                && entries.size() > 1
                && entries.stream().flatMap(SiteEntry::positions).allMatch(SiteRows::isWholeDegrees)
                && entries.stream()
                        .noneMatch(entry -> entry.site().positionKinds().isEmpty())) {
            log.advise(
                    NoteCodes.of("whole-degrees", "latMinutesColumn", "lonMinutesColumn"),
                    "Every position is in whole degrees. If minutes stand in other columns, name those with options such as latMinutesColumn.");
        }
    }

    private static List<String> lookalikeNetworks(List<SiteEntry> entries) {
        return entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.site().network()))
                .distinct()
                .collect(Collectors.groupingBy(Title::key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .flatMap(List::stream)
                .map(Notes::quoted)
                .toList();
    }

    private static boolean isWholeDegrees(Position position) {
        return position instanceof Position.Geographic place && place.lat() % 1 == 0 && place.lon() % 1 == 0;
    }
}
