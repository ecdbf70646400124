package dev.bandlot.auction;

import org.jspecify.annotations.Nullable;

/** Which sets of channels a site may hold. Without {@code maxChannels} any width is allowed. */
public record BundleRules(Shape shape, @Nullable Integer maxChannels) {

    public static final BundleRules UNRESTRICTED = new BundleRules(Shape.ANY, null);

    /** Whether a bundle's channels may lie anywhere in the band. */
    public enum Shape {
        ANY,
        /** Consecutive channel numbers. */
        CONTIGUOUS
    }
}
