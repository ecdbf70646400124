package dev.bandlot.trading.market;

import dev.bandlot.platform.domain.Warnings;
import java.util.UUID;

/** The Spring event for a market that gains channels. A dry run publishes it too, so listeners only warn. */
public record ChannelsGained(UUID market, Warnings warnings) {}
