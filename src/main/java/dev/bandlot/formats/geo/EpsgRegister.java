package dev.bandlot.formats.geo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.formats.upload.UnreadableValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.io.Proj4FileReader;

/** Looks up coordinate systems and datums in Proj4J's copy of the EPSG register, and refuses those that it converts badly. */
final class EpsgRegister {
    /** The projections for which Proj4J agrees with PROJ. Its polyconic, for example, is off by kilometres. */
    private static final Pattern PROJECTIONS = Pattern.compile(
            "\\+proj=(longlat|utm|tmerc|lcc|aea|laea|merc|stere|sterea|somerc|omerc|krovak|cass|nzmg) ");

    /**
     * Definitions that Proj4J misreads: units that it takes for metres, longitudes from Paris, which are in grads, and
     * Borneo's grid, whose origin it misplaces.
     */
    private static final Pattern MISREAD = Pattern.compile(
            "\\+units=(?!(m|km|ft|us-ft)\\b)|\\+proj=longlat .*\\+pm=(paris|2\\.33)|\\+lonc=115 .*\\+x_0=[1-9]");

    /** Shifts that PROJ has since replaced, and that miss by 250 m to 5 km: Fatu Iva, Pampa del Castillo, and MGI from Ferro. */
    private static final Pattern WRONG_SHIFT =
            Pattern.compile("\\+towgs84=(347\\.103,1078\\.125,|27\\.5,14,186\\.4|682,-203,480.*\\+pm=(ferro|-17\\.6))");

    /** Israel's grids of 2005 and 2012 are listed like modern datums, with no shift, but lie 78 m from WGS84. */
    private static final Set<String> MISSING_SHIFT = Set.of("6983", "6984", "6990", "6991");

    private static final Pattern MISSING_SHIFT_NAME = Pattern.compile("ig05.*intermediate.*");

    private static final Pattern TRUE_SCALE = Pattern.compile("\\+lat_ts=(\\S+)");
    private static final Pattern SHIFT = Pattern.compile("\\+towgs84=[-0.,]*[1-9]|\\+datum=(?!WGS84|NAD83)");
    private static final Pattern EARTH_CENTRED =
            Pattern.compile("\\+ellps=(GRS80|WGS84)|\\+datum=(WGS84|NAD83)|\\+a=6378137\\b|\\+towgs84=");
    private static final Pattern DATUM_PARAMETER = Pattern.compile("\\+(towgs84|datum)=\\S+");

    private static final Pattern REGIONAL = Pattern.compile("\\+proj=(utm|tmerc|lcc|sterea|somerc|cass|nzmg) ");
    private static final Pattern PARALLEL = Pattern.compile("\\+lat_[12]=([-\\d.]+)");

    /** A cache, since a search reads the whole register. Misses are not cached, so it cannot outgrow the register. */
    private static final Map<String, String> FOUND = new ConcurrentHashMap<>();

    /** GRS 1980, WGS 84 and CGCS2000. */
    private static final Set<String> MODERN_ELLIPSOIDS = Set.of("7019", "7030", "1024");

    private static final double NEAR_METERS = 5;
    private static final double WIDEST_ZONE_METERS = 700_000;
    private static final double METERS_PER_DEGREE_APART = 250_000;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    /**
     * @param shifted whether its datum lies more than a few metres from WGS84
     * @param caveat how exact that leaves a position
     */
    record Usable(
            String parameters, boolean shifted, @Nullable String caveat) {}

    private EpsgRegister() {}

    static String of(String authority, String code) {
        String definition = find(authority, code);
        if (definition == null) {
            throw new UnreadableValue(
                    authority + ":" + code
                            + " is not a known coordinate system, or is newer than the register here; zip the file with its .prj and leave out the option crs, or export it in degrees, as EPSG:4326");
        }
        if (MISSING_SHIFT.contains(code)) {
            throw unknownShift();
        }
        return definition;
    }

    static @Nullable String find(String authority, String code) {
        return FOUND.computeIfAbsent(authority + ":" + code, unused -> search(authority, code));
    }

