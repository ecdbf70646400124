package dev.bandlot.formats.zones;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.geo.Rings;
import dev.bandlot.formats.geo.Shapes;
import dev.bandlot.formats.places.PlaceHeadings;
import dev.bandlot.formats.places.PlaceRole;
import dev.bandlot.formats.places.Places;
import dev.bandlot.formats.table.FieldSpec;
import dev.bandlot.formats.table.PeriodReader;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.table.TableSubject;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.formats.upload.UserFile;
import dev.bandlot.interference.Reach;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Reads a file of protection zones in any {@link FileFormat}, all or nothing. */
public final class ZoneFiles {
    public static final int MOST_ZONES = 10_000;
    public static final int MOST_POSITIONS = 1_000_000;

    private static final List<String> OWN_OPTIONS =
            List.of("channels", "radiusMeters", "radiusUnit", "from", "until", "closedLines", "unplaced");
    private static final Map<String, String> REMEDIES = Map.of(
            "position",
            "The options latColumn, lonColumn, xColumn, yColumn, geometryColumn and crs say what to read.",
            "range",
            "The option radiusMetersColumn says what to read.",
            "frequency",
            "The options frequenciesMHzColumn, lowFrequencyColumn and highFrequencyColumn say what to read.",
            "period",
            "The options fromColumn and untilColumn say what to read.",
            "unit",
            "The option radiusUnitColumn says what to read.");

    private final ReadingLog log;
    private final Options options;
    private final ZoneTerms terms;
    private final Problems problems = new Problems();
    private final List<Zone> zones = new ArrayList<>();
    private final List<String> places = new ArrayList<>();
    private final List<String> shapeless = new ArrayList<>();
    private final List<String> barePoints = new ArrayList<>();
    private final List<String> loops = new ArrayList<>();
    private final List<String> bareLines = new ArrayList<>();
    private final List<String> exclaves = new ArrayList<>();
    private final List<String> doubtfulHoles = new ArrayList<>();
    private long positions;

    private ZoneFiles(Table table, Options options, Rules rules, Map<Integer, FrequencyRange> plan) {
        this.log = new ReadingLog(table);
        this.options = options;
        this.terms = new ZoneTerms(options, rules, plan, log);
    }

    /**
     * Returns the zones, or throws {@link InvalidInputException}.
     *
     * @param plan each channel's frequencies, or nothing if the market gives none
     */
    public static Imported<Zone> read(
            byte[] upload, Map<String, String> options, Rules rules, Map<Integer, FrequencyRange> plan) {
        UserFile file = UserFile.open(upload, options);
        Options chosen = new Options(options, optionsFor(file.format()));
        return new ZoneFiles(Table.read(file, subject(file.format()), chosen), chosen, rules, plan).toZones();
    }

    public static List<String> optionsFor(FileFormat format) {
        return Stream.of(
                        OWN_OPTIONS,
                        PeriodReader.OPTIONS,
                        Places.optionsFor(format),
                        subject(format).optionsFor(format))
                .flatMap(List::stream)
                .toList();
    }

    private static TableSubject subject(FileFormat format) {
        List<FieldSpec> specs = new ArrayList<>(format.isTable() ? PlaceHeadings.of(PlaceRole.POSITION) : List.of());
        specs.addAll(ZoneTerms.SPECS);
        return new TableSubject("zone", specs, MOST_ZONES);
    }

    private Imported<Zone> toZones() {
        Places source = Places.find(PlaceRole.POSITION, true, options, log, problems);
        problems.throwIfAny();
        if (source == null) {
            throw new InvalidInputException(
                    "",
                    "no column holds a position; name those that do with the options latColumn and lonColumn, xColumn and yColumn, or geometryColumn");
        }
        if (source.isPlanar()) {
            throw new InvalidInputException(
                    "crs",
                    "is required, since a zone must lie on the earth; name the grid of x and y, as in crs=EPSG:27700");
        }
        List<Row> rows = log.table().rows();
        for (int i = 0; i < rows.size(); i++) {
            add(rows.get(i), "zone " + (i + 1), source);
        }
        problems.throwIfAny();
        if (shapeless.size() == rows.size()) {
            throw new InvalidInputException("", "the file holds no zones");
        }
        noteWhatProtectsLittle();
        return log.finish(zones, places, REMEDIES);
    }

