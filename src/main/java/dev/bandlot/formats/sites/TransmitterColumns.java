package dev.bandlot.formats.sites;

import static dev.bandlot.formats.sites.TransmitterHeadings.EIRP;
import static dev.bandlot.formats.sites.TransmitterHeadings.HEIGHT;
import static dev.bandlot.formats.sites.TransmitterHeadings.INDOOR;
import static dev.bandlot.formats.sites.TransmitterHeadings.INTERFERENCE;
import static dev.bandlot.formats.sites.TransmitterHeadings.SERVICE;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.table.FieldDefault;
import dev.bandlot.formats.table.QuantityReader;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.table.Unit;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a row as a site of the contours model, with a transmitter for each of its points and sectors. */
final class TransmitterColumns implements RadioColumns {
    /** The options that give a default for a missing value, which a file of CBRS records takes too. */
    static final List<String> DEFAULT_OPTIONS =
            List.of(HEIGHT, EIRP, INDOOR, TransmitterHeadings.BEAMWIDTH, SERVICE, INTERFERENCE);

    static final List<String> UNIT_OPTIONS =
            List.of("heightUnit", TransmitterHeadings.HEIGHT_TYPE, "powerUnit", "rangeUnit");

    /** ERP is counted against a half-wave dipole, which has this gain. */
    private static final double DIPOLE_GAIN_DB = 2.15;

    private static final Pattern INSIDE =
            Pattern.compile("true|t|yes|y|1|x|i|in|indoors?|inside|ja|wahr|oui|vrai|si|sim|tak");
    private static final Pattern OUTSIDE =
            Pattern.compile("false|f|no|n|0|out|outdoors?|outside|nein|falsch|non|faux|nao|nie");

    private final ReadingLog log;
    private final AntennaHeights heights;
    private final AntennaSectors sectors;
    private final QuantityReader powers;
    private final FieldDefault defaultPower;
    private final RadiusColumn serviceRadii;
    private final RadiusColumn interferenceRadii;
    private final @Nullable Boolean allIndoors;
    private final boolean hasRadii;

    TransmitterColumns(ContourSource source, Options options, ReadingLog log, Problems problems) {
        this.log = log;
        heights = new AntennaHeights(options, log);
        sectors = new AntennaSectors(options, log);
        allIndoors = options.parsed(INDOOR, TransmitterColumns::isIndoor);
        powers = QuantityReader.ofPowerDensity(EIRP, "powerUnit", options, log);
        defaultPower = new FieldDefault(EIRP, "dBm/10MHz", -Limits.DECIBELS, Limits.DECIBELS, options, log);
        serviceRadii = RadiusColumn.of(SERVICE, options, log);
        interferenceRadii = RadiusColumn.of(INTERFERENCE, options, log);
        for (RadiusColumn radii : List.of(serviceRadii, interferenceRadii)) {
            if (radii.fallback().isGiven() && source == ContourSource.PROPAGATION) {
                problems.add(
                        radii.field(), "is not taken, since this market works out each contour from height and EIRP");
            }
        }
        Predicate<String> given = field -> log.table().has(field) || options.text(field) != null;
        hasRadii = source == ContourSource.FILE
                || (source == ContourSource.EITHER && given.test(SERVICE) && given.test(INTERFERENCE));
        required().filter(given.negate()).forEach(field -> problems.add(missing(field)));
    }

    @Override
    public Site read(Row row, SiteShapes.Place place, Problems problems) {
        int before = problems.count();
        Double height = heights.read(row, problems);
        Double eirp = eirp(row, problems);
        List<Double> service = hasRadii ? serviceRadii.read(row, problems) : null;
        List<Double> interference = hasRadii ? interferenceRadii.read(row, problems) : null;
        log.took(row, INDOOR);
        Boolean indoor =
                row.text(INDOOR).isEmpty() ? allIndoors : row.optional(INDOOR, TransmitterColumns::isIndoor, problems);
        if (problems.count() == before && !place.equals(SiteShapes.Place.NONE)) {
            List<@Nullable Object> values =
                    hasRadii ? Arrays.asList(service, interference) : Arrays.asList(height, eirp);
            List<String> fields = required().toList();
            IntStream.range(0, fields.size())
                    .filter(i -> values.get(i) == null)
                    .mapToObj(fields::get)
                    .forEach(field -> row.at(field, problems)
                            .add((row.has(field) ? "is empty" : "has no " + field) + "; the option " + field
                                    + " stands in for it"));
        }
        List<AntennaSectors.Sector> directions = sectors.read(row, problems);
        List<Transmitter> transmitters = new ArrayList<>();
        for (Position position : positions(row, place, problems)) {
            for (AntennaSectors.Sector sector : directions) {
                transmitters.add(new Transmitter(
                        null,
                        position,
                        service,
                        interference,
                        height,
                        eirp,
                        Objects.equals(indoor, true) ? indoor : null,
                        sector.azimuth(),
                        sector.beamwidth()));
            }
        }
        return Site.named("").withTransmitters(transmitters.isEmpty() ? null : named(transmitters, row, problems));
    }

