package dev.bandlot.formats.zones;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.Spelling;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.TextFile;
import dev.bandlot.formats.upload.UnreadableValue;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the placemarks of a KML file. It loads nothing that the file points to. */
final class Kml {
    private static final int DEEPEST_NESTING = 64;
    private static final int MOST_TAGS = 1_000_000;
    private static final Pattern DECLARED_ENCODING = Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([^\"']+)");
    private static final Pattern COMMA = Pattern.compile(" ?, ?");

    private Kml() {}

    static List<Placemark> read(byte[] file, Problems problems) {
        Element root = parse(file);
        if (descendants(root, "NetworkLink").findAny().isPresent()) {
            problems.add("NetworkLink", "links to other files are not followed; upload those files themselves");
        }
        List<Placemark> placemarks = new ArrayList<>();
        List<Element> elements = descendants(root, "Placemark").toList();
        for (int i = 0; i < elements.size(); i++) {
            Element element = elements.get(i);
            String name = textOf(element, "name");
            String place = "Placemark " + (i + 1) + (name.isEmpty() ? "" : " (" + Spelling.shortened(name) + ")");
            Geometry geometry = UnreadableValue.reported(problems.at(place), () -> Shapes.all(shapes(element)));
            if (geometry != null) {
                placemarks.add(new Placemark(place, properties(element), geometry));
            }
        }
        return placemarks;
    }

    private static Element parse(byte[] file) {
        // A declaration that reads as single bytes is not in UTF-16, whatever it says.
        Matcher declared =
                DECLARED_ENCODING.matcher(new String(file, 0, Math.min(file.length, 200), StandardCharsets.ISO_8859_1));
        Charset encoding = declared.lookingAt()
                ? UnreadableValue.reported(
                        new Problems(),
                        () -> TextFile.encodingNamed(declared.group(1).replaceFirst("(?i)^utf.*", "utf-8")))
                : null;
        String text = TextFile.decode(file, encoding).text().stripLeading();
        if (text.chars().filter(c -> c == '<').count() > MOST_TAGS) {
            throw new InvalidInputException("", "the file has more than " + MOST_TAGS + " tags; split it");
        }
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            // With no DOCTYPE there are no entities, external or expanding.
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST_NESTING);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(text))).getDocumentElement();
        } catch (SAXParseException e) {
            throw new InvalidInputException(
                    "line " + e.getLineNumber() + ", column " + e.getColumnNumber(),
                    "not valid KML: " + e.getMessage());
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, String> properties(Element placemark) {
        Map<String, String> properties = new LinkedHashMap<>();
        descendants(placemark, "Data")
                .forEach(data -> properties.put(data.getAttribute("name"), textOf(data, "value")));
        descendants(placemark, "SimpleData")
                .forEach(data -> properties.put(
                        data.getAttribute("name"), data.getTextContent().strip()));
        if (!textOf(placemark, "name").isEmpty()) {
            properties.keySet().removeIf("name"::equalsIgnoreCase);
            properties.put("name", textOf(placemark, "name"));
        }
        // A folder's time span holds for everything in it that has none of its own.
        Stream.iterate((Node) placemark, Objects::nonNull, Node::getParentNode)
                .flatMap(holder -> children(holder, "TimeSpan"))
                .findFirst()
                .ifPresent(span ->
                        List.of("begin", "end").forEach(end -> properties.putIfAbsent(end, textOf(span, end))));
        return properties;
    }

    private static List<Geometry> shapes(Element parent) {
        List<Geometry> shapes = new ArrayList<>();
        children(parent, "Point").forEach(point -> shapes.add(Shapes.point(positions(point))));
        children(parent, "LineString").forEach(line -> shapes.add(Shapes.line(positions(line))));
        children(parent, "LinearRing").forEach(ring -> shapes.add(Shapes.polygon(List.of(positions(ring)))));
        children(parent, "Polygon").forEach(polygon -> shapes.add(polygon(polygon)));
        children(parent, "MultiGeometry").forEach(several -> shapes.addAll(shapes(several)));
        return shapes;
    }

    private static Geometry polygon(Element polygon) {
        List<Element> rings = new ArrayList<>(children(polygon, "outerBoundaryIs")
                .flatMap(side -> children(side, "LinearRing"))
                .toList());
        if (rings.size() != 1) {
            throw new UnreadableValue("a polygon must have exactly one outer ring");
        }
        children(polygon, "innerBoundaryIs")
                .flatMap(side -> children(side, "LinearRing"))
                .forEach(rings::add);
        return Shapes.polygon(rings.stream().map(Kml::positions).toList());
    }

    private static List<Coordinate> positions(Element shape) {
        String text = COMMA.matcher(textOf(shape, "coordinates").replaceAll("\\s+", " "))
                .replaceAll(",");
        return Arrays.stream(text.split(" "))
                .filter(tuple -> !tuple.isEmpty())
                .map(tuple -> {
                    String[] parts = tuple.split(",", -1);
                    if (parts.length < 2
                            || parts.length > 3
                            || !Numbers.isNumber(parts[0])
                            || !Numbers.isNumber(parts[1])) {
                        throw new UnreadableValue(
                                "coordinates must be longitude,latitude or longitude,latitude,height, with spaces between positions");
                    }
                    return Shapes.position(
                            Numbers.parseSmall(parts[0]).doubleValue(),
                            Numbers.parseSmall(parts[1]).doubleValue());
                })
                .toList();
    }

    private static String textOf(Element parent, String child) {
        return children(parent, child)
                .findFirst()
                .map(element -> element.getTextContent().strip())
                .orElse("");
    }

    private static Stream<Element> children(Node parent, String name) {
        return children(parent).filter(child -> name.equals(child.getLocalName()));
    }

    private static Stream<Element> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
                .filter(Element.class::isInstance)
                .map(Element.class::cast);
    }

    private static Stream<Element> descendants(Element element, String name) {
        return name.equals(element.getLocalName())
                ? Stream.of(element)
                : children(element).flatMap(child -> descendants(child, name));
    }
}