    private void add(Row row, String defaultName, Places source) {
        int before = problems.count();
        Geometry read = source.read(row, problems);
        if (read == null && problems.count() == before) {
            // In a layer it is a legend or the like, but in a table more likely a zone whose position was forgotten.
            if (log.table().origin().format().isTable() && !options.skipsUnplaced()) {
                row.at(source.field(false), problems)
                        .add("is empty; the option unplaced=skip leaves out rows with no position");
            }
            shapeless.add(row.place());
        }
        Geometry converted = read == null
                ? null
                : source.convert(options.fillsClosedLines() ? Shapes.filled(read) : read, row, problems);
        Geometry shape = converted == null ? null : Rings.withExclavesApart(converted);
        if (shape == null) {
            return;
        }
        if (shape.getNumGeometries() > Objects.requireNonNull(converted).getNumGeometries()) {
            exclaves.add(row.place());
        }
        positions += shape.getNumPoints();
        if (positions > MOST_POSITIONS) {
            throw new InvalidInputException(
                    "", "a file may hold " + MOST_ZONES + " zones with " + MOST_POSITIONS + " positions in all");
        }
        Zone.Terms own = terms.read(row, defaultName, problems);
        Zone zone = UnreadableValue.reported(row.at("", problems), () -> new Zone(own, shape));
        if (own.channels().isEmpty()) {
            log.notes()
                    .add("'" + own.name() + "' was left out: its frequencies overlap none of the market's channels.");
        } else if (zone != null) {
            zones.add(zone);
            places.add(row.place());
            account(own, shape);
        }
    }

    private void account(Zone.Terms own, Geometry shape) {
        Arrays.stream(shape.getCoordinates()).forEach(position -> log.covers(position.x, position.y));
        log.reaches(own.radiusMeters());
        // The check takes memory for each position, so it looks only at polygons of the size that a site's may have.
        if (Shapes.parts(shape)
                .anyMatch(part -> part instanceof Polygon polygon
                        && polygon.getNumInteriorRing() > 0
                        && polygon.getNumPoints() <= Limits.AREA_POSITIONS
                        && Reach.of(polygon, 0).hasDoubtfulHole())) {
            doubtfulHoles.add(Notes.quoted(own.name()));
        }
        if (Shapes.parts(shape).anyMatch(Shapes::isLoop)) {
            loops.add(Notes.quoted(own.name()));
        } else if (own.radiusMeters() == 0 && shape.getDimension() < 2) {
            (shape.getDimension() == 0 ? barePoints : bareLines).add(Notes.quoted(own.name()));
        }
    }

    private void noteWhatProtectsLittle() {
        List<String> notes = log.notes();
        Notes.listing(notes, "Features with no point, line or polygon were skipped", shapeless);
        Notes.listing(
                notes,
                "A ring that lies outside its polygon is no hole, and was read as a further piece of the zone",
                exclaves);
        Notes.listing(
                notes,
                "A hole that lies partly outside its polygon, or in another hole, protects no ground; list separate pieces as a MultiPolygon",
                doubtfulHoles);
        if (!barePoints.isEmpty()) {
            List<String> distances = log.unread(Set.of("range")).stream()
                    .map(ReadingLog::describe)
                    .toList();
            log.advise(
                    NoteCodes.of("radius-missing", "radiusMeters", "radiusMetersColumn"),
                    "A point with no radius bars only the sites whose range covers it: " + Notes.some(barePoints)
                            + ". Set the option radiusMeters"
                            + (distances.isEmpty()
                                    ? "."
                                    : ", or radiusMetersColumn to one of the unread " + Notes.some(distances) + "."));
        }
        log.advise(
                NoteCodes.of("line-not-filled", "closedLines"),
                "A line bars only what touches it, even a closed one; the option closedLines=fill makes it bar its inside too",
                loops);
        log.advise(
                NoteCodes.of("radius-missing", "radiusMeters"),
                "A line with no radius bars only what touches it; the option radiusMeters widens it",
                bareLines);
        terms.noteDoubts();
    }
}
