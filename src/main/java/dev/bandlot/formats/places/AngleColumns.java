package dev.bandlot.formats.places;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.places.AngleTitle.Part;
import dev.bandlot.formats.table.Column;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one latitude or longitude, from its own column and those of its minutes, seconds and hemisphere. */
final class AngleColumns {
    private static final Map<String, Angle.Notation> NOTATIONS = Arrays.stream(Angle.Notation.values())
            .collect(Collectors.toUnmodifiableMap(notation -> notation.label, notation -> notation));

    private static final Pattern EITHER_IN_TITLE = Pattern.compile("(?<![\\p{L}/])O(?![\\p{L}/])");
    private static final String EITHER_FAULT =
            "has the letter O, which is east in German and west in French; set the option lonHemisphere to E or W";
    private static final Pattern UNSIGNED = Pattern.compile("\\d[\\P{L}º]*");
    private static final Pattern WITH_COMMAS = Pattern.compile("^(\\D{0,2}\\d{1,3}), ?(\\d\\d?), ?(\\d\\d?)(?!\\d)");
    /** What registers write for a value that they do not have. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)|[-–—?.]{1,3}|#?n/?a|null|none|nan|unknown");

    private final Axis axis;
    private final String field;
    private final List<String> parts;
    private final String hemisphereField;
    private final Angle.Notation notation;
    /** The hemisphere of values that give none, from the option or the title; 0 if neither names one. */
    private final char usualHemisphere;

    /** Whether the title says that a minus means north or east. */
    private final boolean reversed;

    private final ReadingLog log;
    private boolean seenMinus;
    private boolean seenBare;

    AngleColumns(PlaceRole role, Axis axis, Options options, ReadingLog log, Problems problems) {
        this.axis = axis;
        this.log = log;
        field = role.field(axis.word);
        Row first = log.table().rows().get(0);
        parts = Stream.of(Part.MINUTES, Part.SECONDS)
                .map(part -> PlaceHeadings.field(role, axis, part))
                .toList();
        hemisphereField = PlaceHeadings.field(role, axis, Part.HEMISPHERE);
        Column column = first.column(field);
        Title title = column.title();
        notation = Objects.requireNonNullElse(notation(options), notationIn(title, texts()));
        Character named = options.parsed(hemisphereOption(), axis::hemisphere);
        boolean either = axis == Axis.LON
                && named == null
                && EITHER_IN_TITLE.matcher(title.text()).find();
        reversed = named == null && AngleTitle.reversesSigns(title, axis);
        boolean negative = reversed
                || (either && eitherUnder(title) == axis.negative)
                || (title.has(axis == Axis.LAT ? "s" : "w", axis == Axis.LAT ? "south" : "west")
                        && saysNegative(title));
        if (either && eitherUnder(title) == 0) {
            problems.add(column.description() + " " + EITHER_FAULT);
        }
        usualHemisphere = named != null ? named : negative ? axis.negative : 0;
        if (named == null && negative) {
            log.notes()
                    .add("The values in " + column.description() + " were read as " + direction()
                            + ", as its title says.");
        }
        if (axis == Axis.LON && usualHemisphere == 0 && !either && !title.has("e", "east") && lacksSigns(first)) {
            log.advise(
                    NoteCodes.of("hemisphere-assumed", "lonHemisphere", "latHemisphere")
                            .with("column", column.description()),
                    "The angles in " + column.description()
                            + " have no sign or hemisphere, and were read as east; the options lonHemisphere=W and latHemisphere=S say otherwise.");
        }
        if (first.has(parts.get(1)) && !first.has(parts.get(0))) {
            problems.add("no column holds " + parts.get(0) + "; name it with the option " + parts.get(0) + "Column");
        }
        if (!first.has(parts.get(0)) && options.text(parts.get(0) + "Column") == null) {
            requireNoMinutesBeside(column, problems);
        }
        if (notation(options) == null
                && notation == Angle.Notation.DEGREES
                && !first.has(parts.get(0))
                && couldHoldMinutes(title)) {
            log.advise(
                    NoteCodes.of("angle-unit-assumed", "angleUnit").with("column", column.description()),
                    "The values in " + column.description()
                            + " were read as decimal degrees, although its title speaks of minutes; the option angleUnit=dd.mmss overrides that.");
        }
    }

