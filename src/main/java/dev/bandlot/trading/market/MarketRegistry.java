package dev.bandlot.trading.market;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.trading.market.Market.MarketChange;
import java.util.Objects;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates and changes markets. */
@Service
@Transactional
class MarketRegistry {

    private final Markets markets;
    private final DatabaseClock clock;
    private final AuditLog audit;

    MarketRegistry(Markets markets, DatabaseClock clock, AuditLog audit) {
        this.markets = markets;
        this.clock = clock;
        this.audit = audit;
    }

    Market create(Caller regulator, NewMarket request) {
        boolean requiresApproval = Objects.requireNonNullElse(request.requiresApproval(), false);
        Market market = new Market(request.name(), request.rules(), requiresApproval, clock.now());
        market.assignFrequencies(request.frequencies());
        market.assignCurrency(request.currency());
        markets.saveAndFlush(market);
        audit.record(regulator, "market-created", market.id(), market.name());
        return market;
    }

    Market change(Caller regulator, UUID id, MarketChange change) {
        Market market = markets.lock(id);
        market.change(change);
        audit.record(regulator, "market-changed", id, StrictJson.toText(change));
        return market;
    }
}
