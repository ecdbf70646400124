package dev.bandlot.trading.market;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Warnings;
import java.util.UUID;

/** Published as a Spring event, with the market locked, so that whatever would open a round in it can stop. */
public record MarketArchived(UUID market, Caller regulator, Warnings warnings) {}
