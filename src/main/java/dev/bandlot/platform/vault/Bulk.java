package dev.bandlot.platform.vault;

import java.util.List;
import java.util.stream.Stream;

/** Sealing, hashing and signing each row are most of the time that a large upload or round spends outside the solver. */
public final class Bulk {

    private static final int WORTH_SEVERAL_THREADS = 1000;

    private Bulk() {}

    /** On several threads, if there are enough items. */
    public static <T> Stream<T> spread(List<T> items) {
        return items.size() < WORTH_SEVERAL_THREADS ? items.stream() : items.parallelStream();
    }
}
