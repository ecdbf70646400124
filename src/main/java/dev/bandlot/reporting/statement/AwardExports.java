package dev.bandlot.reporting.statement;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.reporting.map.MarketGeometry;
import dev.bandlot.reporting.map.MarketGeometryCache;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.market.ChannelBand;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.Rounds;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;

/** Chooses the awards that a caller exports, and gives them as CBRS grants. */
@Service
class AwardExports {

    private final Markets markets;
    private final Rounds rounds;
    private final Awards awards;
    private final Leases leases;
    private final MarketGeometryCache scenes;

    AwardExports(Markets markets, Rounds rounds, Awards awards, Leases leases, MarketGeometryCache scenes) {
        this.leases = leases;
        this.markets = markets;
        this.rounds = rounds;
        this.awards = awards;
        this.scenes = scenes;
    }

    /** A broker gets its own unless it names another. */
    Awards.Filter filter(Caller caller, @Nullable UUID round, @Nullable UUID market, @Nullable UUID broker) {
        if (market != null) {
            markets.requireExists(market);
        }
        return new Awards.Filter(
                round, market, broker == null && caller.role() == Role.BROKER ? caller.accountId() : broker);
    }

    Page<Grants> grants(Caller caller, UUID round, @Nullable UUID broker, Paging paging) {
        Round found = rounds.require(round).requirePublished();
        List<ChannelBand> plan = frequenciesOf(found.marketId());
        GrantSource sold = new GrantSource(scenes.of(found));
        Awards.Filter filter = filter(caller, round, null, broker);
        if (found.times().leaseEndsAt() == null) {
            Instant closedAt = found.closing().orElseThrow().closedAt();
            return paging.page(
                    awards.find(caller, filter, paging.after(), paging.rows()),
                    Awards.StoredAward::key,
                    row -> sold.grants(
                            Grants.Right.of(row.award(), closedAt), row.award().site(), plan));
        }
        // A grant is for use on the air, so it follows the lease. One that has changed may stand at another site.
        SingletonSupplier<GrantSource> today = SingletonSupplier.of(() -> new GrantSource(scenes.of(found.marketId())));
        return paging.page(
                leases.soldIn(round, filter.broker(), paging.after(), paging.rows()),
                Lease::key,
                lease -> (lease.isLive() && lease.revision() > 1)
                        ? today.obtain().grants(Grants.Right.of(lease), lease.site(), plan)
                        : sold.grants(
                                Grants.Right.of(lease),
                                Objects.requireNonNull(lease.origin()).site(),
                                plan));
    }

    /** Those of the leases that have not ended, whether a round sold them or they were imported. */
    Page<Grants> grantsOfLeases(Caller caller, UUID market, @Nullable UUID broker, Paging paging) {
        List<ChannelBand> plan = frequenciesOf(market);
        Leases.Filter whose = new Leases.Filter(
                market, null, filter(caller, null, null, broker).broker());
        List<Lease> live = leases.live(whose, paging.after(), paging.rows());
        GrantSource today = new GrantSource(scenes.of(market));
        return paging.page(live, Lease::key, lease -> today.grants(Grants.Right.of(lease), lease.site(), plan));
    }

    private List<ChannelBand> frequenciesOf(UUID market) {
        List<ChannelBand> plan = markets.require(market).frequencies();
        if (plan.isEmpty()) {
            throw new ConflictException(
                    "The market's channels have no frequencies. The regulator can give them with PATCH /markets/{id}.",
                    ErrorCode.of("no-frequencies"));
        }
        return plan;
    }

    private record GrantSource(MarketGeometry scene, GrantPowers powers) {

        GrantSource(MarketGeometry scene) {
            this(scene, new GrantPowers(scene.rules().interference()));
        }

        Grants grants(Grants.Right right, String site, List<ChannelBand> plan) {
            return Grants.of(right, scene.require(site), plan, powers);
        }
    }
}
