package dev.bandlot.formats.places;

import dev.bandlot.formats.geo.ShapeText;
import dev.bandlot.formats.places.AngleTitle.Part;
import dev.bandlot.formats.table.CandidateColumns;
import dev.bandlot.formats.table.FieldSpec;
import dev.bandlot.formats.table.FieldSpec.Content;
import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.table.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the columns that hold a position. */
public final class PlaceHeadings {
    /** The field of a column that holds a whole position or shape in each cell. */
    static final String GEOMETRY = "geometry";

    private static final Set<String> AXIS_QUALIFIERS = Set.of("coord", "geo", "site", "datum", "sender", "receiver");
    private static final Pattern GRID_NAME = Pattern.compile("lambert|l93|utm|osgb|lv(03|95)|sweref|stateplane");
    private static final Pattern GRID_NUMBER = Pattern.compile("-?(\\d{5,8}|\\d{1,3}([ '’,.]\\d{3}){1,2})([.,]\\d+)?");
    private static final Set<String> PAIR_WORDS = Set.of(
            "geometry",
            "coord",
            "geo",
            "lat",
            "lon",
            "site",
            "of",
            "wgs",
            "84",
            "dec",
            "deg",
            "dms",
            "x",
            "y",
            "2",
            "d",
            "1");

    private PlaceHeadings() {}

    public static List<FieldSpec> of(PlaceRole role) {
        List<FieldSpec> specs = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            specs.add(FieldSpec.foundBy(role.field(axis.word), Content.SMALL_NUMBER, columns -> {
                        List<Integer> found = AngleSearch.whole(columns, role, axis);
                        return found.isEmpty() ? AngleSearch.underGridTitle(columns, role, axis) : found;
                    })
                    .asEssential());
        }
        specs.add(planar(role, "x", "easting", "east"));
        specs.add(planar(role, "y", "northing", "north"));
        if (role == PlaceRole.POSITION) {
            specs.add(FieldSpec.foundBy(GEOMETRY, Content.TEXT, PlaceHeadings::geometryOrGridReference)
                    .firstOfSeveral()
                    .asEssential());
            specs.add(SystemColumn.SPEC);
        }
        for (Axis axis : Axis.values()) {
            for (Part part : List.of(Part.MINUTES, Part.SECONDS, Part.HEMISPHERE)) {
                Content content = part == Part.HEMISPHERE ? Content.TEXT : Content.SMALL_NUMBER;
                specs.add(FieldSpec.foundBy(
                        field(role, axis, part), content, columns -> AngleSearch.part(columns, role, axis, part)));
            }
        }
        return specs;
    }

    /** As {@code senderLatMinutes}. */
    static String field(PlaceRole role, Axis axis, Part part) {
        return role.field(axis.word)
                + part.name().charAt(0)
                + part.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private static FieldSpec planar(PlaceRole role, String letter, String word, String direction) {
        Pattern runTogether = Pattern.compile(
                switch (role) {
                    case POSITION -> "(position)?" + letter + "(coord|coordinate)?";
                    case SENDER -> "(sender|tx|transmitter|from|source)" + letter + "|" + letter + "tx";
                    case RECEIVER -> "(receiver|rx|target)" + letter + "|" + letter + "rx";
                });
        FieldSpec spec = FieldSpec.of(role.field(letter), Content.NUMBER)
                .or(title -> runTogether.matcher(title.key()).matches()
                        || (PlaceRole.of(title) == role
                                && title.names(Set.of(letter, word), AXIS_QUALIFIERS, Unit.Kind.LENGTH)))
                .or(title -> PlaceRole.of(title) == role
                        && (title.has(word) || title.names(Set.of(direction), AXIS_QUALIFIERS, Unit.Kind.LENGTH)))
                .or(title -> PlaceRole.of(title) == role
                        && title.has(letter, word.substring(0, 1))
                        && GRID_NAME.matcher(title.key()).find());
        // Beside degrees, several grids are no reason to refuse the file.
        return spec.withFinder(columns -> {
                    List<Integer> titled = spec.finder().apply(columns);
                    List<Integer> found = (titled.isEmpty() && role == PlaceRole.POSITION
                                    ? byInitial(columns, word)
                                    : titled)
                            .stream()
                                    .filter(column -> !AngleSearch.holdsDegrees(columns, column))
                                    .toList();
                    return found.size() > 1 && columns.taken().containsKey(role.field("lat")) ? List.of() : found;
                })
                .asEssential();
    }

    /** E and N count only as a pair, and over numbers of a grid's size. */
    private static List<Integer> byInitial(CandidateColumns columns, String word) {
        Function<String, List<Integer>> titled = initial ->
                columns.where(column -> columns.title(column).names(Set.of(initial), AXIS_QUALIFIERS, Unit.Kind.LENGTH)
                        && (columns.samples().isEmpty()
                                || GRID_NUMBER.matcher(columns.sample(column)).matches()));
        return titled.apply("e").isEmpty() || titled.apply("n").isEmpty()
                ? List.of()
                : titled.apply(word.substring(0, 1));
    }

    /** A grid reference is the coarsest form, so it counts only where there is no other. */
    private static List<Integer> geometryOrGridReference(CandidateColumns columns) {
        List<Integer> found = geometry(columns);
        return found.isEmpty() && Stream.of("lat", "x").noneMatch(columns.taken()::containsKey)
                ? columns.where(column -> GridReference.isTitle(columns.title(column)))
                : found;
    }

    private static List<Integer> geometry(CandidateColumns columns) {
        IntPredicate titled = column -> {
            Title title = columns.title(column);
            return PAIR_WORDS.containsAll(title.words())
                    && (title.has("geometry", "coord", "geo") || (title.has("lat") && title.has("lon")));
        };
        if (columns.samples().isEmpty()) {
            return columns.where(titled.and(
                    column -> !columns.title(column).has("x", "y") && AngleTitle.of(columns, column) == null));
        }
        return columns.best(List.of(
                column -> ShapeText.isShape(columns.sample(column)),
                titled.and(column -> !columns.taken().containsValue(column)
                        && (CoordinatePair.looksLikeOne(columns.sample(column))
                                || ShapeText.mentionsShape(columns.sample(column))))));
    }
}
