package dev.bandlot.formats.table;

import dev.bandlot.formats.geo.DatumNames;
import dev.bandlot.formats.geo.ShapeText;
import dev.bandlot.formats.upload.Numbers;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Guesses, from its title and first value, whether a column holds a position, a range, a power, a height, a direction, a frequency, a price or the like,
 * so that the user can be told if it was not read.
 */
final class LikelyColumns {
    private static final Set<String> ANGLE_PARTS =
            Set.of("deg", "min", "sec", "dms", "is", "or", "n", "s", "e", "w", "north", "south", "east", "west");
    private static final Pattern ANGLE = Pattern.compile(
            "\\d ?° ?\\d|^\\d{1,3}[NSEW]\\d\\d(?:['′]|\\d\\d)|^[(\\[]?-?\\d{1,3}\\.\\d{3,}[,; ] ?-?\\d{1,3}\\.\\d{3,}");
    private static final Pattern MEASURE = Pattern.compile("-?[\\d.,]{1,20} ?(\\p{L}{1,12})");

    /** A date. "Datum" is German for date, so such a column is not about a geodetic datum. */
    private static final Pattern DATE = Pattern.compile("\\d+[-./]\\d+[-./]\\d");

    private static final Pattern TIME_TITLE = Pattern.compile(
            "begin|start|effective|expir|valid|gultig|until|till|enddate|endtime|terminat|cancel|revo[kc]|surrender|withdraw|lapse");

    private static final Pattern FURTHER_CHANNELS =
            Pattern.compile("channels?[2-9]|(additional|extra|further|other|second|2nd)channels?");
    private static final Pattern PRICE =
            Pattern.compile("reserve|price|bid(?!der)|prix|preis|precio|preco|prezzo|gebot");
    private static final Pattern SYSTEM = Pattern.compile("system|ref|geod|ellips|spheroid");

    private LikelyColumns() {}

    /** What the column looks like a part of, or nothing. */
    static String kindOf(Title title, String sample) {
        if (title.has("unit") || (title.key().matches("scale|multipl.*") && MoneyTitle.namesMultiple(sample))) {
            return "unit";
        }
        if (FURTHER_CHANNELS.matcher(title.key()).matches()) {
            return "channel list";
        }
        if (title.has("height", "agl", "amsl")) {
            return "height";
        }
        if (title.has("azimuth", "beamwidth") && !title.has("vertical")) {
            return "direction";
        }
        if (TIME_TITLE.matcher(title.key()).find() && DATE.matcher(sample).lookingAt()) {
            return "period";
        }
        if (title.has("freq") || (title.has("mhz") && !title.has("power", "eirp", "erp", "dbm", "dbw"))) {
            return "frequency";
        }
        if (isPosition(title, sample)
                || ShapeText.isShape(sample)
                || ANGLE.matcher(sample).find()) {
            return "position";
        }
        Matcher measure = MEASURE.matcher(sample);
        String unit = measure.matches() ? measure.group(1) : "";
        if (title.has("range", "radius", "buffer", "distance", "reach", "diameter")
                || (title.has("coverage", "radio", "contour", "footprint", "r", "rad")
                        && (!Unit.Kind.LENGTH.in(title).isEmpty() || Unit.Kind.LENGTH.isSpelt(unit)))
                || (title.has("coverage", "contour", "radi", "radiu", "rang") && Numbers.isNumber(sample))
                || (title.has("km", "mi", "miles", "nmi")
                        && !title.has("sq", "2", "area", "h")
                        && Numbers.isNumber(sample))
                || unit.equals("km")) {
            return "range";
        }
        if (title.has("power", "eirp", "erp", "emrp", "dbw", "watts", "kw") || unit.startsWith("dB")) {
            return "power";
        }
        if (PRICE.matcher(title.key()).find() && sample.chars().anyMatch(Character::isDigit)) {
            return "price";
        }
        // In capitals, MI and NM are more often states, and the others countries or names.
        return sample.length() > 1
                        && Unit.spellings().contains(sample.toLowerCase(Locale.ROOT))
                        && !sample.matches("MI|NM|CM|KW|MW|UW")
                ? "unit"
                : "";
    }

    /** Whether a heading or a footnote may say what the numbers count in. */
    static boolean explainsNumbers(Line line) {
        Title text = Title.of(String.join(" ", line.filled()));
        return text.words().stream().anyMatch(word -> word.matches("km|kilomet.*|miles|nmi|feet|dbw|watts"))
                || (text.has("lat", "lon") && text.has("west", "south"))
                || (text.has("datum", "coord", "lat", "lon") && DatumNames.namesDistantOne(text.text()))
                || DatumNames.abbreviatesDistantOne(text.text())
                || line.filled().stream().anyMatch(cell -> Title.key(cell).matches("w|west|s|south|nad27"));
    }

    private static boolean isPosition(Title title, String sample) {
        return title.has("lat", "lon", "easting", "northing", "coord", "hemisphere", "ns", "nad", "x", "y")
                || ((title.has("direction") || title.key().isEmpty()) && sample.matches("[NSEW]"))
                || (SYSTEM.matcher(title.key()).find() && DatumNames.abbreviatesDistantOne(sample))
                || (title.has("datum") && !DATE.matcher(sample).lookingAt())
                || title.key().matches(".*(latitude|longitude).*|[xy]coord.*|ew|quadrant")
                || (!title.words().isEmpty() && ANGLE_PARTS.containsAll(title.words()));
    }
}
