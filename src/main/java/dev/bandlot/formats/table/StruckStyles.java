package dev.bandlot.formats.table;

import java.util.BitSet;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Finds a workbook's cell styles whose font is struck through, which the spreadsheet library does not expose. */
final class StruckStyles {
    private static final Pattern INDEX = Pattern.compile("\\d{1,7}");

    private final BitSet struckFonts = new BitSet();
    private final BitSet struckStyles = new BitSet();
    private String section = "";
    private int fonts;
    private int styles;

    /** Takes each start tag of the workbook. Conditional formats have fonts too, and named styles have an xf. */
    void remember(XMLStreamReader xml, int depth) {
        String tag = xml.getLocalName();
        if (depth <= 2) {
            section = tag;
        } else if (section.equals("fonts") && tag.equals("font")) {
            fonts++;
        } else if (section.equals("fonts") && tag.equals("strike") && fonts > 0) {
            String value = Objects.toString(xml.getAttributeValue(null, "val"), "true");
            struckFonts.set(fonts - 1, value.equals("true") || value.equals("1"));
        } else if (section.equals("cellXfs") && tag.equals("xf")) {
            struckStyles.set(styles++, holds(struckFonts, xml.getAttributeValue(null, "fontId")));
        }
    }

    boolean isEmpty() {
        return struckStyles.isEmpty();
    }

    /** @param style a cell's attribute {@code s} */
    boolean includes(@Nullable String style) {
        return !isEmpty() && holds(struckStyles, style);
    }

    /** An index that is left out means the first. */
    private static boolean holds(BitSet set, @Nullable String index) {
        return index == null ? set.get(0) : INDEX.matcher(index).matches() && set.get(Integer.parseInt(index));
    }
}
