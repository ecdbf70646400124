package dev.bandlot.formats.licences;

import static dev.bandlot.formats.table.FieldSpec.Content.NUMBER;
import static dev.bandlot.formats.table.FieldSpec.Content.TEXT;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.table.FieldSpec;
import dev.bandlot.formats.table.PeriodReader;
import dev.bandlot.formats.table.QuantityReader;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.table.TableSubject;
import dev.bandlot.formats.table.Unit;
import dev.bandlot.formats.upload.ChannelList;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UserFile;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one licence a row of CSV or of a sheet, all or nothing. Whether its site and its channels exist is not checked here. */
public final class LicenceFiles {
    public static final int MOST_ROWS = 50_000;

    private static final String START = "startsAt";
    private static final String END = "endsAt";
    private static final String POWER = "powerDbm";
    private static final String POWER_UNIT = "powerUnit";
    private static final String END_DATES = "endDates";
    private static final String OF_LICENCE = "(licen[cs]e|lease|valid(ity)?|effective)?";
    private static final String WHEN = "(at|on|date|time|day)?(utc)?";

    private static final List<FieldSpec> SPECS = List.of(
            FieldSpec.of("site", TEXT, "site(id)?", "(station|cell|tower|node|link|device|cbsd)(id)?|sitename", "id"),
            FieldSpec.of(
                            "channels",
                            TEXT,
                            "channels?",
                            "(licen[cs]ed|leased|assigned)channels?|channel(list|numbers?|ids?|no)")
                    .asEssential(),
            FieldSpec.of(
                    START,
                    TEXT,
                    OF_LICENCE + "(starts?|begins?|from)" + WHEN,
                    "effective(date)?|commence(s|ment)(date)?|firstday|dateofeffect|datefrom",
                    "(grant(ed)?|issued?)(on|date)?|dateof(grant|issue)"),
            FieldSpec.of(
                    END,
                    TEXT,
                    OF_LICENCE + "(ends?|until|till|to|expir(es|y|ation))" + WHEN,
                    "dateofexpir(y|ation)|dateto|lastday|validthrough"));
    private static final FieldSpec STATUS = FieldSpec.spare("status", "(licen[cs]e|lease)?status");
    private static final FieldSpec HOLDER = FieldSpec.spare(
                    "holder",
                    "(nameof)?(licen[cs]ee|lessee|(licen[cs]e|lease)?(holder|owner)|broker|operator|company)(name|id)?")
            .firstOfSeveral();
    private static final Pattern IN_FORCE =
            Pattern.compile("(?i)|a|active|current|granted|issued|licen[cs]ed|live|valid|in force");
    private static final List<FieldSpec> POWER_SPECS = List.of(
            FieldSpec.of(POWER, NUMBER, "powers?(dbm)?")
                    .or(title -> title.names(Set.of("power"), Set.of("sender"), Unit.Kind.POWER)),
            FieldSpec.unitOf(POWER, POWER_UNIT, Unit.Kind.POWER));

    private final Table table;
    private final ReadingLog log;
    private final PeriodReader times;
    private final @Nullable QuantityReader power;
    private final @Nullable Boolean includesEndDate;
    private final Problems problems = new Problems();

    private LicenceFiles(Table table, Options options, boolean withPower) {
        this.table = table;
        this.log = new ReadingLog(table);
        this.times = new PeriodReader(table, options, START, END);
        this.power = withPower ? new QuantityReader(POWER, Unit.Kind.POWER, POWER_UNIT, options, log) : null;
        this.includesEndDate = options.choice(END_DATES, Map.of("inclusive", true, "exclusive", false));
    }

    /** @param withPower whether each licence has a power, as under power control */
    public static Imported<ExistingLicence> read(byte[] upload, Map<String, String> options, boolean withPower) {
        UserFile found = UserFile.open(upload, options);
        // JSON with no latitudes is taken for GeoJSON, but licences have no shapes.
        UserFile file = found.format() == FileFormat.GEOJSON
                ? new UserFile(FileFormat.RECORDS, found.bytes(), found.name(), found.sideFiles(), found.notes())
                : found;
        if (!file.format().isTable()) {
            throw new InvalidInputException(
                    "",
                    "a file of licences must be CSV or .xlsx, not "
                            + file.format().description());
        }
        Options chosen = new Options(options, optionsFor(file.format(), withPower));
        return new LicenceFiles(Table.read(file, subject(withPower), chosen), chosen, withPower).toLicences();
    }

