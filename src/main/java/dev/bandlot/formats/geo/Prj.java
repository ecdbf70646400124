package dev.bandlot.formats.geo;

import dev.bandlot.formats.json.NameSuggestions;
import dev.bandlot.formats.upload.UnreadableValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a .prj file: by its EPSG code if it has one, and else by its parameters, in Esri's or OGC's spelling. */
final class Prj {
    private static final Map<String, String> PARAMETERS = Map.ofEntries(
            Map.entry("falseeasting", "x_0"),
            Map.entry("falsenorthing", "y_0"),
            Map.entry("centralmeridian", "lon_0"),
            Map.entry("longitudeofcenter", "lon_0"),
            Map.entry("longitudeoforigin", "lon_0"),
            Map.entry("latitudeoforigin", "lat_0"),
            Map.entry("latitudeofcenter", "lat_0"),
            Map.entry("centralparallel", "lat_0"),
            Map.entry("standardparallel1", "lat_1"),
            Map.entry("standardparallel2", "lat_2"),
            Map.entry("scalefactor", "k_0"),
            Map.entry("azimuth", "alpha"),
            Map.entry("rectifiedgridangle", "gamma"),
            Map.entry("xyplanerotation", "gamma"));

    /** Parameters that Proj4J's Krovak has built in, at their only values. */
    private static final Map<String, Double> KROVAK =
            Map.of("pseudostandardparallel1", 78.5, "xscale", -1.0, "yscale", 1.0);

    private Prj() {}

    static ReferenceSystem read(String text) {
        PrjNode whole = PrjNode.parse(text);
        PrjNode root = whole.keyword().startsWith("COMP") && !whole.children().isEmpty()
                ? whole.children().get(0)
                : whole;
        PrjNode code = root.find("AUTHORITY", "ID")
                .filter(id -> id.value(0).equalsIgnoreCase("EPSG"))
                .orElse(null);
        if (code != null && EpsgRegister.find("EPSG", code.value(1)) != null) {
            return ReferenceSystem.named(code.value(1));
        }
        boolean projected = root.keyword().equals("PROJCS");
        if (!projected && !root.keyword().equals("GEOGCS")) {
            throw EpsgRegister.unsupported();
        }
        PrjNode globe = projected ? root.child("GEOGCS") : root;
        // Rounded, since files give a degree in radians to as few as six digits.
        double degreesPerUnit = Math.rint(Math.toDegrees(globe.child("UNIT").number(1)) * 1e9) / 1e9;
        if (Math.abs(degreesPerUnit - 1) < 1e-5) {
            degreesPerUnit = 1;
        } else if (!projected) {
            throw EpsgRegister.unsupported();
        }
        if (key(root.value(0)).matches(".*(web|pseudo)mercator.*")
                || root.find("PROJECTION")
                        .filter(kind -> key(kind.value(0)).equals("mercatorauxiliarysphere"))
                        .isPresent()) {
            return ReferenceSystem.named("EPSG:3857");
        }
        String datum = datum(globe);
        if (!projected && datum.equals("+datum=WGS84")) {
            return ReferenceSystem.WGS84;
        }
        return ReferenceSystem.of(
                NameSuggestions.shortened(root.value(0), 100),
                (projected ? projection(root, degreesPerUnit) : "+proj=longlat") + " " + datum);
    }

    private static String datum(PrjNode globe) {
        PrjNode datum = globe.child("DATUM");
        PrjNode spheroid = datum.child("SPHEROID");
        String shift = datum.find("TOWGS84")
                .map(given -> IntStream.range(0, given.values().size() < 7 ? 3 : 7)
                        .mapToObj(i -> plain(given.number(i)))
                        .collect(Collectors.joining(",", "+towgs84=", "")))
                .orElseGet(() -> EpsgRegister.shiftOf(datum.value(0)));
        double flattening = spheroid.number(2);
        if (spheroid.number(1) < 6.3e6 || spheroid.number(1) > 6.4e6 || flattening < 200) {
            throw EpsgRegister.unsupported();
        }
        // By its two axes, since the library misreads +rf.
        String parameters = shift.startsWith("+datum")
                ? shift
                : "+a=" + plain(spheroid.number(1)) + " +b=" + plain(spheroid.number(1) * (1 - 1 / flattening)) + " "
                        + shift;
        PrjNode meridian = globe.child("PRIMEM");
        // Programs disagree on the unit of its longitude, but not on its name.
        if (meridian.number(1) != 0
                && !key(meridian.value(0))
                        .matches("paris|ferro|rome|lisbon|madrid|oslo|bern|brussels|jakarta|bogota|athens|stockholm")) {
            throw EpsgRegister.unsupported();
        }
        return meridian.number(1) == 0 ? parameters : parameters + " +pm=" + key(meridian.value(0));
    }