    static Angle.@Nullable Notation notation(Options options) {
        return options.choice("angleUnit", NOTATIONS);
    }

    boolean isBlank(Row row) {
        return Stream.concat(Stream.of(field), parts.stream())
                .allMatch(part -> PLACEHOLDER.matcher(row.text(part)).matches());
    }

    /** Null after reporting a fault. */
    @Nullable
    Double read(Row row, Problems problems) {
        int before = problems.count();
        Character hemisphere = row.optional(hemisphereField, axis::hemisphere, problems);
        return problems.count() > before
                ? null
                : row.required(field, text -> signed(angle(text, row), hemisphere, row), problems);
    }

    void recordUse(Row row) {
        String unit = notation.label + (usualHemisphere == axis.negative ? " " + direction() : "");
        log.took(row, field, unit, false, "angleUnit");
        log.took(row, parts.get(0), "minutes", false, null);
        log.took(row, parts.get(1), "seconds", false, null);
        log.took(row, hemisphereField);
    }

    private Angle angle(String text, Row row) {
        Angle degrees = Angle.parse(WITH_COMMAS.matcher(text).replaceFirst("$1°$2'$3"), axis, notation);
        if (degrees.size() >= 1000) {
            throw new UnreadableValue("must be between " + (axis == Axis.LAT ? "-90 and 90" : "-180 and 180")
                    + "; for digits run together, set the option angleUnit to ddmmss or ddmm, and for a grid set crs");
        }
        if (parts.stream().allMatch(part -> row.text(part).isEmpty())) {
            return degrees;
        }
        List<String> all =
                new ArrayList<>(List.of(BigDecimal.valueOf(degrees.size()).toPlainString()));
        // Zero degrees cannot carry a sign in a column of numbers, so the minutes do.
        boolean minus = degrees.minus()
                || (degrees.size() == 0
                        && parts.stream().anyMatch(part -> row.text(part).startsWith("-")));
        for (String part : parts) {
            String number = row.text(part).replaceFirst("['′’\"″”]+$", "");
            if (!number.isEmpty() && !Numbers.isNumber(number)) {
                throw new UnreadableValue(
                        "has no number beside it in " + row.column(part).description());
            }
            // Some programs repeat the sign in every part.
            all.add(number.isEmpty() ? "0" : minus ? number.replaceFirst("^-", "") : number);
        }
        return new Angle(Angle.sexagesimal(all), minus, degrees.letter());
    }

    private double signed(Angle angle, @Nullable Character beside, Row row) {
        char letter = resolved(angle.letter() != 0 ? angle.letter() : beside == null ? 0 : beside, row);
        if ((angle.minus() && letter == axis.positive && angle.size() > 0)
                || (beside != null && resolved(beside, row) != letter)) {
            throw new UnreadableValue("contradicts its hemisphere");
        }
        if (letter == 0 && reversed) {
            return angle.minus() ? angle.size() : 0.0 - angle.size();
        }
        if (letter == 0 && angle.size() > 0) {
            if (row.has(hemisphereField) && usualHemisphere == 0 && !angle.minus()) {
                throw new UnreadableValue(
                        "has no hemisphere in " + row.column(hemisphereField).description() + "; the option "
                                + hemisphereOption() + " stands in for it");
            }
            seenMinus |= angle.minus();
            seenBare |= !angle.minus();
            if (usualHemisphere == axis.negative && seenMinus && seenBare) {
                throw new UnreadableValue("counts to the " + direction()
                        + ", yet has values with and without a minus; if that sign means " + direction()
                        + ", set the option " + hemisphereOption() + " to " + axis.positive);
            }
        }
        boolean negative = angle.minus() || (letter == 0 ? usualHemisphere : letter) == axis.negative;
        return negative ? 0.0 - angle.size() : angle.size();
    }