    public static List<String> optionsFor(FileFormat format, boolean withPower) {
        return Stream.of(
                        PeriodReader.OPTIONS,
                        withPower ? List.of(END_DATES, POWER_UNIT) : List.of(END_DATES),
                        subject(withPower).optionsFor(format))
                .flatMap(List::stream)
                .toList();
    }

    private static TableSubject subject(boolean withPower) {
        return new TableSubject(
                "licence",
                Stream.of(SPECS, List.of(STATUS, HOLDER), withPower ? POWER_SPECS : List.<FieldSpec>of())
                        .flatMap(List::stream)
                        .toList(),
                MOST_ROWS);
    }

    private Imported<ExistingLicence> toLicences() {
        requireColumn("site", "site");
        requireColumn("channels", "channels");
        requireColumn(START, "start");
        requireColumn(END, "end");
        if (power != null) {
            requireColumn(POWER, "power, which a licence has under power control");
        }
        problems.throwIfAny();
        List<ExistingLicence> licences = table.rows().stream()
                .flatMap(row -> Stream.ofNullable(licenceIn(row)))
                .toList();
        problems.throwIfAny();
        SPECS.forEach(spec -> log.took(table.rows().get(0), spec.field()));
        noteTimes();
        noteHolders();
        Notes.listing(
                log.notes(),
                "Licences are imported whatever their status, so remove any of these that is no longer in force",
                table.rows().stream()
                        .filter(row ->
                                !IN_FORCE.matcher(row.text(STATUS.field())).matches())
                        .map(Row::place)
                        .toList());
        return log.finish(
                licences,
                table.rows().stream().map(Row::place).toList(),
                Map.of(
                        "period",
                        "The options startsAtColumn and endsAtColumn name the licence's own.",
                        "channel list",
                        "List all of a row's channels in one cell."));
    }

    private void requireColumn(String field, String inWords) {
        if (!table.has(field)) {
            problems.add("no column holds the " + inWords + "; name it with the option " + field + "Column");
        }
    }

    /** Null after reporting a fault. */
    private @Nullable ExistingLicence licenceIn(Row row) {
        String site = row.required("site", table::name, problems);
        List<Integer> channels = row.required("channels", ChannelList::parse, problems);
        Instant start = row.required(START, times::start, problems);
        Instant end = endOf(row);
        Double dbm = power == null ? null : row.required(POWER, text -> power.parse(text, row), problems);
        return site == null || channels == null || start == null || end == null
                ? null
                : new ExistingLicence(
                        site, channels, start, end, dbm == null ? null : Collections.nCopies(channels.size(), dbm));
    }

    /** Registers leave the end blank, or write a word there, both for a licence with no end and for one whose end is unknown. */
    private @Nullable Instant endOf(Row row) {
        String text = row.text(END);
        if (text.chars().allMatch(c -> Character.isLetter(c) || " -–/.".indexOf(c) >= 0)) {
            row.at(END, problems)
                    .add((text.isEmpty() ? "is empty" : "must be a time, or a date such as 2027-03-28")
                            + "; for a licence with no end, write 9999-12-31");
            return null;
        }
        return row.required(END, Boolean.FALSE.equals(includesEndDate) ? times::start : times::end, problems);
    }

    private void noteHolders() {
        if (table.rows().stream().anyMatch(row -> !row.text(HOLDER.field()).isEmpty())) {
            log.notes()
                    .add(
                            "The holders in " + table.column(HOLDER.field()).description()
                                    + " were not read. Each licence goes to the broker that registered its site, so check that they are the same.");
        }
    }

    private void noteTimes() {
        log.notes().addAll(times.notes());
        if (times.assumedUtcDays()) {
            log.notes().add("Dates with no time were read as days in UTC; the option timeZone overrides that.");
        }
        if (includesEndDate == null && table.rows().stream().anyMatch(row -> PeriodReader.isBareDate(row.text(END)))) {
            log.notes()
                    .add(
                            "A licence runs through the whole of its end date; with endDates=exclusive it ends as that day begins.");
        }
    }
}