    private static String projection(PrjNode root, double degreesPerUnit) {
        double metersPerUnit = root.child("UNIT").number(1);
        if (metersPerUnit < 1e-3) {
            throw PrjNode.malformed();
        }
        String kind = key(root.child("PROJECTION").value(0));
        boolean krovak = kind.equals("krovak");
        Map<String, Double> values = new TreeMap<>();
        for (PrjNode parameter : root.children()) {
            String name = parameter.keyword().equals("PARAMETER") ? PARAMETERS.get(key(parameter.value(0))) : null;
            if (name != null) {
                values.put(
                        name,
                        parameter.number(1)
                                * (name.matches("[xy]_0") ? metersPerUnit : name.equals("k_0") ? 1 : degreesPerUnit));
            } else if (parameter.keyword().equals("PARAMETER")
                    && !(krovak && Objects.equals(KROVAK.get(key(parameter.value(0))), parameter.number(1)))) {
                throw unknownParameter(parameter.value(0));
            } else if (parameter.keyword().equals("AXIS")
                    && key(parameter.value(1)).equals("west")) {
                throw EpsgRegister.unsupported();
            }
        }
        String method = method(kind, values);
        if (!method.startsWith("omerc") && values.getOrDefault("gamma", 0.0) != 0) {
            throw unknownParameter("a rotation of the plane");
        }
        if (method.matches("aea|laea|cass") && values.getOrDefault("k_0", 1.0) != 1) {
            throw unknownParameter("a scale factor");
        }
        return "+proj=" + method + " +to_meter=" + plain(metersPerUnit)
                + values.entrySet().stream()
                        .map(value -> " +" + value.getKey() + "=" + plain(value.getValue()))
                        .collect(Collectors.joining());
    }

    private static UnreadableValue unknownParameter(String name) {
        return new UnreadableValue("has a parameter that cannot be followed (" + NameSuggestions.shortened(name)
                + "); export the file in EPSG:4326");
    }

    /** Also renames the parameters that this method knows by other names. */
    private static String method(String name, Map<String, Double> values) {
        return switch (name) {
            case "transversemercator", "gausskruger" -> "tmerc";
            case "lambertconformalconic", "lambertconformalconic1sp", "lambertconformalconic2sp" -> {
                values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
                yield "lcc";
            }
            case "albers", "albersconicequalarea" -> "aea";
            case "lambertazimuthalequalarea" -> "laea";
            case "doublestereographic", "obliquestereographic" -> "sterea";
            case "cassini", "cassinisoldner" -> "cass";

            case "newzealandmapgrid" -> "nzmg";
            case "mercator", "mercator1sp", "mercator2sp" -> {
                rename(values, "lat_1", "lat_ts");
                yield "merc";
            }
            case "stereographicnorthpole", "stereographicsouthpole" -> {
                rename(values, "lat_1", "lat_ts");
                values.put("lat_0", name.contains("north") ? 90.0 : -90.0);
                yield "stere";
            }
            case "polarstereographic" -> {
                double latitude = values.getOrDefault("lat_0", 0.0);
                values.put("lat_ts", latitude);
                values.put("lat_0", Math.copySign(90, latitude));
                yield "stere";
            }
            case "krovak" -> {
                // Only the form with axes to the east and north, which Esri marks by turning the plane.
                if (!Objects.equals(values.remove("gamma"), 90.0)) {
                    throw EpsgRegister.unsupported();
                }
                yield "krovak";
            }
            case "hotineobliquemercatorazimuthcenter",
                    "hotineobliquemercatorazimuthnaturalorigin",
                    "hotineobliquemercator",
                    "rectifiedskeworthomorphicnaturalorigin" -> oblique(name, values);
            default -> throw EpsgRegister.unsupported();
        };
    }

    private static String oblique(String name, Map<String, Double> values) {
        if (name.endsWith("center") && Objects.equals(values.get("alpha"), 90.0)) {
            values.keySet().removeAll(List.of("alpha", "gamma"));
            return "somerc";
        }
        rename(values, "lon_0", "lonc");
        values.putIfAbsent("gamma", values.getOrDefault("alpha", 0.0));
        return name.endsWith("center") ? "omerc" : "omerc +no_uoff";
    }

    private static void rename(Map<String, Double> values, String from, String to) {
        Double value = values.remove(from);
        if (value != null) {
            values.put(to, value);
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static String key(String name) {
        return name.replaceAll("[^A-Za-z0-9]", "").toLowerCase(Locale.ROOT);
    }
}
