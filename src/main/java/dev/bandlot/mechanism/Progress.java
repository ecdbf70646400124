package dev.bandlot.mechanism;

import org.jspecify.annotations.Nullable;

/**
 * How far a clearing has come. Sites also count up inside one large tile, as their payments are found. Under {@code auto}
 * both counts follow the share of the searches that are done.
 *
 * @param work rises all through a solve, by about 1,000 for each second of one processor; absent at the start and the end
 */
public record Progress(
        int tilesDone,
        int tiles,
        int sitesDone,
        int sites,
        @Nullable Long work) {

    /** Without a count of work. */
    public Progress(int tilesDone, int tiles, int sitesDone, int sites) {
        this(tilesDone, tiles, sitesDone, sites, null);
    }
}
