package dev.bandlot.platform.domain;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Problem;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Collects what is doubtful about a request that is carried out all the same. Every answer that can carry warnings has
 * them as {@code warnings}, an array of sentences that is left out when there are none.
 */
public final class Warnings {
    private static final int MOST_NAMED = 5;

    private final Set<String> sentences = new LinkedHashSet<>();
    private final Set<Problem> coded = new LinkedHashSet<>();

    public void add(String sentence) {
        sentences.add(sentence);
    }

    /** For one whose words are for those who call the API, so that another client can word it itself. */
    public void add(String sentence, ErrorCode code) {
        add(new Problem("", sentence, code));
    }

    public void add(Problem warning) {
        sentences.add(warning.message());
        coded.add(warning);
    }

    /** Those that have a code, as an answer's {@code warningDetails} holds them. */
    public @Nullable List<Problem> detailsForAnswer() {
        return coded.isEmpty() ? null : List.copyOf(coded);
    }

    public void addAll(List<String> more) {
        sentences.addAll(more);
    }

    /** As an answer holds them. */
    public @Nullable List<String> forAnswer() {
        return sentences.isEmpty() ? null : List.copyOf(sentences);
    }

    /** For a sentence: the first few in quotes, and a count of the rest. */
    public static String quoteSome(List<String> names) {
        String first = names.stream().limit(MOST_NAMED).collect(Collectors.joining("', '", "'", "'"));
        return names.size() <= MOST_NAMED ? first : first + " and " + (names.size() - MOST_NAMED) + " more";
    }
}
