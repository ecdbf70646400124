package dev.bandlot.trading.lot;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.Clearable;
import dev.bandlot.interference.Lots;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.audit.ChangeDetail;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.market.ListedLots;
import dev.bandlot.trading.market.LotAreas;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.market.UploadMode;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.Rounds;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Adds, changes and removes a market's lots. A name or a reserve may change at any time, since a round keeps those that it
 * opened with. A lot is redrawn or removed only while no site is on it and no open round sells it.
 */
@Service
@Transactional
public class LotRegistry {
    /** A field that is left out stays, and null clears it. */
    record LotChange(
            @Nullable Clearable<String> name,
            @Nullable Clearable<Area> area,
            @Nullable Clearable<Long> reservePerChannel) {
        Lots.Lot applyTo(Lots.Lot lot) {
            return new Lots.Lot(
                    lot.id(),
                    Clearable.apply(name, lot.name()),
                    Clearable.apply(area, lot.area()),
                    Clearable.apply(reservePerChannel, lot.reservePerChannel()));
        }
    }

    private final Markets markets;
    private final LotAreas areas;
    private final Sites sites;
    private final Rounds rounds;
    private final RoundDocuments documents;
    private final AuditLog audit;

    LotRegistry(Markets markets, LotAreas areas, Sites sites, Rounds rounds, RoundDocuments documents, AuditLog audit) {
        this.markets = markets;
        this.areas = areas;
        this.sites = sites;
        this.rounds = rounds;
        this.documents = documents;
        this.audit = audit;
    }

