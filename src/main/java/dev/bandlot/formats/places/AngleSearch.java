package dev.bandlot.formats.places;

import dev.bandlot.formats.places.AngleTitle.Part;
import dev.bandlot.formats.table.CandidateColumns;
import dev.bandlot.formats.table.Title;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the column of a latitude or a longitude, and those of its minutes, seconds and hemisphere. */
final class AngleSearch {
    private static final Map<Part, String> BARE_PARTS = Map.of(
            Part.MINUTES,
            "min|m",
            Part.SECONDS,
            "sec|s",
            Part.HEMISPHERE,
            "hemisphere|direction|h|ns|ew|n s|e w|w e|north south|east west");

    private AngleSearch() {}

    /** A title with unknown words counts only if the other axis has the same ones. */
    static List<Integer> whole(CandidateColumns columns, PlaceRole role, Axis axis) {
        Map<Integer, AngleTitle> angles = angles(columns);
        Set<Set<String>> paired = angles.values().stream()
                .filter(angle -> angle.isOf(role, axis.other()) && angle.canBeWhole())
                .map(AngleTitle::stem)
                .collect(Collectors.toSet());
        // A bare "Longitude" with no latitude to match, beside a pair, is a satellite's or the like.
        boolean otherIsSure = angles.values().stream()
                .anyMatch(angle -> angle.isOf(role, axis.other()) && angle.canBeWhole() && angle.isSure());
        Map<Integer, List<Integer>> byRank = new TreeMap<>();
        angles.forEach((column, angle) -> {
            if (angle.isOf(role, axis)
                    && angle.canBeWhole()
                    && !columns.claimed().contains(column)
                    && (angle.isSure() || paired.contains(angle.stem()))) {
                int sureness = !otherIsSure && !paired.contains(angle.stem())
                        ? 3
                        : angle.stem().isEmpty() ? 0 : angle.isSure() ? 1 : 2;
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

    /** Degree signs under a title that would otherwise be a grid's, such as Y or North. */
    static List<Integer> underGridTitle(CandidateColumns columns, PlaceRole role, Axis axis) {
        String words = axis == Axis.LAT ? "y|north|northing" : "x|east|easting";
        return columns.where(column -> holdsDegrees(columns, column)
                && PlaceRole.of(columns.title(column)) == role
                && columns.title(column).words().stream().anyMatch(word -> word.matches(words)));
    }

    static boolean holdsDegrees(CandidateColumns columns, int column) {
        return columns.sample(column).matches("(?s)[^°º]{1,6}[°º][^°º]*");
    }

    static List<Integer> part(CandidateColumns columns, PlaceRole role, Axis axis, Part part) {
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
                .flatMap(earlier -> Stream.ofNullable(columns.taken().get(PlaceHeadings.field(role, axis, earlier))))
                .reduce(main, Math::max);
        return columns.best(List.of(
                titled.apply(angle -> own != null && angle.stem().equals(own.stem())),
                titled.apply(angle -> part == Part.HEMISPHERE && !wholes.contains(angle.stem())),
                column -> column == before + 1
                        && (part == Part.HEMISPHERE || !columns.sample(main).matches(".*[.,]\\d*[1-9].*"))
                        && (isBare(columns, column, axis, part) || isUntitled(columns, column, role, part)),
                column -> column == main - 1 && part == Part.HEMISPHERE && isBare(columns, column, axis, part),
                column -> part == Part.HEMISPHERE
                        && role == PlaceRole.POSITION
                        && columns.title(column)
                                .key()
                                .matches(axis == Axis.LAT ? "n(or)?s|north(or)?south" : "e(or)?w|east(or)?west"),
                column -> part == Part.HEMISPHERE
                        && column == before + 1
                        && lettersFollowBoth(columns, role, column - main),
                column -> part == Part.HEMISPHERE
                        && role == PlaceRole.POSITION
                        && columns.title(column).words().equals(List.of("hemisphere"))
                        && axis.has(Axis.letterOf(columns.sample(column)))));
    }

    /** N or S after the latitude, and E or W after the longitude, need no titles. */
    private static boolean lettersFollowBoth(CandidateColumns columns, PlaceRole role, int offset) {
        return Arrays.stream(Axis.values()).allMatch(axis -> {
            Integer main = columns.taken().get(role.field(axis.word));
            return main != null && axis.has(Axis.letterOf(columns.sample(main + offset)));
        });
    }

    /**
     * Whether minutes and seconds may be added to this column. They may not if another column holds the degrees that
     * they belong to, or if "min" means minimum, as it does beside "max" with no seconds.
     */
    private static boolean takesMinutes(AngleTitle own, Collection<AngleTitle> sameAxis) {
        boolean isLeast = sameAxis.stream().anyMatch(angle -> angle.stem().contains("max"))
                && sameAxis.stream()
                        .noneMatch(angle -> angle.part() == Part.SECONDS
                                || (angle.part() == Part.MINUTES && angle.stem().contains("max")));
        return !isLeast
                && (own.part() == Part.DEGREES
                        || (own.part() == Part.WHOLE
                                && sameAxis.stream()
                                        .noneMatch(angle -> angle.part() == Part.DEGREES
                                                && angle.stem().equals(own.stem()))));
    }

    /** A title such as "Min", which names no axis. "Direction" may be an antenna's, so its values must be hemispheres. */
    private static boolean isBare(CandidateColumns columns, int column, Axis axis, Part part) {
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
                : named
                        && !(title.has("hemisphere") && axis.other().has(Axis.letterOf(columns.sample(column))))
                        && !String.join("", title.words())
                                .matches(axis == Axis.LAT ? "ew|we|eastwest" : "ns|northsouth");
    }

    /** A title that spans an angle's parts is saved over the first of them only. Both axes then have such columns. */
    private static boolean isUntitled(CandidateColumns columns, int column, PlaceRole role, Part part) {
        IntPredicate holdsPart = index ->
                columns.title(index).text().isEmpty() && columns.sample(index).matches("[0-5]?\\d([.,]\\d+)?");
        return part != Part.HEMISPHERE
                && holdsPart.test(column)
                && Arrays.stream(Axis.values())
                        .map(axis -> columns.taken().get(role.field(axis.word)))
                        .allMatch(main -> main != null && holdsPart.test(main + 1));
    }

    /** One "Direction" after both angles is a bearing; hemispheres come in twos. */
    private static boolean hasCompassPoint(CandidateColumns columns, int column) {
        String key = columns.title(column).key();
        return !key.isEmpty()
                && columns.titles().stream()
                                .filter(title -> title.key().equals(key))
                                .count()
                        < 2;
    }

    private static Map<Integer, AngleTitle> angles(CandidateColumns columns) {
        Map<Integer, AngleTitle> angles = new TreeMap<>();
        for (int column = 0; column < columns.titles().size(); column++) {
            AngleTitle angle = AngleTitle.of(columns, column);
            if (angle != null) {
                angles.put(column, angle);
            }
        }
        return angles;
    }
}