    private static @Nullable String search(String authority, String code) {
        try {
            String[] parameters = new Proj4FileReader().readParametersFromFile(authority, code);
            return parameters == null ? null : String.join(" ", parameters);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Usable usable(String registered) {
        String definition = registered.contains("+proj=merc") ? withScale(registered) : registered;
        if (!PROJECTIONS.matcher(definition + " ").find()
                || MISREAD.matcher(definition).find()) {
            throw unsupported();
        }
        if (WRONG_SHIFT.matcher(definition).find()) {
            throw unknownShift();
        }
        if (definition.contains("+datum=NAD27")) {
            // The library's NAD27 needs grids that it does not ship, and without them moves nothing.
            return new Usable(
                    definition.replace("+datum=NAD27", "+ellps=clrk66 +towgs84=-8,160,176"),
                    true,
                    "NAD27 was shifted by its mean for the contiguous United States: good to about 15 m there, and up to hundreds of metres out elsewhere.");
        }
        if (SHIFT.matcher(definition).find()) {
            return new Usable(
                    definition,
                    true,
                    "Its datum was shifted by one formula, which is as a rule some metres out, and for old local datums can be hundreds.");
        }
        if (!EARTH_CENTRED.matcher(definition).find()) {
            throw unknownShift();
        }
        if (definition.contains("+datum=WGS84") || definition.contains("+nadgrids=@null")) {
            return new Usable(definition, false, null);
        }
        return new Usable(
                definition,
                false,
                DATUM_PARAMETER.matcher(definition).find()
                        ? "Its datum lies within about 2 m of WGS84."
                        : "No shift is known for its datum, and none was made; a modern national one lies within about 2 m of WGS84, but any other can be hundreds out.");
    }

    /** The names of the systems in degrees whose datums lie more than a few metres from WGS84. */
    static List<String> distantDatums() {
        return Tables.SYSTEMS.stream()
                .filter(EpsgRegister::isDistant)
                .map(row -> row.get("COORD_REF_SYS_NAME"))
                .toList();
    }

    /** Whether the code is that of such a system. */
    static boolean isDistant(String code) {
        return Tables.SYSTEMS.stream()
                .anyMatch(row -> row.get("COORD_REF_SYS_CODE").equals(code) && isDistant(row));
    }

    private static boolean isDistant(CSVRecord system) {
        List<String> shifts = Stream.of("DX", "DY", "DZ")
                .filter(system::isSet)
                .map(system::get)
                .filter(shift -> !shift.isEmpty())
                .toList();
        return shifts.isEmpty()
                ? !MODERN_ELLIPSOIDS.contains(system.get("ELLIPSOID_CODE"))
                : shifts.stream().anyMatch(shift -> Math.abs(Double.parseDouble(shift)) > NEAR_METERS);
    }

    /** The parameter that shifts the datum of this name, in EPSG's or Esri's spelling, or nothing. */
    static String shiftOf(String datum) {
        String wanted = key(datum);
        if (MISSING_SHIFT_NAME.matcher(wanted).matches()) {
            throw unknownShift();
        }
        String code = Tables.DATUM_CODES.get(wanted);
        return Tables.SYSTEMS.stream()
                .filter(row -> row.get("DATUM_CODE").equals(code))
                .findFirst()
                .map(row -> find("EPSG", row.get("COORD_REF_SYS_CODE")))
                .flatMap(definition ->
                        DATUM_PARAMETER.matcher(definition).results().findFirst())
                .map(MatchResult::group)
                .orElse("");
    }

    /**
     * How far east or west of its origin a grid is plausibly used. It serves also for a grid with no {@link GridRegion}, so it is estimated
     * from the projection: a conic one covers more the further apart its standard parallels are.
     */
    static double halfWidthMeters(String definition) {
        if (!REGIONAL.matcher(definition).find()) {
            return Double.POSITIVE_INFINITY;
        }
        DoubleSummaryStatistics parallels = PARALLEL.matcher(definition)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .summaryStatistics();
        return WIDEST_ZONE_METERS
                + (parallels.getCount() == 0 ? 0 : METERS_PER_DEGREE_APART * (parallels.getMax() - parallels.getMin()));
    }

    static UnreadableValue unsupported() {
        return new UnreadableValue(
                "is a kind of coordinate system that cannot be converted; export the file in EPSG:4326");
    }

    private static UnreadableValue unknownShift() {
        return new UnreadableValue("has a datum whose shift to WGS84 is not known; export the file in EPSG:4326");
    }

    /** The library's Mercator ignores a latitude of true scale, so it is given the scale at the equator that follows. */
    private static String withScale(String mercator) {
        Matcher parallel = TRUE_SCALE.matcher(mercator);
        double latitude = parallel.find() ? Math.toRadians(Double.parseDouble(parallel.group(1))) : 0;
        if (latitude == 0) {
            return mercator;
        }
        if (!mercator.matches(".*(WGS84|GRS80|\\+a=6378137 \\+b=6356752).*")) {
            throw unsupported();
        }
        double scale = Math.cos(latitude) / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2));
        return parallel.replaceFirst("").replaceAll("\\+k(_0)?=\\S+", "").replaceAll(" +", " ") + " +k_0=" + scale;
    }

    private static String key(String name) {
        return name.replaceFirst("^D_", "").replaceAll("[^A-Za-z0-9+]", "").toLowerCase(Locale.ROOT);
    }

    /** The library's tables, read at the first use. */
    private static final class Tables {
        /** The systems in degrees. */
        static final List<CSVRecord> SYSTEMS = read("gcs.csv");

        /** By the key of a datum's name, in EPSG's or Esri's spelling. */
        static final Map<String, String> DATUM_CODES = read("gdal_datum.csv").stream()
                .flatMap(row -> Stream.of("DATUM_NAME", "ESRI_DATUM_NAME")
                        .filter(row::isSet)
                        .map(name -> Map.entry(key(row.get(name)), row.get("DATUM_CODE"))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, later) -> first));

        private static List<CSVRecord> read(String table) {
            InputStream source = Objects.requireNonNull(EpsgRegister.class.getResourceAsStream("/proj4/" + table));
            try (CSVParser rows = CSVParser.parse(
                    source, UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
                return rows.getRecords();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
