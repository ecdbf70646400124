package dev.bandlot.auction;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A site that already holds channels and must not be harmed. Under power control it has a power for each. */
public record Incumbent(
        String site, List<Integer> channels, @Nullable List<Double> powersDbm) {}
