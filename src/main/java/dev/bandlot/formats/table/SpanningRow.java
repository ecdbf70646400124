package dev.bandlot.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A row above the header that says which of its columns are the sender's, and which the receiver's. */
final class SpanningRow {
    private SpanningRow() {}

    /** The header's titles, those that it repeats each with the end that stands above it or to its left. */
    static List<String> merged(Header header) {
        Line above = header.lines().sample().stream()
                .filter(line -> line.number() == header.row() - 1)
                .findFirst()
                .orElse(new Line(0, List.of()));
        Map<String, Long> counts =
                header.titles().stream().collect(Collectors.groupingBy(title -> title, Collectors.counting()));
        List<String> merged = new ArrayList<>();
        String end = "";
        for (String title : header.titles()) {
            String cell = above.cell(merged.size());
            if (!cell.isEmpty()) {
                end = Title.of(cell).has("sender", "receiver") ? cell + " " : "";
            }
            merged.add(!title.isEmpty() && counts.getOrDefault(title, 0L) > 1 ? end + title : title);
        }
        return merged;
    }
}
