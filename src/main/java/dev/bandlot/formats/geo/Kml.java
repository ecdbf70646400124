package dev.bandlot.formats.geo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.NameSuggestions;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.TextFile;
import dev.bandlot.formats.upload.UnreadableValue;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads the placemarks of a KML file. */
final class Kml {
    private static final Pattern DECLARED_ENCODING = Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([^\"']+)");
    private static final Pattern COMMA = Pattern.compile(" ?, ?");
    private static final Pattern TABLE_ROW =
            Pattern.compile("(?i)<t[dh][^<>]*+>([^<]{1,100}+)</t[dh]>\\s*+<td[^<>]*+>([^<]*+)</td>");
    private static final Pattern MEASURE = Pattern.compile("(?i)range|radius|buffer|distance|power|ei?rp");
    private static final Pattern SHOWN_UNIT = Pattern.compile("[(\\[]\\p{L}{1,10}[)\\]]");
    private static final int MOST_TABLE_ROWS = 255;
    private static final Pattern TUPLE = Pattern.compile("[^ ]+");

    private final Shapes shapes = new Shapes();
    private final Problems problems = new Problems();
    private final List<String> shapeless = new ArrayList<>();
    private final Map<String, String> fieldTitles = new LinkedHashMap<>();
    private final Consumer<Feature> action;
    private final int most;
    private int placemarks;

    private Kml(int most, Consumer<Feature> action) {
        this.most = most;
        this.action = action;
    }

    static Layer read(byte[] file, @Nullable Charset named, int most, Consumer<Feature> action) {
        TextFile text = TextFile.decode(file, named != null ? named : declaredEncoding(file));
        Kml reader = new Kml(most, action);
        XmlElement document = XmlElement.parse(text.text());
        if (Stream.of("kml", "Placemark", "NetworkLink")
                .flatMap(document::descendants)
                .findAny()
                .isEmpty()) {
            throw new InvalidInputException(
                    "", "this is XML or a web page, but not KML; export it as KML, GeoJSON or CSV");
        }
        document.descendants("SimpleField").forEach(field -> reader.fieldTitles.put(field.name(), title(field)));
        reader.walk(document, null);
        reader.problems.throwIfAny();
        List<String> notes = new ArrayList<>(text.notes());
        Notes.listing(
                notes,
                "Pictures and models are not read",
                Stream.of("GroundOverlay", "PhotoOverlay", "Model")
                        .filter(kind -> document.descendants(kind).findAny().isPresent())
                        .toList());
        Notes.listing(notes, "Placemarks with no point, line or polygon were skipped", reader.shapeless);
        return new Layer(ReferenceSystem.WGS84, text.encoding(), text.doubtful(), notes);
    }

    /** A declaration that reads as single bytes is not in UTF-16, whatever it says. */
    private static @Nullable Charset declaredEncoding(byte[] file) {
        Matcher declared = DECLARED_ENCODING.matcher(new String(file, 0, Math.min(file.length, 200), ISO_8859_1));
        return declared.lookingAt()
                ? UnreadableValue.reported(
                        new Problems(),
                        () -> TextFile.encodingNamed(declared.group(1).replaceFirst("(?i)^utf.*", "utf-8")))
                : null;
    }

    /** A folder's time span holds for everything in it that has none of its own. */
    private void walk(XmlElement element, @Nullable XmlElement outerSpan) {
        XmlElement span = element.children("TimeSpan").findFirst().orElse(outerSpan);
        if (element.is("NetworkLink")) {
            problems.add("NetworkLink", "links to other files are not followed; upload those files themselves");
        } else if (element.is("Placemark")) {
            add(element, span);
        } else {
            element.children().forEach(child -> walk(child, span));
        }
    }

    private void add(XmlElement placemark, @Nullable XmlElement span) {
        String name = placemark.textOf("name");
        String place =
                "Placemark " + ++placemarks + (name.isEmpty() ? "" : " (" + NameSuggestions.shortened(name) + ")");
        if (placemarks > most) {
            throw new InvalidInputException(place, "too many placemarks; the limit is " + most);
        }
        if (Stream.of("coordinates", "coord")
                .flatMap(placemark::descendants)
                .allMatch(coordinates -> coordinates.text().isEmpty())) {
            shapeless.add(place);
            return;
        }
        Geometry shape = UnreadableValue.reported(problems.at(place), () -> Shapes.all(shapesIn(placemark)));
        if (shape != null) {
            action.accept(new Feature(place, "", properties(placemark, name, span), shape));
        }
    }

    private Map<String, String> properties(XmlElement placemark, String name, @Nullable XmlElement span) {
        Map<String, String> properties = new LinkedHashMap<>();
        // ArcGIS puts attributes only here. The prefix keeps what may be mere decoration from being read unasked.
        TABLE_ROW
                .matcher(placemark.textOf("description"))
                .results()
                .limit(MOST_TABLE_ROWS)
                .forEach(row -> properties.put(
                        "description." + row.group(1).strip(), row.group(2).strip()));
        placemark.descendants("Data").forEach(data -> properties.put(title(data), data.textOf("value")));
        placemark
                .descendants("SimpleData")
                .forEach(data -> properties.put(fieldTitles.getOrDefault(data.name(), data.name()), data.text()));
        if (!name.isEmpty()) {
            properties.keySet().removeIf("name"::equalsIgnoreCase);
            properties.put("name", name);
        }
        if (span != null) {
            List.of("begin", "end").forEach(end -> properties.putIfAbsent(end, span.textOf(end)));
        }
        return properties;
    }

    /** A measure's unit may stand only in the name that a map shows for it. */
    private static String title(XmlElement field) {
        Matcher unit = SHOWN_UNIT.matcher(field.textOf("displayName"));
        return MEASURE.matcher(field.name()).find()
                        && unit.find()
                        && !field.name().contains(unit.group())
                ? field.name() + " " + unit.group()
                : field.name();
    }

    private List<Geometry> shapesIn(XmlElement parent) {
        List<Geometry> found = new ArrayList<>();
        parent.children("Point").forEach(point -> found.add(Shapes.point(positions(point))));
        parent.children("LineString").forEach(line -> found.add(Shapes.line(positions(line))));
        parent.children("LinearRing").forEach(ring -> found.add(Shapes.polygon(List.of(positions(ring)))));
        parent.children("Polygon").forEach(polygon -> found.add(polygon(polygon)));
        parent.children("Track").forEach(track -> found.add(track(track)));
        Stream.of("MultiGeometry", "MultiTrack")
                .flatMap(parent::children)
                .forEach(several -> found.addAll(shapesIn(several)));
        return found;
    }

    /** A gx:Track is the line through its positions, whatever their times. */
    private Geometry track(XmlElement track) {
        List<Coordinate> positions = track.children("coord")
                .filter(coord -> !coord.text().isEmpty())
                .map(coord -> position(coord.text().replaceAll("[\\s,]+", ",")))
                .toList();
        return positions.size() == 1 ? Shapes.point(positions) : Shapes.line(positions);
    }

    private Geometry polygon(XmlElement polygon) {
        List<XmlElement> rings = new ArrayList<>(polygon.children("outerBoundaryIs")
                .flatMap(side -> side.children("LinearRing"))
                .toList());
        if (rings.size() != 1) {
            throw new UnreadableValue("a polygon must have exactly one outer ring");
        }
        polygon.children("innerBoundaryIs")
                .flatMap(side -> side.children("LinearRing"))
                .forEach(rings::add);
        return Shapes.polygon(rings.stream().map(this::positions).toList());
    }

    private List<Coordinate> positions(XmlElement shape) {
        String text = COMMA.matcher(shape.textOf("coordinates").replaceAll("[\\s\\h]+", " "))
                .replaceAll(",");
        return TUPLE.matcher(text)
                .results()
                .map(tuple -> position(tuple.group()))
                .toList();
    }

    private Coordinate position(String tuple) {
        String[] parts = tuple.split(",", 4);
        if (parts.length < 2 || parts.length > 3 || !Numbers.isNumber(parts[0]) || !Numbers.isNumber(parts[1])) {
            throw new UnreadableValue(
                    "coordinates must be longitude,latitude or longitude,latitude,height, with spaces between positions");
        }
        return shapes.position(
                Numbers.parseSmall(parts[0]).doubleValue(),
                Numbers.parseSmall(parts[1]).doubleValue());
    }
}
