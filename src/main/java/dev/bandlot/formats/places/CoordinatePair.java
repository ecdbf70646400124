package dev.bandlot.formats.places;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.geo.ShapeText;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Two coordinates in one cell, as {@code (48.85, 2.35)} or {@code 48°51'N 2°21'E}. */
final class CoordinatePair {
    /** The separators to try, least ambiguous first, since commas and spaces also occur inside a coordinate. */
    private static final List<Pattern> SEPARATORS = Stream.of(
                    "[;/|]",
                    ", ",
                    " ",
                    ",",
                    // With nothing between them, the letters stand both last, both first, or as the ITU has them
                    // inside.
                    "(?<=[NSEW])(?=\\d.*[NSEW]$)",
                    "(?<=^[NSEW].{0,99}[\\d\"'°])(?=[NSEW])",
                    "(?<=^\\d{2,3}[EW]\\d{4})(?=\\d\\d[NS]\\d{4}$)|(?<=^\\d\\d[NS]\\d{4})(?=\\d{2,3}[EW]\\d{4}$)")
            .map(Pattern::compile)
            .toList();
    /** An address may come before the brackets. */
    private static final Pattern BRACKETS = Pattern.compile("(?s)[(\\[]([^(\\[]*+(?<=[)\\]]))$");

    private static final int LONGEST = 100;

    private CoordinatePair() {}

    static boolean looksLikeOne(String cell) {
        return UnreadableValue.reported(new Problems(), () -> read(cell, false, Angle.Notation.DEGREES)) != null;
    }

    /**
     * The longitude as x, and the latitude as y. Letters for the hemispheres overrule the order.
     *
     * @param lonFirst for a grid, whether x comes first
     */
    static Coordinate read(String cell, boolean lonFirst, Angle.Notation notation) {
        Matcher brackets = BRACKETS.matcher(cell);
        String text = Numbers.tidy(brackets.find() ? brackets.group(1).replaceFirst("[)\\]]$", "") : cell)
                .replaceAll("\\s+", " ");
        // 48,85 is one number.
        if (text.length() <= LONGEST && !Numbers.isNumber(text) && !ShapeText.mentionsShape(cell)) {
            for (Pattern separator : SEPARATORS) {
                List<Coordinate> readings = separator
                        .matcher(text)
                        .results()
                        .flatMap(cut ->
                                readings(text.substring(0, cut.start()), text.substring(cut.end()), lonFirst, notation))
                        .distinct()
                        .toList();
                if (readings.size() == 1) {
                    return readings.get(0);
                }
            }
        }
        throw new UnreadableValue("must be two coordinates, such as 48.85, 2.35, or WKT such as POINT (2.35 48.85)");
    }

    private static Stream<Coordinate> readings(String first, String second, boolean lonFirst, Angle.Notation notation) {
        return Stream.of(lonFirst, !lonFirst)
                .flatMap(order -> Stream.ofNullable(UnreadableValue.reported(new Problems(), () -> {
                    Angle lon = Angle.parse(order ? first : second, Axis.LON, notation);
                    Angle lat = Angle.parse(order ? second : first, Axis.LAT, notation);
                    if ((lon.letter() == 0) != (lat.letter() == 0) || lon.letter() == Axis.EITHER) {
                        throw new UnreadableValue("has an unclear hemisphere");
                    }
                    return new Coordinate(signed(lon, Axis.LON), signed(lat, Axis.LAT));
                })))
                .limit(1);
    }

    private static double signed(Angle angle, Axis axis) {
        return angle.minus() || angle.letter() == axis.negative ? 0.0 - angle.size() : angle.size();
    }
}
