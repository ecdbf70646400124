package dev.bandlot.formats.convert;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** One line of a text format, split at white space. */
record Words(int number, List<String> words) {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** Gives the action each line that has words left once its comment is cut, and reports what the action cannot read. */
    static void forEachLine(String text, Pattern comment, Problems problems, Consumer<Words> action) {
        Iterator<String> lines = text.replace("\r\r\n", "\n").lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line =
                    comment.matcher(Numbers.tidy(lines.next())).replaceFirst("").strip();
            if (!line.isEmpty()) {
                try {
                    action.accept(new Words(number, List.of(SPACE.split(line))));
                } catch (UnreadableValue e) {
                    problems.add("line " + number, e.reason());
                }
            }
        }
    }

    String keyword() {
        return words.get(0).toLowerCase(Locale.ROOT);
    }

    /** The word at that index, as a whole number in a closed range. */
    long whole(int index, String what, long least, long most) {
        String word = index < words.size() ? words.get(index) : "";
        Long value = UnreadableValue.reported(new Problems(), () -> Numbers.POINT.parseWhole(word));
        if (value == null || value < least || value > most) {
            throw new UnreadableValue(
                    what + " in column " + (index + 1) + " must be a whole number from " + least + " to " + most);
        }
        return value;
    }
}
