package dev.bandlot.formats.upload;

import dev.bandlot.auction.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Channels in one cell or parameter: {@code 1 2 5}, {@code 1;2}, {@code [1, 2]} or {@code 1-4}. */
public final class ChannelList {
    private static final Pattern RANGE_MARK = Pattern.compile(" ?(?:-|\\.\\.|to) ?");
    private static final Pattern SEPARATOR = Pattern.compile("[ ,;|+]+");
    private static final Pattern PART = Pattern.compile("(\\d{1,9})(?:[.]0+|-(\\d{1,9}))?");

    private ChannelList() {}

    public static List<Integer> parse(String written) {
        String text = Numbers.tidy(written).replaceAll("^[\\[({]|[\\])}]$", "").replaceAll("\\s+", " ");
        List<Integer> channels = new ArrayList<>();
        for (String part : SEPARATOR
                .splitAsStream(RANGE_MARK.matcher(text).replaceAll("-"))
                .filter(part -> !part.isEmpty())
                .limit(Limits.CHANNELS + 1)
                .toList()) {
            Matcher range = PART.matcher(part);
            if (!range.matches()) {
                throw new UnreadableValue(
                        "must be channel numbers, such as 1 2 5 or 1-4 (a spreadsheet may have turned it into a date)");
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (last < first) {
                throw new UnreadableValue("has a range that runs backwards");
            }
            if (last - first >= Limits.CHANNELS - channels.size()) {
                throw new UnreadableValue("names more than " + Limits.CHANNELS + " channels");
            }
            IntStream.rangeClosed(first, last).forEach(channels::add);
        }
        return List.copyOf(channels);
    }
}