    @Override
    public void noteDoubts(List<SiteEntry> entries) {
        heights.noteDoubts();
        sectors.noteDoubts();
        if (!Double.isNaN(powers.greatestWithoutUnit())) {
            log.advise(
                    NoteCodes.of("unit-assumed", "powerUnit"),
                    "The powers name no unit and were read as dBm; the option powerUnit overrides that.");
        }
        if (log.table().has(EIRP) && isErp(log.table().column(EIRP).title())) {
            log.notes().add("The powers are ERP, so " + DIPOLE_GAIN_DB + " dB was added to make them EIRP.");
        }
        if (Stream.of(serviceRadii, interferenceRadii)
                .anyMatch(radii -> radii.reader().greatestWithoutUnit() < RangeColumns.SUSPICIOUS_METERS)) {
            log.advise(
                    NoteCodes.of("unit-assumed", "rangeUnit"),
                    "The radii name no unit and were read as metres, which makes them very short; the option rangeUnit overrides that.");
        }
    }

    @Override
    public Map<String, String> remedies() {
        return Map.of(
                "range",
                        hasRadii
                                ? "The options serviceMetersColumn and interferenceMetersColumn say what to read."
                                : "The contours are worked out from height and EIRP.",
                "power", "The option eirpDbmColumn says what to read.",
                "height", "The option heightMetersColumn says what to read.",
                "direction", "The options azimuthDegreesColumn and beamwidthDegreesColumn say what to read.",
                "unit", "The options heightUnitColumn and powerUnitColumn say what to read.");
    }

    private Stream<String> required() {
        return hasRadii ? Stream.of(SERVICE, INTERFERENCE) : Stream.of(HEIGHT, EIRP);
    }

    private String missing(String field) {
        String what = switch (field) {
            case HEIGHT -> "the antennas' height above the ground";
            case EIRP -> "the EIRP, which is the power with the antenna's gain";
            default -> field + ", which a market with no propagation needs";
        };
        String kind = field.equals(HEIGHT) ? "height" : field.equals(EIRP) ? "power" : "range";
        return (log.table().origin().format() == FileFormat.CBRS
                        ? "no record holds " + what + ":"
                        : "no column holds " + what + ": " + SiteFaults.howToName(field, kind, log) + ", or")
                + " give all transmitters one value with the option " + field;
    }

    private @Nullable Double eirp(Row row, Problems problems) {
        Double own = powers.read(row, problems);
        if (own != null && isErp(row.column(EIRP).title())) {
            return own + DIPOLE_GAIN_DB;
        }
        return defaultPower.applyTo(own);
    }

    private static boolean isErp(Title title) {
        return title.has("erp") && !title.has("eirp");
    }

    private static List<? extends Position> positions(Row row, SiteShapes.Place place, Problems problems) {
        if (place.area() instanceof Area.MultiPoint masts) {
            return masts.points();
        }
        Position position = place.position() != null ? place.position() : place.sender();
        if (position == null && place.area() != null) {
            row.at("", problems).add("is a polygon, where a transmitter needs a point");
        }
        return position == null ? List.of() : List.of(position);
    }

    /** A row's id names its transmitter where it is a device's, or where the site gets its group's. */
    private List<Transmitter> named(List<Transmitter> transmitters, Row row, Problems problems) {
        Table table = log.table();
        if (!row.has(SiteGroups.FIELD) && table.origin().format() != FileFormat.CBRS) {
            return transmitters;
        }
        log.took(row, "id");
        String id = row.optional("id", table::name, problems);
        return IntStream.range(0, transmitters.size())
                .mapToObj(i ->
                        transmitters.get(i).withId(id == null || transmitters.size() == 1 ? id : id + "~" + (i + 1)))
                .toList();
    }

    private static boolean isIndoor(String text) {
        String key = Title.key(text);
        if (!INSIDE.matcher(key).matches() && !OUTSIDE.matcher(key).matches()) {
            throw new UnreadableValue("must be yes or no, or indoor or outdoor");
        }
        return INSIDE.matcher(key).matches();
    }

    private record RadiusColumn(String field, QuantityReader reader, FieldDefault fallback) {
        static RadiusColumn of(String field, Options options, ReadingLog log) {
            return new RadiusColumn(
                    field,
                    new QuantityReader(field, Unit.Kind.LENGTH, "rangeUnit", options, log),
                    new FieldDefault(field, "m", 0, Limits.RANGE_METERS, options, log));
        }

        /** One radius for a circle, or a list in brackets for a polygon. */
        @Nullable
        List<Double> read(Row row, Problems problems) {
            if (row.text(field).isEmpty()) {
                Double radius = fallback.applyTo(null);
                return radius == null ? null : List.of(radius);
            }
            return row.optional(
                    field,
                    text -> (text.startsWith("[") ? RangeColumns.numbersIn(text).stream() : Stream.of(text))
                            .map(item -> reader.parse(item, row))
                            .toList(),
                    problems);
        }
    }
}
