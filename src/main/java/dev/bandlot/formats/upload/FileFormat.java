package dev.bandlot.formats.upload;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of file that hold sites, zones or bids. */
public enum FileFormat {
    CSV("CSV"),
    XLSX("an .xlsx workbook"),
    GEOJSON("GeoJSON"),
    KML("KML"),
    SHAPEFILE("a zipped shapefile"),
    CBRS("CBRS records"),
    RECORDS("a JSON list of records");

    private static final int SAMPLE_BYTES = 1 << 16;
    private static final Pattern JSON = Pattern.compile("\\{|\\[[{\\]]");
    private static final Pattern XML = Pattern.compile("(?i)<([?!]|(\\w+:)?(kml|Document|Folder|Placemark|html))");
    private static final Pattern JSON_SIGN = Pattern.compile(
            "\"(?:(features|geometry|coordinates|properties|zone)|installationParam|fccId|registration(?:Requests?)?|grantRequests?)\":");

    private static final Pattern COMMENT = Pattern.compile("/[/*]|```");
    private static final Pattern GEOJSON_FRAME = Pattern.compile(
            "\"(Feature|features\"|installationParam\"|zone\":\\{)|^\\[?\\{\"(type\":\"(Point|Multi|Line|Polygon|Geometry)|coordinates\")");
    private static final Pattern LATITUDE = Pattern.compile("(?i)[\"_]lat(itude)?(?![a-z])[^\"]{0,40}\":");

    private final String description;

    FileFormat(String description) {
        this.description = description;
    }

    /** As the option {@code format} has it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    /** Whether it is rows under titles, and not shapes with properties. */
    public boolean isTable() {
        return this == CSV || this == XLSX || this == RECORDS;
    }

    /**
     * Detects a text file's format from its visible ASCII bytes alone, which skips byte-order marks and the zero bytes
     * of UTF-16.
     */
    static FileFormat ofText(byte[] file) {
        StringBuilder start = new StringBuilder();
        for (int i = 0; i < file.length && start.length() < SAMPLE_BYTES; i++) {
            if (file[i] > ' ') {
                start.append((char) file[i]);
            }
        }
        Matcher sign = JSON_SIGN.matcher(start);
        boolean signed = sign.find();
        // JSON behind a comment is refused as JSON, which names the cause.
        if (JSON.matcher(start).lookingAt() || (signed && COMMENT.matcher(start).lookingAt())) {
            if (signed && sign.group(1) == null) {
                return CBRS;
            }
            // A plain record may have a "zone" or "coordinates" too.
            boolean shaped = signed && GEOJSON_FRAME.matcher(start).find();
            return !shaped && LATITUDE.matcher(start).find() ? RECORDS : GEOJSON;
        }
        return XML.matcher(start).lookingAt() ? KML : CSV;
    }
}
