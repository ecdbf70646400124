package dev.bandlot.interference;

/** Receives pairs of sites, by their index in the {@link Layout}. */
@FunctionalInterface
public interface SitePairs {
    /** Takes two different sites. Their order carries no meaning. */
    void accept(int first, int second);
}
