package dev.bandlot.formats.sites;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.bids.Amounts;
import dev.bandlot.formats.places.PlaceHeadings;
import dev.bandlot.formats.places.PlaceRole;
import dev.bandlot.formats.places.Places;
import dev.bandlot.formats.table.FieldSpec;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.table.TableSubject;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UserFile;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.Lots;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a regulator's lots, all or nothing. Their ids and areas are read as those of sites are, and an area is optional. */
public final class LotFiles {
    private static final String RESERVE = "reservePerChannel";

    private static final List<String> OWN_OPTIONS = List.of("idPrefix", "closedLines", Amounts.OPTION);

    private static final Map<String, String> REMEDIES = Map.of(
            "position",
            "The options geometryColumn and crs say what to read.",
            "price",
            "The option reservePerChannelColumn names the reserve for one channel.",
            "unit",
            "The option amounts gives the reserves' unit.");

    /** A reserve that is counted by something other than the channel, such as by area or by head, or a title that only begins like a reserve's. */
    private static final Pattern OTHER_RATE = Pattern.compile(
            "(?i)(?:/|(?<!\\p{L})per|(?-i:Per))(?![ _]*(ch|can|c$))|mhz|km[2²]|%|total|all[ _]?channels|increment|reserved$|reserved?[ _]?channels");

    /** Checks a lot's area as the disk model does a site's, and lets it have none. */
    private static final Interference OPTIONAL_AREA = new Interference() {
        @Override
        public void checkSite(Site site, Problems problems) {
            if (site.area() != null) {
                new Disk().checkSite(site, problems);
            } else if (site.sender() != null || site.receiver() != null) {
                problems.add("is a line, where a lot needs a polygon");
            } else if (site.position() instanceof Position.Planar) {
                problems.add("is not on the earth; for a map's grid, set the option crs");
            }
        }

        @Override
        public boolean takesAreas() {
            return true;
        }
    };

    private final Table table;
    private final ReadingLog log;
    private final Problems problems = new Problems();
    private final SiteShapes shapes;
    private final SiteFaults faults;
    private final @Nullable Amounts amounts;

    private LotFiles(Table table, Options options, @Nullable Currency currency) {
        this.table = table;
        log = new ReadingLog(table);
        shapes = new SiteShapes(options, log, true, problems);
        Rules rules = AuctionJson.rulesWithDefaults(List.of(1), OPTIONAL_AREA, null, null, null);
        faults = new SiteFaults(new Validator(rules), shapes, log, problems);
        amounts = table.has(RESERVE) ? new Amounts(RESERVE, options, currency, log) : null;
        if (amounts != null
                && options.text(RESERVE + "Column") == null
                && OTHER_RATE.matcher(table.column(RESERVE).title().text()).find()) {
            problems.add(
                    table.column(RESERVE).description(),
                    "is not the reserve for one channel, to judge by its title; name the column that is, or none, with the option reservePerChannelColumn");
        }
        problems.throwIfAny();
    }

    /**
     * Returns lots with distinct ids and sound areas, or throws an {@link InvalidInputException} that names each fault by
     * its place in the file.
     *
     * @param currency the market's, which the option {@code amounts=major} needs
     */
    public static Imported<Lots.Lot> read(byte[] upload, Map<String, String> options, @Nullable Currency currency) {
        UserFile file = UserFile.open(upload, options);
        if (file.format() == FileFormat.CBRS) {
            throw new InvalidInputException("", "CBRS records hold devices, not lots");
        }
        Options chosen = new Options(options, optionsFor(file.format()));
        return new LotFiles(Table.read(file, subject(file.format()), chosen), chosen, currency).toLots(chosen);
    }

    public static List<String> optionsFor(FileFormat format) {
        return Stream.of(OWN_OPTIONS, Places.optionsFor(format), subject(format).optionsFor(format))
                .flatMap(List::stream)
                .toList();
    }

