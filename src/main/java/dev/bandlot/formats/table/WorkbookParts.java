package dev.bandlot.formats.table;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.upload.Archive;
import java.io.ByteArrayInputStream;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * A first pass over a workbook's XML, before the spreadsheet library reads it. It refuses files that would make the
 * library use too much memory, and collects what the library does not expose, such as merged and hidden cells.
 */
final class WorkbookParts {
    /** The library makes room for every column to the left of a cell. */
    private static final Pattern CELL_ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,7}");

    private static final Pattern INDEX = Pattern.compile("[1-9]\\d{0,6}");
    private static final Pattern NO_SIZE = Pattern.compile("0(\\.\\d*)?");
    private static final int MOST_ROWS = 1 << 21;
    private static final int DEEPEST_NESTING = 64;
    private static final int MOST_CELLS_IN_ROW = 1 << 14;
    /** Shared texts, styles and the like, which the library keeps. */
    private static final long MOST_KEPT = Runtime.getRuntime().maxMemory() / 300;

    private static final Set<String> KEPT_TAGS = Set.of("si", "xf", "numFmt", "sheet", "Relationship", "mergeCell");
    private static final Pattern BLOCK = Pattern.compile("([A-Z]{1,3}[1-9]\\d{0,6}):[A-Z]{1,3}(\\d{1,7})");

    /** Parts go by their names without the folder, as the workbook refers to them in several ways. */
    private final Map<String, Layout> layoutByPart = new HashMap<>();

    private final Map<String, String> partsById = new HashMap<>();
    private final StruckStyles foundStyles = new StruckStyles();
    private final StruckStyles knownStyles;
    private boolean styled;
    private long kept;

    private boolean needsRepair;
    private int row;
    private boolean inStruckCell;

    /**
     * How a sheet is shown.
     *
     * @param merged for each cell that is merged with those below it, the number of its last row
     * @param hiddenRows from 1
     * @param hiddenColumns from 0
     * @param struckRows from 1: those with a value that is struck through
     */
    record Layout(Map<CellAddress, Integer> merged, BitSet hiddenRows, BitSet hiddenColumns, BitSet struckRows) {}

    private WorkbookParts(StruckStyles knownStyles) {
        this.knownStyles = knownStyles;
    }

    /** The styles may come after the sheets, so the few workbooks that strike anything through take a second pass. */
    static WorkbookParts read(byte[] file) {
        WorkbookParts first = read(file, new StruckStyles());
        return first.foundStyles.isEmpty() ? first : read(file, first.foundStyles);
    }

    private static WorkbookParts read(byte[] file, StruckStyles knownStyles) {
        WorkbookParts parts = new WorkbookParts(knownStyles);
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        new Archive(file).forEachEntry((name, part) -> {
            try {
                parts.check(withoutFolder(name), factory.createXMLStreamReader(new ByteArrayInputStream(part)));
            } catch (XMLStreamException | IllegalArgumentException | IllegalStateException e) {
                // Pictures and the like. If the library needs this part, it stops at the same place.
            }
        });
        return parts;
    }

    boolean hasStyles() {
        return styled;
    }

    /** @param sheet the id by which the workbook refers to it */
    Layout layout(String sheet) {
        return layoutOf(partsById.getOrDefault(sheet, ""));
    }

    /** Whether it holds something that the library reads only after {@link WorkbookRepair}. */
    boolean needsRepair() {
        return needsRepair;
    }

    private Layout layoutOf(String part) {
        return layoutByPart.computeIfAbsent(
                part, unused -> new Layout(new HashMap<>(), new BitSet(), new BitSet(), new BitSet()));
    }

    static InvalidInputException damaged() {
        return new InvalidInputException(
                "", "the workbook is damaged; open it and save it again, or save the sheet as CSV");
    }

    private void check(String part, XMLStreamReader xml) throws XMLStreamException {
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
                if (KEPT_TAGS.contains(tag) && ++kept > MOST_KEPT) {
                    throw new InvalidInputException(
                            "", "too many different texts to hold at once; with this heap the limit is " + MOST_KEPT);
                }
                remember(part, xml);
                foundStyles.remember(xml, depth);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                inStruckCell &= !xml.getLocalName().equals("c");
                cells = xml.getLocalName().equals("row") ? 0 : cells;
            }
            if (event == XMLStreamConstants.DTD || depth > DEEPEST_NESTING || cells > MOST_CELLS_IN_ROW) {
                throw damaged();
            }
        }
    }

    private void remember(String part, XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "styleSheet" -> styled = true;
            case "workbook" -> {
                if (Objects.toString(xml.getNamespaceURI(), "").contains("/ooxml/spreadsheetml/")) {
                    throw new InvalidInputException(
                            "", "this workbook is in Strict Open XML; save it as an ordinary Excel workbook");
                }
            }
            case "Relationship" -> {
                if (part.startsWith("workbook")) {
                    partsById.put(attribute(xml, "Id"), withoutFolder(attribute(xml, "Target")));
                }
            }
            case "sheetData" -> row = 0;
            case "row" -> {
                row = attribute(xml, "r").isEmpty() ? row + 1 : index(xml, "r", MOST_ROWS);
                if (isHidden(xml, "ht")) {
                    layoutOf(part).hiddenRows().set(row);
                }
            }
            case "col" -> {
                if (isHidden(xml, "width")) {
                    layoutOf(part)
                            .hiddenColumns()
                            .set(
                                    index(xml, "min", MOST_CELLS_IN_ROW) - 1,
                                    Math.max(
                                            index(xml, "min", MOST_CELLS_IN_ROW),
                                            index(xml, "max", MOST_CELLS_IN_ROW + 1)));
                }
            }
            case "c" -> {
                needsRepair |= attribute(xml, "t").equals("d");
                inStruckCell = knownStyles.includes(xml.getAttributeValue(null, "s"));
            }
            case "v", "is" -> {
                if (inStruckCell) {
                    layoutOf(part).struckRows().set(row);
                }
            }
            case "rPh" -> needsRepair = true;
            case "mergeCell" -> {
                Matcher block = BLOCK.matcher(attribute(xml, "ref"));
                if (block.matches()) {
                    layoutOf(part).merged().put(new CellAddress(block.group(1)), Integer.valueOf(block.group(2)));
                }
            }
            default -> {}
        }
    }

    /** A row or a column may also be hidden by a size too small to show anything. */
    private static boolean isHidden(XMLStreamReader xml, String size) {
        String hidden = attribute(xml, "hidden");
        return hidden.equals("1")
                || hidden.equals("true")
                || NO_SIZE.matcher(attribute(xml, size)).matches();
    }

    private static int index(XMLStreamReader xml, String name, int most) {
        Matcher number = INDEX.matcher(attribute(xml, name));
        if (!number.matches() || Integer.parseInt(number.group()) > most) {
            throw damaged();
        }
        return Integer.parseInt(number.group());
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    private static String withoutFolder(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
