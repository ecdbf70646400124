package dev.bandlot.interference;

/** Receives pairs of sites, by their index in the {@link Layout}. */
@FunctionalInterface
public interface SitePairs {
    void accept(int first, int second);
}
