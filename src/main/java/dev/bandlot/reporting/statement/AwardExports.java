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
import dev.bandlot.trading.market.ChannelBand;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.Rounds;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Chooses the awards that a caller exports, and gives them as CBRS grants. */
@Service
class AwardExports {

    private final Markets markets;
    private final Rounds rounds;
    private final Awards awards;
    private final MarketGeometryCache scenes;

    AwardExports(Markets markets, Rounds rounds, Awards awards, MarketGeometryCache scenes) {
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
        List<ChannelBand> plan = markets.require(found.marketId()).frequencies();
        if (plan.isEmpty()) {
            throw new ConflictException(
                    "The market's channels have no frequencies. The regulator can give them with PATCH /markets/{id}.",
                    ErrorCode.of("no-frequencies"));
        }
        MarketGeometry scene = scenes.of(found);
        GrantPowers powers = new GrantPowers(scene.rules().interference());
        Instant closedAt = found.closing().orElseThrow().closedAt();
        return paging.page(
                awards.find(caller, filter(caller, round, null, broker), paging.after(), paging.rows()),
                Awards.StoredAward::key,
                row -> Grants.of(row.award(), scene.require(row.award().site()), plan, powers, closedAt));
    }
}
