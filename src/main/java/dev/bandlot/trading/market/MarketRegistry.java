package dev.bandlot.trading.market;

import dev.bandlot.interference.Lots;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.audit.ChangeDetail;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Warnings;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates, changes and archives markets. */
@Service
@Transactional
class MarketRegistry {

    private final Markets markets;
    private final Sites sites;
    private final LotAreas lotAreas;
    private final List<CurrencyDependent> amounts;
    private final ContourWork contours;
    private final EntityManager entities;
    private final DatabaseClock clock;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    MarketRegistry(
            Markets markets,
            Sites sites,
            LotAreas lotAreas,
            List<CurrencyDependent> amounts,
            ContourWork contours,
            EntityManager entities,
            DatabaseClock clock,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.markets = markets;
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.amounts = amounts;
        this.contours = contours;
        this.entities = entities;
        this.clock = clock;
        this.audit = audit;
        this.events = events;
    }

    Market create(Caller regulator, NewMarket request) {
        boolean requiresApproval = Objects.requireNonNullElse(request.requiresApproval(), false);
        Market market = new Market(request.name(), request.rules(), requiresApproval, clock.now());
        market.assignFrequencies(request.frequencies(), request.channels());
        market.assignCurrency(request.currency());
        market.assignPaymentTerms(Boolean.TRUE.equals(request.requiresCredit()), request.paymentTerm());
        market.assignSiteLimits(request.siteLimits());
        market.assignPublicRegister(request.publicRegister());
        market.assignReserveRates(request.reserveRates());
        Market saved = markets.saveAndFlush(market);
        if (request.interference() instanceof Lots model) {
            saved.listLots(model.lots());
            lotAreas.replace(saved.id(), LotAreas.Measured.of(model.lots()));
        }
        if (request.propagation() != null) {
            contours.adopt(saved, request.propagation(), new Warnings());
        }
        audit.record(regulator, "market-created", saved.id(), saved.name());
        return saved;
    }

    Market change(Caller regulator, UUID id, MarketChange change, Precondition expected, Warnings warnings) {
        Market market = markets.lock(id);
        expected.require(market::view);
        if (apply(market, change, warnings)) {
            events.publishEvent(Notice.toAll(Notice.Type.CHANNELS_ADDED, id, null));
        }
        if (change.propagation() != null) {
            contours.adopt(market, change.propagation(), warnings);
        }
        audit.record(regulator, "market-changed", id, ChangeDetail.of(change));
        return market;
    }

    /** The market as the change would leave it, but for its {@code propagation}. Nothing is stored or locked. */
    Market tryChange(UUID id, MarketChange change, Precondition expected, Warnings warnings) {
        Market market = markets.require(id);
        expected.require(market::view);
        entities.detach(market);
        apply(market, change, warnings);
        return market;
    }

    /** Returns whether the market has gained channels. */
    private boolean apply(Market market, MarketChange change, Warnings warnings) {
        List<Integer> wanted = change.channels();
        boolean gains =
                wanted != null && wanted.size() > market.rules().channels().size();
        market.change(change, () -> keepsAmounts(market.id()), warnings);
        if (gains) {
            // Under the adjacent-channel model, a further channel can make further pairs of sites conflict.
            ClearabilityCheck.require(
                    market.rules(), sites.approved(market.id()).stream().map(contours.withKeptContours(market.id())));
            events.publishEvent(new ChannelsGained(market.id(), warnings));
        }
        return gains;
    }

    Market addConflicts(Caller regulator, UUID id, AddedConflicts added) {
        Market market = markets.lock(id);
        ClearabilityCheck.require(market.addConflicts(added), sites.approved(id).stream());
        audit.record(regulator, "conflicts-added", id, added.count() + " entries");
        return market;
    }

    /** Archiving or restoring twice changes nothing. */
    Market setArchived(Caller regulator, UUID id, boolean archived, Warnings warnings) {
        Market market = markets.lock(id);
        if (market.isArchived() != archived) {
            Notice.Type type = archived ? Notice.Type.MARKET_ARCHIVED : Notice.Type.MARKET_RESTORED;
            market.setArchivedAt(archived ? clock.now() : null);
            audit.record(regulator, Names.of(type), id, null);
            events.publishEvent(Notice.toAll(type, id, null));
            if (archived) {
                events.publishEvent(new MarketArchived(id, regulator, warnings));
            }
        }
        return market;
    }

    private boolean keepsAmounts(UUID market) {
        return amounts.stream().anyMatch(each -> each.keepsAmountsOf(market));
    }
}
