package dev.bandlot.formats.geo;

import dev.bandlot.auction.InvalidInputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element of a KML document, in a minimal XML tree. Namespace prefixes are dropped unresolved, since exporters often
 * leave them undeclared.
 */
final class XmlElement {
    private static final int DEEPEST_NESTING = 64;
    private static final long MOST_ELEMENTS = Runtime.getRuntime().maxMemory() / 600;
    private static final Pattern BARE_AMPERSAND = Pattern.compile(
            "(?s)<!\\[CDATA\\[.*?(?:]]>|\\z)|&(?!(?:amp|lt|gt|quot|apos|#\\d{1,7}|#x\\p{XDigit}{1,6});)");

    private final String tag;
    private final String name;
    private final List<XmlElement> children = new ArrayList<>();
    private String text = "";

    private XmlElement(String tag, String name) {
        this.tag = tag;
        this.name = name;
    }

    /** Returns the document, whose child is the root. Nothing that the text points to is loaded. */
    static XmlElement parse(String text) {
        String mended = BARE_AMPERSAND
                .matcher(text.stripLeading())
                .replaceAll(found -> found.end() - found.start() == 1 ? "&amp;" : "$0");
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            // With no DOCTYPE there are no entities, external or expanding.
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("jdk.xml.maxElementDepth", DEEPEST_NESTING);
            // Without entities these limits would count only escaped characters, of which newer
            // JDKs allow just 100,000, so turn them off.
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
            parser.setProperty("jdk.xml.totalEntitySizeLimit", 0);
            Builder builder = new Builder();
            parser.parse(new InputSource(new StringReader(mended)), builder);
            return builder.document;
        } catch (SAXParseException e) {
            throw new InvalidInputException(
                    "line " + e.getLineNumber() + ", column " + e.getColumnNumber(),
                    "not valid KML: " + e.getMessage());
        } catch (SAXException | IOException e) {
            throw new InvalidInputException("", "not valid KML: markup stands where XML allows none");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    boolean is(String wanted) {
        return tag.equals(wanted);
    }

    /** Its attribute {@code name}, or nothing. */
    String name() {
        return name;
    }

    String text() {
        return text;
    }

    String textOf(String child) {
        return children(child).findFirst().map(XmlElement::text).orElse("");
    }

    List<XmlElement> children() {
        return children;
    }

    Stream<XmlElement> children(String wanted) {
        return children.stream().filter(child -> child.is(wanted));
    }

    Stream<XmlElement> descendants(String wanted) {
        return is(wanted) ? Stream.of(this) : children.stream().flatMap(child -> child.descendants(wanted));
    }

    private static final class Builder extends DefaultHandler {
        private final XmlElement document = new XmlElement("", "");
        private final Deque<XmlElement> open = new ArrayDeque<>(List.of(document));
        private final StringBuilder characters = new StringBuilder();
        private long elements;

        @Override
        public void startElement(String uri, String localName, String tag, Attributes attributes) {
            if (++elements > MOST_ELEMENTS) {
                throw new InvalidInputException(
                        "", "too many elements to hold at once; with this heap the limit is " + MOST_ELEMENTS);
            }
            XmlElement element = new XmlElement(
                    tag.substring(tag.indexOf(':') + 1), Objects.toString(attributes.getValue("name"), ""));
            open.element().children.add(element);
            open.push(element);
            characters.setLength(0);
        }

        @Override
        public void characters(char[] buffer, int start, int length) {
            characters.append(buffer, start, length);
        }

        @Override
        public void endElement(String uri, String localName, String tag) {
            open.pop().text = characters.toString().strip();
            characters.setLength(0);
        }
    }
}
