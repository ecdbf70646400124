package dev.bandlot.formats.table;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.upload.Notes;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides which sheet of a workbook holds the table: as the option says, or else by its titles and its name. */
final class SheetChoice {
    private SheetChoice() {}

    static Header choose(
            List<Workbook.Sheet> sheets,
            TableSubject subject,
            @Nullable String wanted,
            Function<Grid, Header> headerOf,
            List<String> notes) {
        if (wanted != null) {
            return headerOf.apply(named(wanted, sheets));
        }
        List<Header> visible =
                sheets.stream().filter(sheet -> !sheet.hidden()).map(headerOf).toList();
        if (visible.stream().allMatch(header -> header.lines().sample().isEmpty())) {
            throw new InvalidInputException(
                    "",
                    "the workbook has no visible sheet that holds anything; name a hidden one with the option sheet");
        }
        Comparator<Header> likelihood = Comparator.comparing(
                        (Header header) -> !header.sample().isEmpty())
                .thenComparing(Header::hasEssentials)
                .thenComparing(header ->
                        !header.known().isEmpty() && Title.key(nameOf(header)).contains(subject.noun()))
                .thenComparing(header -> header.known().size());
        Header best = Collections.max(visible, likelihood);
        List<String> equals = visible.stream()
                .filter(header -> likelihood.compare(header, best) == 0)
                .map(header -> Notes.quoted(nameOf(header)))
                .toList();
        if (equals.size() > 1) {
            throw new InvalidInputException(
                    "",
                    "any of the sheets " + Notes.some(equals) + " could hold the " + subject.noun()
                            + "s; name one, by its name or number, with the option sheet");
        }
        List<String> others = sheets.stream()
                .map(Workbook.Sheet::name)
                .filter(name -> !name.equals(nameOf(best)))
                .map(Notes::quoted)
                .toList();
        if (!others.isEmpty()) {
            notes.add("The sheet " + Notes.quoted(nameOf(best)) + " was read, and not " + Notes.some(others)
                    + "; the option sheet names another.");
        }
        return best;
    }

    private static Workbook.Sheet named(String wanted, List<Workbook.Sheet> sheets) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .or(() -> IntStream.range(0, sheets.size())
                        .filter(i -> wanted.equals(Integer.toString(i + 1)))
                        .mapToObj(sheets::get)
                        .findFirst())
                .orElseThrow(() -> new InvalidInputException(
                        "sheet",
                        "must be the name or number of one of "
                                + Notes.some(sheets.stream()
                                        .map(sheet -> Notes.quoted(sheet.name()))
                                        .toList())));
    }

    private static String nameOf(Header header) {
        return ((Workbook.Sheet) header.lines()).name();
    }
}
