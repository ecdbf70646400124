package dev.bandlot.mechanism;

import org.jspecify.annotations.Nullable;

/**
 * How far a clearing has come. Sites also count up inside one large tile, as their payments are found. Under {@code auto}
 * both counts follow the share of the searches that are done.
 *
 * @param work the steps counted so far, as milliseconds of one processor. It rises all through a solve, and is absent
 *     at the start and the end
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
