package dev.bandlot.formats.sites;

import static dev.bandlot.formats.table.Heading.Content.NUMBER;
import static dev.bandlot.formats.table.Heading.Content.SMALL_NUMBER;
import static dev.bandlot.formats.table.Heading.Content.SPARE_TEXT;
import static dev.bandlot.formats.table.Heading.Content.TEXT;

import dev.bandlot.formats.table.Heading;
import java.util.ArrayList;
import java.util.List;

/** The titles that people give the columns of a table of sites, without case, spaces or punctuation. */
final class SiteHeadings {
    private static final String THING = "(site|station|cell|tower|node|link|device|cbsd|transmitter)";
    private static final String LAT = "(lat|latitude|latitud|latitudine|breite|breitengrad)";
    private static final String LON =
            "(lon|long|lng|longitude|longitud|longitudine|lange|laenge|langengrad|laengengrad)";
    private static final String DEGREES = "(in)?(dec|decimal)?(d|dd|dms|deg|degrees?)?(n|e|wgs84|wgs|nad83)?";
    private static final String LENGTH = "(in)?(m|meters?|metres?|km|kilometers?|kilometres?|ft|feet|mi|miles?)?";
    private static final String SENDER = "(sender|tx|transmitter|from|source)";
    private static final String RECEIVER = "(receiver|rx|to|target)";

    private SiteHeadings() {}

    static List<Heading> all(boolean needsPower) {
        List<Heading> headings = new ArrayList<>();
        headings.add(Heading.of("lat", SMALL_NUMBER, LAT + DEGREES, anyPlace(LAT)));
        headings.add(Heading.of("lon", SMALL_NUMBER, LON + DEGREES, anyPlace(LON)));
        headings.addAll(properties(needsPower));
        headings.add(Heading.of("x", NUMBER, "(position)?(x|xcoord|xcoordinate|easting)" + LENGTH));
        headings.add(Heading.of("y", NUMBER, "(position)?(y|ycoord|ycoordinate|northing)" + LENGTH));
        headings.addAll(end("sender", SENDER));
        headings.addAll(end("receiver", RECEIVER));
        return headings;
    }

    /** All but the position. A bare "Power" may be the mains supply, so it counts only if the model needs a power. */
    static List<Heading> properties(boolean needsPower) {
        return List.of(
                Heading.of("id", TEXT, "siteid", "id", THING + "(id|code|number|no|ref)|identifier"),
                Heading.of("site", SPARE_TEXT, THING),
                Heading.of("objectId", SPARE_TEXT, "objectid|fid"),
                Heading.of("name", SPARE_TEXT, THING + "?name"),
                Heading.of(
                        "rangeMeters",
                        NUMBER,
                        "(range|radius)" + LENGTH,
                        "(coverage|cell|site|service)(range|radius)" + LENGTH),
                Heading.of("senderRangeMeters", NUMBER, SENDER + "(range|radius)" + LENGTH),
                Heading.of("receiverRangeMeters", NUMBER, RECEIVER + "(range|radius)" + LENGTH),
                needsPower
                        ? Heading.of(
                                "powerDbm", SMALL_NUMBER, "powerdbm", "(tx|transmit)?power(in)?(dbm)?", "eirp(dbm)?")
                        : Heading.of("powerDbm", SMALL_NUMBER, "powerdbm"),
                Heading.of("maxChannels", NUMBER, "max(imum)?channels|channellimit"),
                Heading.of("allowedChannels", TEXT, "(allowed|permitted)channels|channelsallowed"));
    }

    private static String anyPlace(String axis) {
        return "(site|station|cell|tower|gps|geo|position|location|wgs84|dd|dec|decimal)" + axis + DEGREES;
    }

    private static List<Heading> end(String field, String titles) {
        return List.of(
                Heading.of(field + "Lat", SMALL_NUMBER, titles + LAT + DEGREES + "|" + LAT + titles),
                Heading.of(field + "Lon", SMALL_NUMBER, titles + LON + DEGREES + "|" + LON + titles),
                Heading.of(field + "X", NUMBER, titles + "x" + LENGTH + "|x" + titles),
                Heading.of(field + "Y", NUMBER, titles + "y" + LENGTH + "|y" + titles));
    }
}
