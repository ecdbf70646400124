package dev.bandlot.trading.market;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Warnings;
import java.util.UUID;

/**
 * The Spring event for the archiving of a market. It is published with the market locked, so that listeners can stop
 * rounds from opening there.
 */
public record MarketArchived(UUID market, Caller regulator, Warnings warnings) {}