    private static TableSubject subject(FileFormat format) {
        List<FieldSpec> specs = new ArrayList<>(format.isTable() ? PlaceHeadings.of(PlaceRole.POSITION) : List.of());
        specs.add(FieldSpec.of(
                        "id",
                        FieldSpec.Content.TEXT,
                        SiteHeadings.LOT,
                        "id|identifier|code",
                        "(market|area|region)(id|code|number|no)",
                        "geoid(10|20)?")
                .asEssential());
        specs.add(FieldSpec.of(
                        "name",
                        FieldSpec.Content.TEXT,
                        "lotname",
                        "name",
                        "(market|area|region|county)name|nom|nome|nombre|naam|nazwa",
                        "county")
                .firstOfSeveral()
                .asEssential());
        specs.add(FieldSpec.of(
                RESERVE,
                FieldSpec.Content.AMOUNT,
                "reserve(price)?perchannel.*",
                "reserve(d)?price.*|reserve",
                "(reserve|min(imum)?(opening)?(bid|price)|opening(bid|price)|mindestgebot).*"));
        specs.add(Amounts.CURRENCY);
        specs.addAll(SiteHeadings.KEYS);
        return new TableSubject("lot", specs, Limits.SITES);
    }

    private Imported<Lots.Lot> toLots(Options options) {
        List<SiteEntry> rows = table.rows().stream().map(this::read).toList();
        List<SiteEntry> named = new SiteIds(rows, log).named("", options, problems);
        Map<String, Set<String>> names = named.stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.site().id(),
                        Collectors.mapping(entry -> nameOf(entry.row()), Collectors.toSet())));
        List<SiteEntry> lots = named;
        if (table.has(SiteGroups.FIELD)) {
            faults.checkEach(withoutReserves(named));
            lots = SiteGroups.join(named, problems);
        }
        faults.checkTogether(withoutReserves(lots));
        lots.forEach(entry -> entry.recordExtent(log));
        if (amounts != null) {
            amounts.finish();
        }
        shapes.noteDoubts(log);
        noteMissingAreas(lots);
        return log.finish(
                lots.stream()
                        .map(entry -> toLot(
                                entry.site(), names.getOrDefault(entry.site().id(), Set.of())))
                        .toList(),
                lots.stream().map(entry -> entry.row().place()).toList(),
                REMEDIES);
    }

    private SiteEntry read(Row row) {
        int before = problems.count();
        Long reserve = amounts == null ? null : amounts.read(row, problems);
        if (reserve != null && (reserve < 0 || reserve > Limits.MONEY)) {
            row.at(RESERVE, problems).add("must be between 0 and " + Limits.MONEY);
        }
        Site site = shapes.read(row, problems).site().withReservePerChannel(reserve);
        if (problems.count() > before) {
            faults.leaveOut(row);
        }
        return new SiteEntry(row, site);
    }

    private String nameOf(Row row) {
        log.took(row, "name");
        String name = Objects.toString(row.optional("name", table::name, problems), "")
                .replaceAll("[\\s\\p{Cc}]+", " ");
        if (name.length() > Limits.SITE_ID_LENGTH) {
            row.at("name", problems).add("must have at most " + Limits.SITE_ID_LENGTH + " characters");
        }
        return name;
    }

    /** The validator is the one for brokers' sites, which may not state a reserve. */
    private static List<SiteEntry> withoutReserves(List<SiteEntry> entries) {
        return entries.stream()
                .map(entry -> new SiteEntry(entry.row(), entry.site().withReservePerChannel(null)))
                .toList();
    }

    private void noteMissingAreas(List<SiteEntry> lots) {
        Notes.listing(
                log.notes(),
                "Lots with no polygon cover no ground, as zones and reserves by area count it",
                SiteEntry.placesOf(
                        lots,
                        entry -> entry.site().area() == null || entry.site().area() instanceof Area.MultiPoint));
    }

    /** @param names those of its rows; a lot that is joined from rows of different names takes none of them */
    private static Lots.Lot toLot(Site site, Set<String> names) {
        return new Lots.Lot(
                site.id(),
                names.size() == 1 && !names.contains("") ? names.iterator().next() : null,
                site.position() instanceof Position.Geographic point ? new Area.Point(point) : site.area(),
                site.reservePerChannel());
    }
}
