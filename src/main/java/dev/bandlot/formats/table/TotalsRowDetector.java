package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises the row of sums that a spreadsheet's user puts under a table. */
final class TotalsRowDetector {
    private static final Pattern LABEL = Pattern.compile("(grand|sub)?(totals?|totale|sum|summe|somme|suma|gesamt)");
    private static final double RELATIVE_ROUNDING = 1e-4;

    private TotalsRowDetector() {}

    /** A label is not enough, since a site may be called Total: some column must add up too. */
    static boolean closes(List<Row> rows, String firstCell, Numbers numbers) {
        if (rows.size() < 2 || !LABEL.matcher(Title.key(firstCell)).matches()) {
            return false;
        }
        Row last = rows.get(rows.size() - 1);
        return last.cells().keySet().stream().anyMatch(field -> {
            double total = valueOf(last.text(field), numbers);
            double sum = rows.subList(0, rows.size() - 1).stream()
                    .mapToDouble(row -> valueOf(row.text(field), numbers))
                    .sum();
            return total != 0 && Math.abs(total - sum) <= RELATIVE_ROUNDING * Math.abs(total);
        });
    }

    private static double valueOf(String text, Numbers numbers) {
        try {
            return numbers.parse(text).doubleValue();
        } catch (UnreadableValue e) {
            return 0;
        }
    }
}
