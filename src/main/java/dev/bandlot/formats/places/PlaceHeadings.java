package dev.bandlot.formats.places;

import dev.bandlot.formats.geo.ShapeText;
import dev.bandlot.formats.places.AngleTitle.Part;
import dev.bandlot.formats.table.Candidates;
import dev.bandlot.formats.table.Heading;
import dev.bandlot.formats.table.Heading.Content;
import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.table.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the columns that hold a position. */
public final class PlaceHeadings {
    /** The field of a column that holds a whole position or shape in each cell. */
    static final String GEOMETRY = "geometry";

    private static final Set<String> AXIS_QUALIFIERS = Set.of("coord", "geo", "site", "datum", "sender", "receiver");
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
    private static final Map<Part, String> BARE_PARTS = Map.of(
            Part.MINUTES,
            "min|m",
            Part.SECONDS,
            "sec|s",
            Part.HEMISPHERE,
            "hemisphere|direction|h|ns|ew|n s|e w|w e|north south|east west");

    private PlaceHeadings() {}

    public static List<Heading> of(Role role) {
        List<Heading> headings = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            headings.add(Heading.foundBy(
                            role.field(axis.word), Content.SMALL_NUMBER, columns -> wholeAngle(columns, role, axis))
                    .asEssential());
        }
        headings.add(planar(role, "x", "easting", "east"));
        headings.add(planar(role, "y", "northing", "north"));
        if (role == Role.POSITION) {
            headings.add(Heading.foundBy(GEOMETRY, Content.TEXT, PlaceHeadings::geometry)
                    .firstOfSeveral()
                    .asEssential());
        }
        for (Axis axis : Axis.values()) {
            for (Part part : List.of(Part.MINUTES, Part.SECONDS, Part.HEMISPHERE)) {
                Content content = part == Part.HEMISPHERE ? Content.TEXT : Content.SMALL_NUMBER;
                headings.add(Heading.foundBy(
                        field(role, axis, part), content, columns -> partOfAngle(columns, role, axis, part)));
            }
        }
        return headings;
    }

    /** As {@code senderLatMinutes}. */
    static String field(Role role, Axis axis, Part part) {
        return role.field(axis.word)
                + part.name().charAt(0)
                + part.name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** A title with unknown words counts only if the other axis has the same ones. */
    private static List<Integer> wholeAngle(Candidates columns, Role role, Axis axis) {
        Map<Integer, AngleTitle> angles = angles(columns);
        Set<Set<String>> paired = angles.values().stream()
                .filter(angle -> angle.isOf(role, axis.other()) && angle.canBeWhole())
                .map(AngleTitle::stem)
                .collect(Collectors.toSet());
        Map<Integer, List<Integer>> byRank = new TreeMap<>();
        angles.forEach((column, angle) -> {
            if (angle.isOf(role, axis)
                    && angle.canBeWhole()
                    && !columns.claimed().contains(column)
                    && (angle.isSure() || paired.contains(angle.stem()))) {
                int sureness = angle.stem().isEmpty() ? 0 : angle.isSure() ? 1 : 2;
                int form = angle.part() == Part.DECIMAL
                        ? 0
                        : angle.part() == Part.WHOLE && !columns.title(column).has("dms") ? 1 : 2;
                byRank.computeIfAbsent(3 * sureness + form, rank -> new ArrayList<>())
                        .add(column);
            }
        });
        // Only its values can show whether "Latitude (N/S)" holds the angle or just its hemisphere.
        return byRank.values().stream()
                .findFirst()
                .orElseGet(() -> columns.where(column -> columns.samples().isEmpty()
                        && angles.containsKey(column)
                        && angles.get(column).isOf(role, axis)
                        && angles.get(column).part() == Part.HEMISPHERE));
    }

    private static List<Integer> partOfAngle(Candidates columns, Role role, Axis axis, Part part) {
        Integer main = columns.taken().get(role.field(axis.word));
        if (main == null) {
            return List.of();
        }
        Map<Integer, AngleTitle> angles = angles(columns);
        AngleTitle own = angles.get(main);
        angles.values().removeIf(angle -> own == null || !angle.isOf(own.role(), own.axis()));
        Set<Set<String>> wholes = angles.values().stream()
                .filter(AngleTitle::canBeWhole)
                .map(AngleTitle::stem)
                .collect(Collectors.toSet());
        if (part != Part.HEMISPHERE && own != null && !takesMinutes(own, angles.values())) {
            return List.of();
        }
        Function<Predicate<AngleTitle>, IntPredicate> titled = test -> column ->
                angles.containsKey(column) && angles.get(column).part() == part && test.test(angles.get(column));
        int before = Stream.of(Part.MINUTES, Part.SECONDS)
                .flatMap(earlier -> Stream.ofNullable(columns.taken().get(field(role, axis, earlier))))
                .reduce(main, Math::max);
        return columns.best(List.of(
                titled.apply(angle -> own != null && angle.stem().equals(own.stem())),
                titled.apply(angle -> part == Part.HEMISPHERE && !wholes.contains(angle.stem())),
                column -> column == before + 1
                        && (part == Part.HEMISPHERE || !columns.sample(main).matches(".*[.,]\\d*[1-9].*"))
                        && isBare(columns, column, axis, part),
                column -> part == Part.HEMISPHERE
                        && role == Role.POSITION
                        && columns.title(column).key().equals(axis == Axis.LAT ? "ns" : "ew")));
    }

    /** Not if another column holds the degrees that they belong to, or if "min" stands beside "max". */
    private static boolean takesMinutes(AngleTitle own, Collection<AngleTitle> sameAxis) {
        return sameAxis.stream().noneMatch(angle -> angle.stem().contains("max"))
                && (own.part() == Part.DEGREES
                        || (own.part() == Part.WHOLE
                                && sameAxis.stream()
                                        .noneMatch(angle -> angle.part() == Part.DEGREES
                                                && angle.stem().equals(own.stem()))));
    }

    /** A title such as "Min", which names no axis. "Direction" may be an antenna's, so its values must be hemispheres. */
    private static boolean isBare(Candidates columns, int column, Axis axis, Part part) {
        Title title = columns.title(column);
        boolean named = String.join(" ", title.words()).matches(Objects.requireNonNull(BARE_PARTS.get(part)));
        if (part != Part.HEMISPHERE) {
            return named && !columns.title(column + 1).has("max");
        }
        boolean vague = title.key().isEmpty() || title.key().matches("dir(ection)?|h");
        return vague
                ? columns.sample(column).length() == 1
                        && axis.has(Axis.letterOf(columns.sample(column)))
                        && !hasCompassPoint(columns, column)
                : named;
    }

    /** One "Direction" after both angles is a bearing; hemispheres come in twos. */
    private static boolean hasCompassPoint(Candidates columns, int column) {
        String key = columns.title(column).key();
        return !key.isEmpty()
                && columns.titles().stream()
                                .filter(title -> title.key().equals(key))
                                .count()
                        < 2;
    }

    private static Map<Integer, AngleTitle> angles(Candidates columns) {
        Map<Integer, AngleTitle> angles = new TreeMap<>();
        for (int column = 0; column < columns.titles().size(); column++) {
            AngleTitle angle = AngleTitle.of(columns, column);
            if (angle != null) {
                angles.put(column, angle);
            }
        }
        return angles;
    }

    private static Heading planar(Role role, String letter, String word, String direction) {
        Pattern runTogether = Pattern.compile(
                switch (role) {
                    case POSITION -> "(position)?" + letter + "(coord|coordinate)?";
                    case SENDER -> "(sender|tx|transmitter|from|source)" + letter + "|" + letter + "tx";
                    case RECEIVER -> "(receiver|rx|target)" + letter + "|" + letter + "rx";
                });
        Heading heading = Heading.of(role.field(letter), Content.NUMBER)
                .or(title -> runTogether.matcher(title.key()).matches()
                        || (Role.of(title) == role
                                && title.names(Set.of(letter, word), AXIS_QUALIFIERS, Unit.Kind.LENGTH)))
                .or(title -> Role.of(title) == role
                        && (title.has(word) || title.names(Set.of(direction), AXIS_QUALIFIERS, Unit.Kind.LENGTH)));
        // Beside degrees, several grids are no reason to refuse the file.
        return heading.withFinder(columns -> {
                    List<Integer> found = heading.finder().apply(columns);
                    return found.size() > 1 && columns.taken().containsKey(role.field("lat")) ? List.of() : found;
                })
                .asEssential();
    }

    private static List<Integer> geometry(Candidates columns) {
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
                titled.and(column ->
                        !columns.taken().containsValue(column) && Pair.looksLikeOne(columns.sample(column)))));
    }
}
