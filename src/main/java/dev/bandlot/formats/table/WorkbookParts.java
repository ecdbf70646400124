package dev.bandlot.formats.table;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.upload.Archive;
import java.io.ByteArrayInputStream;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Refuses a workbook whose XML would make the library take more memory than the file's size allows for. */
final class WorkbookParts {
    /** The library makes room for every column to the left of a cell. */
    private static final Pattern CELL_ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,7}");

    private static final int DEEPEST_NESTING = 64;
    private static final int MOST_CELLS_IN_ROW = 1 << 14;
    /** Shared texts, styles and the like, which the library keeps. */
    private static final long MOST_KEPT = Runtime.getRuntime().maxMemory() / 300;

    private long kept;

    private WorkbookParts() {}

    static void check(byte[] file) {
        WorkbookParts parts = new WorkbookParts();
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        new Archive(file).forEachEntry(part -> {
            try {
                parts.check(factory.createXMLStreamReader(new ByteArrayInputStream(part)));
            } catch (XMLStreamException | IllegalArgumentException | IllegalStateException e) {
                // Pictures and the like. If the library needs this part, it stops at the same place.
            }
        });
    }

    static InvalidInputException damaged() {
        return new InvalidInputException(
                "", "the workbook is damaged; open it and save it again, or save the sheet as CSV");
    }

    private void check(XMLStreamReader xml) throws XMLStreamException {
        int depth = 0;
        int cells = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                String tag = xml.getLocalName();
                String address = tag.equals("c") ? xml.getAttributeValue(null, "r") : null;
                cells += tag.equals("c") && depth > 2 ? 1 : 0;
                if (address != null && !CELL_ADDRESS.matcher(address).matches()) {
                    throw damaged();
                }
                if (Set.of("si", "xf", "numFmt", "sheet", "Relationship").contains(tag) && ++kept > MOST_KEPT) {
                    throw new InvalidInputException(
                            "", "too many different texts to hold at once; with this heap the limit is " + MOST_KEPT);
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                cells = xml.getLocalName().equals("row") ? 0 : cells;
            }
            if (event == XMLStreamConstants.DTD || depth > DEEPEST_NESTING || cells > MOST_CELLS_IN_ROW) {
                throw damaged();
            }
        }
    }
}