    /** Stores all of the lots or none. Errors name a lot by its index. A dry run does not lock the market. */
    LotCount send(Caller regulator, UUID marketId, List<Lots.Lot> sent, UploadMode mode, boolean dryRun) {
        Problems problems = new Problems();
        requireRoom(sent);
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < sent.size(); i++) {
            sent.get(i).check(problems.at(i));
            if (!ids.add(sent.get(i).id())) {
                problems.at(i).add("id", "'" + sent.get(i).id() + "' is used twice");
            }
        }
        problems.throwIfAny();
        List<LotAreas.Measured> measured = LotAreas.Measured.of(sent);
        Market market = dryRun ? markets.require(marketId) : markets.lock(marketId);
        LotDiff diff = LotDiff.of(withAreas(market), sent, mode);
        Warnings warnings = check(market, diff);
        if (!dryRun
                && !(diff.added().isEmpty()
                        && diff.changed().isEmpty()
                        && diff.removed().isEmpty())) {
            store(market, diff, measured);
            audit.record(
                    regulator,
                    mode == UploadMode.ADD ? "lots-added" : "lots-changed",
                    marketId,
                    diff.added().size() + " added, " + diff.changed().size() + " changed, "
                            + diff.removed().size() + " removed");
        }
        return new LotCount(
                sent.size(),
                diff.added().size(),
                diff.changed().size(),
                diff.removed().size(),
                warnings.forAnswer(),
                null,
                null);
    }

    LotView change(Caller regulator, UUID marketId, String id, LotChange change, Precondition expected) {
        Market market = markets.lock(marketId);
        List<Lots.Lot> before = withAreas(market);
        Lots.Lot next = change.applyTo(require(before, id));
        expected.require(() -> show(marketId, id));
        Problems problems = new Problems();
        next.check(problems);
        problems.throwIfAny();
        LotDiff diff = LotDiff.of(before, List.of(next), UploadMode.UPDATE);
        Warnings warnings = check(market, diff);
        if (!diff.changed().isEmpty()) {
            store(market, diff, LotAreas.Measured.of(List.of(next)));
            audit.record(regulator, "lots-changed", marketId, ChangeDetail.of(next));
        }
        return LotView.of(next, areas.squareMeters(market), warnings);
    }

    void remove(Caller regulator, UUID marketId, String id, Precondition expected) {
        Market market = markets.lock(marketId);
        List<Lots.Lot> before = withAreas(market);
        LotDiff diff = LotDiff.removing(before, require(before, id).id());
        expected.require(() -> show(marketId, id));
        check(market, diff);
        store(market, diff, List.of());
        audit.record(regulator, "lot-removed", marketId, "lot " + id);
    }

    /** Without their areas. A market of another model has none. */
    Page<LotView> page(UUID marketId, Paging paging) {
        Market market = markets.require(marketId);
        Map<String, Long> sizes = areas.squareMeters(market);
        return paging.slice(
                ListedLots.of(market.rules()), lot -> LotView.of(LotAreas.withArea(lot, null), sizes, new Warnings()));
    }

    /** With their areas. */
    public List<LotView> all(UUID marketId) {
        Market market = markets.require(marketId);
        Map<String, Long> sizes = areas.squareMeters(market);
        return ListedLots.of(areas.fill(marketId, market.rules())).stream()
                .map(lot -> LotView.of(lot, sizes, new Warnings()))
                .toList();
    }

    LotView show(UUID marketId, String id) {
        Market market = markets.require(marketId);
        return LotView.of(
                require(ListedLots.of(areas.fill(marketId, market.rules())), id),
                areas.squareMeters(market),
                new Warnings());
    }

    private List<Lots.Lot> withAreas(Market market) {
        if (areas.fill(market.id(), market.rules()).interference() instanceof Lots model) {
            return model.lots();
        }
        throw new ConflictException(
                "Lots can be added, changed and removed only where the market's interference model is lots.");
    }

    private Warnings check(Market market, LotDiff diff) {
        market.requireActive();
        requireRoom(diff.after());
        Warnings warnings = new Warnings();
        Set<String> vacated = diff.vacated();
        if (!vacated.isEmpty()) {
            requireNoSites(market.id(), vacated);
        }
        for (UUID round : rounds.findOpenIn(market.id())) {
            List<String> sold = ListedLots.of(documents.require(round, RoundDocuments.RULES)).stream()
                    .map(Lots.Lot::id)
                    .filter(vacated::contains)
                    .toList();
            if (!sold.isEmpty()) {
                throw new ConflictException("Round " + round + " is open and sells " + Warnings.quoteSome(sold)
                        + ", which cannot be redrawn or removed until it has closed.");
            }
            if (!diff.added().isEmpty() || !diff.changed().isEmpty()) {
                warnings.add("Round " + round + " is open, and keeps the lots and reserves that it opened with.");
            }
        }
        LotOverlaps.warnOf(diff, warnings);
        market.reserveRates()
                .warnOfLots(
                        diff.after().stream()
                                .filter(lot -> diff.draws(lot.id()) && lot.area() == null)
                                .map(Lots.Lot::id)
                                .toList(),
                        warnings);
        return warnings;
    }

    private static void requireRoom(List<Lots.Lot> lots) {
        long positions = lots.stream()
                .flatMap(lot -> Stream.ofNullable(lot.area()))
                .mapToLong(Area::positionCount)
                .sum();
        if (lots.size() > Limits.LOTS) {
            throw new InvalidInputException(
                    "", "the market would hold " + lots.size() + " lots; the limit is " + Limits.LOTS);
        } else if (positions > Limits.LOT_AREA_POSITIONS) {
            throw new InvalidInputException(
                    "",
                    "the market's lots would hold " + positions + " positions in all; the limit is "
                            + Limits.LOT_AREA_POSITIONS + ". Simplify their outlines");
        }
    }

    /** A site that holds a lease cannot move or retire, so this guards the leases too. */
    private void requireNoSites(UUID market, Set<String> lots) {
        List<String> taken = sites.all(market).stream()
                .flatMap(
                        site -> Stream.concat(Stream.ofNullable(site.definition()), Stream.ofNullable(site.proposal())))
                .flatMap(site -> Stream.ofNullable(site.lot()))
                .filter(lots::contains)
                .distinct()
                .toList();
        if (!taken.isEmpty()) {
            throw new ConflictException("Sites are registered on " + Warnings.quoteSome(taken)
                    + ". A lot is redrawn or removed only once its sites are retired or removed.");
        }
    }

    private void store(Market market, LotDiff diff, List<LotAreas.Measured> sent) {
        market.listLots(diff.after());
        areas.remove(market.id(), diff.removed());
        areas.replace(
                market.id(),
                sent.stream().filter(each -> diff.draws(each.lot().id())).toList());
    }

    private static Lots.Lot require(List<Lots.Lot> lots, String id) {
        return lots.stream()
                .filter(lot -> lot.id().equals(id))
                .findAny()
                .orElseThrow(() -> new NotFoundException("This market has no lot '" + id + "'."));
    }
}