    /** Resolves the letter O, which is east or west depending on the language, by the option or else by the title. */
    private char resolved(char letter, Row row) {

        if (letter != Axis.EITHER) {
            return letter;
        }
        if (usualHemisphere == 'E' || usualHemisphere == 'W') {
            return usualHemisphere;
        }
        char meant = eitherUnder(row.column(field).title());
        if (meant == 0) {
            throw new UnreadableValue(EITHER_FAULT);
        }
        return meant;
    }

    /** What O means in the title's language, or 0. */
    private static char eitherUnder(Title title) {
        return title.key().matches(".*longitud(?!e).*") ? 'W' : title.key().matches(".*lae?nge.*") ? 'E' : 0;
    }

    /** Lists in degrees and minutes often leave out a hemisphere that all their stations share. */
    private boolean lacksSigns(Row first) {
        boolean sexagesimal =
                first.has(parts.get(0)) || !Numbers.isNumber(first.text(field)) || notation.label.startsWith("dd");
        return sexagesimal
                && texts().findAny().isPresent()
                && !first.has(hemisphereField)
                && log.table().rows().stream()
                        .allMatch(row -> isBlank(row)
                                || UNSIGNED.matcher(row.text(field)).matches());
    }

    /**
     * Refuses whole degrees beside an unread column of minutes. The position could be off by 100 km, which is too much
     * for a mere note.
     */
    private void requireNoMinutesBeside(Column degrees, Problems problems) {
        PlaceRole role = PlaceRole.of(degrees.title());
        if (texts().findAny().isPresent() && texts().allMatch(text -> text.matches("[-+]?\\d{1,3}"))) {
            log.table().origin().columns().forEach((column, sample) -> {
                AngleTitle other = AngleTitle.of(column.title(), false, sample);
                if (column.title().has(axis.word)
                        && other.isOf(role, axis)
                        && other.part() == Part.MINUTES
                        && !column.equals(degrees)
                        && Numbers.isNumber(sample)) {
                    problems.add(degrees.description() + " holds whole degrees, and " + column.description()
                            + " may hold their minutes; set the option " + parts.get(0)
                            + "Column to that column, or to none");
                }
            });
        }
    }

    /** Under such a title, 41.3036 may be 41°30'36". */
    private boolean couldHoldMinutes(Title title) {
        return (title.has("dms") || title.text().matches("(?is).*d\\.mm.*"))
                && texts().findAny().isPresent()
                && texts().allMatch(text -> text.matches("[-+]?\\d{1,3}[.,][0-5](\\d([0-5]\\d*)?)?"));
    }

    /** Its cells that hold something. */
    private Stream<String> texts() {
        return log.table().rows().stream()
                .map(row -> row.text(field))
                .filter(text -> !PLACEHOLDER.matcher(text).matches());
    }

    private boolean saysNegative(Title title) {
        // A title that the option named need not say which axis it is.
        return AngleTitle.of(title.has("lat", "lon") ? title : Title.of(axis.word + " " + title.text()), false, "")
                .negative();
    }

    private static Angle.Notation notationIn(Title title, Stream<String> cells) {
        if (title.has("radians", "rad")) {
            return Angle.Notation.RADIANS;
        }
        if (title.text().matches("(?is).*d\\.mm\\.?ss.*")) {
            return Angle.Notation.DD_MMSS;
        }
        boolean seconds = title.key().matches(".*(mmss|dms).*");
        if ((seconds || title.key().contains("ddmm"))
                && cells.anyMatch(cell -> cell.matches("[-+]?\\d{4,}([.,]\\d*)?"))) {
            return seconds ? Angle.Notation.DDMMSS : Angle.Notation.DDMM;
        }
        return Angle.Notation.DEGREES;
    }

    private String direction() {
        return axis == Axis.LAT ? "south" : "west";
    }

    private String hemisphereOption() {
        return axis.word + "Hemisphere";
    }
}
