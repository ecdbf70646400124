package dev.bandlot.formats.geo;

import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One {@code KEYWORD[...]} of a coordinate system's well-known text.
 *
 * @param values its texts and numbers, of which the first is its name
 */
record PrjNode(String keyword, List<String> values, List<PrjNode> children) {
    private static final Pattern TOKEN =
            Pattern.compile("\\G[\\s,]*+(?:(\\w++)\\s*+[\\[(]|\"([^\"]*+)\"|([-+.\\w:]++)|[\\])])");
    private static final int LONGEST = 20_000;
    private static final int DEEPEST_NESTING = 16;

    static PrjNode parse(String text) {
        PrjNode document = new PrjNode("", new ArrayList<>(), new ArrayList<>());
        Deque<PrjNode> open = new ArrayDeque<>(List.of(document));
        Matcher token = TOKEN.matcher(text);
        while (text.length() <= LONGEST && !open.isEmpty() && open.size() <= DEEPEST_NESTING && token.find()) {
            if (token.group(1) != null) {
                PrjNode node =
                        new PrjNode(token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
                open.element().children.add(node);
                open.push(node);
            } else if (token.group(2) != null || token.group(3) != null) {
                open.element().values.add(Objects.requireNonNullElse(token.group(2), token.group(3)));
            } else if (open.pop().keyword.isEmpty() || open.size() == 1) {
                break;
            }
        }
        if (open.size() != 1 || document.children.isEmpty()) {
            throw malformed();
        }
        return document.children.get(0);
    }

    Optional<PrjNode> find(String... keywords) {
        return children.stream()
                .filter(child -> List.of(keywords).contains(child.keyword))
                .findFirst();
    }

    PrjNode child(String wanted) {
        return find(wanted).orElseThrow(PrjNode::malformed);
    }

    String value(int index) {
        if (index >= values.size()) {
            throw malformed();
        }
        return values.get(index);
    }

    double number(int index) {
        double number = Numbers.isNumber(value(index))
                ? Numbers.parseSmall(value(index)).doubleValue()
                : Double.NaN;
        if (!(Math.abs(number) < 1e10)) {
            throw malformed();
        }
        return number;
    }

    static UnreadableValue malformed() {
        return new UnreadableValue("is not the well-known text of a coordinate system");
    }
}
