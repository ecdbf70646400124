package dev.bandlot.formats.table;

import dev.bandlot.formats.geo.ShapeText;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises the footnotes and subheadings that stand among a table's rows. */
final class FootnoteDetector {
    private static final Pattern LABEL = Pattern.compile(
            "(?i)```|(?:[*#†‡©]+|//|\\(\\d\\)|\\[\\d]|\\d\\))\\s|(?:notes?|sources?|key|legend|total|quelle|stand|fonte|fuente|uwaga)\\s*:");
    private static final Pattern MARK = Pattern.compile("[*†‡©¹²³]|#\\D");
    private static final Pattern VALUE =
            Pattern.compile("[(\\[]?[NSEW]? ?[-+−$€£]?[.,]?\\d[^\\p{Ll}]*(?:\\p{Ll}{1,3}[^\\p{Ll}]*){0,3}");
    private static final Pattern RULE = Pattern.compile("[-–—=_:]+");
    private static final int WORDS_IN_SENTENCE = 6;
    private static final int LONGEST_VALUE = 80;

    private FootnoteDetector() {}

    /** Whether it starts as a footnote does, with a sign or a word such as "Source:". */
    static boolean isLabelled(Line line) {
        return LABEL.matcher(line.filled().get(0)).lookingAt();
    }

    /**
     * A name with nothing beside it may be a row that was left unfinished, so it counts only if it stands apart.
     *
     * @param apart whether an empty row or another remark comes before it
     */
    static boolean is(Line line, boolean apart) {
        List<String> cells = line.filled();
        if (cells.size() > 1 && cells.stream().allMatch(RULE.asMatchPredicate())) {
            return true;
        }
        String first = cells.get(0);
        boolean labelled = isLabelled(line);
        boolean marked = MARK.matcher(first).lookingAt();
        if ((cells.size() > 1 && !labelled && !marked) || cells.stream().anyMatch(ShapeText::mentionsShape)) {
            return false;
        }
        long values = cells.stream()
                .filter(cell ->
                        cell.length() <= LONGEST_VALUE && VALUE.matcher(cell).matches())
                .count();
        boolean sentence =
                first.endsWith(".") || first.chars().filter(c -> c == ' ').count() >= WORDS_IN_SENTENCE - 1;
        return labelled ? values < 2 : values == 0 && (marked || apart || sentence);
    }
}
