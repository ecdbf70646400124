package dev.bandlot.formats.places;

import dev.bandlot.formats.table.CandidateColumns;
import dev.bandlot.formats.table.Title;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The parsed title of a latitude or longitude column, such as {@code SID_LAT_MIN} or {@code Longitude (°W)}.
 *
 * @param stem its other words, which the columns of one position share
 * @param negative whether it says that values count to the south or the west
 */
record AngleTitle(PlaceRole role, Axis axis, Part part, Set<String> stem, boolean negative) {
    private static final Set<String> PLACE_WORDS = Set.of(
            "site", "geo", "coord", "wgs", "84", "nad", "83", "etrs", "89", "gda", "94", "2020", "sirgas", "2000",
            "datum", "4326");
    private static final Map<String, Part> PARTS = Map.of(
            "deg",
            Part.DEGREES,
            "d",
            Part.DEGREES,
            "min",
            Part.MINUTES,
            "m",
            Part.MINUTES,
            "sec",
            Part.SECONDS,
            "hemisphere",
            Part.HEMISPHERE,
            "direction",
            Part.HEMISPHERE,
            "h",
            Part.HEMISPHERE,
            "ns",
            Part.HEMISPHERE,
            "ew",
            Part.HEMISPHERE);

    private static final Pattern CLAUSE_END = Pattern.compile("[,;/()\\[\\]]");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");
    private static final Pattern PLAIN_REMARK =
            Pattern.compile("\\d+|[xy]|approx|optional|required|signed|float|number|or|and|epsg|values|are");

    /** The first three can hold a whole angle, and are in the order of preference. */
    enum Part {
        DECIMAL,
        WHOLE,
        DEGREES,
        MINUTES,
        SECONDS,
        HEMISPHERE
    }

    /** Null unless the column is of one axis. */
    static @Nullable AngleTitle of(CandidateColumns columns, int column) {
        Title title = columns.title(column);
        if (title.has("lat") == title.has("lon")) {
            return null;
        }
        // Beside minutes, a lone S is for seconds and not for the south.
        boolean besideMinutes =
                title.has("s") && column > 0 && columns.title(column - 1).has("min", "m");
        return of(title, besideMinutes, columns.sample(column));
    }

    static AngleTitle of(Title title, boolean besideMinutes, String sample) {
        Axis axis = title.has("lat") ? Axis.LAT : Axis.LON;
        Set<String> stem = new HashSet<>();
        Set<Part> parts = EnumSet.noneOf(Part.class);
        Set<Character> letters = new HashSet<>();
        for (String word : title.words()) {
            char letter = word.matches("[nsew]|north|south|east|west") ? Character.toUpperCase(word.charAt(0)) : 0;
            if (word.equals("s") && (besideMinutes || axis == Axis.LON || title.has("m")) && !title.has("n")) {
                parts.add(Part.SECONDS);
            } else if (axis.has(letter)) {
                letters.add(letter);
            } else if (word.equals("g")) {
                parts.add(Part.DEGREES);
            } else if (PARTS.containsKey(word)) {
                parts.add(PARTS.get(word));
            } else if (!word.matches("lat|lon|o|of|dec|dms|radians|negative|positive|is|sender|receiver")) {
                stem.add(word);
            }
        }
        if (letters.size() > 1) {
            parts.add(Part.HEMISPHERE);
        }
        if (sample.length() > 2 && sample.chars().anyMatch(Character::isDigit)) {
            parts.remove(Part.HEMISPHERE);
        }
        boolean cancelled = title.has("negative") || title.text().matches("(?s).*[(\\[] ?-.*|.*- ?[)\\]].*");
        return new AngleTitle(
                PlaceRole.of(title),
                axis,
                partOf(title, parts),
                stem,
                letters.equals(Set.of(axis.negative)) && !cancelled);
    }

    /** Whether a title says outright that the usual signs are reversed, as in "west positive" or "(-E/+W)". */
    static boolean reversesSigns(Title title, Axis axis) {
        String positive = axis == Axis.LAT ? "(n|north)" : "(e|east)";
        String negative = axis == Axis.LAT ? "(s|south)" : "(w|west)";
        String reversal = String.join(
                "|", "negative " + positive, positive + " negative", "positive " + negative, negative + " positive");
        return CLAUSE_END
                .splitAsStream(title.text())
                .map(clause -> clause.strip().replace("+", " positive ").replaceAll("^[-−]|[-−]$", " negative "))
                .map(clause -> Title.of(clause).words().stream()
                        .filter(word -> !word.matches("lat|lon|dec|deg|is|are|values"))
                        .collect(Collectors.joining(" ")))
                .anyMatch(clause -> clause.matches(reversal));
    }

    /** Whether a latitude's title has words in brackets that say nothing of its notation, its sign or WGS84. */
    static boolean hasUnknownRemark(Title title) {
        return BRACKETS.matcher(title.text())
                .results()
                .flatMap(remark -> of(Title.of("lat " + remark.group(1)), false, "").stem().stream())
                .anyMatch(word -> !PLACE_WORDS.contains(word)
                        && !PLAIN_REMARK.matcher(word).matches());
    }

    /** Whether its stem is empty, or only says that it is the site's place on WGS84. */
    boolean isSure() {
        return PLACE_WORDS.containsAll(stem);
    }

    boolean isOf(PlaceRole wantedRole, Axis wantedAxis) {
        return role == wantedRole && axis == wantedAxis;
    }

    boolean canBeWhole() {
        return part.compareTo(Part.DEGREES) <= 0;
    }

    private static Part partOf(Title title, Set<Part> parts) {
        if (parts.size() > 1 || title.has("dms") || title.text().matches("(?is).*dd\\W?mm.*")) {
            return Part.WHOLE;
        }
        Part part = parts.isEmpty() ? Part.WHOLE : parts.iterator().next();
        return title.has("dec") && part.compareTo(Part.DEGREES) <= 0 ? Part.DECIMAL : part;
    }
}
