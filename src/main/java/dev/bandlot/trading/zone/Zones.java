package dev.bandlot.trading.zone;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Owns the table {@code zones}. */
interface Zones extends Repository<MarketZone, Long> {

    /** Returns their ids. SQL, since JPA would send a file's thousands of zones one by one, to learn each one's id. */
    @NativeQuery(
            "insert into zones (market_id, feature) select :market, unnest(cast(:features as text[])) returning id")
    List<Long> insert(UUID market, String[] features);

    @Query(
            "select zone.id from MarketZone zone where zone.marketId = :market and zone.removedAt is null order by zone.id")
    List<Long> findIdsStanding(UUID market);

    /** @param step as {@code Round.closedStep} gives it. The database numbers each zone's addition and removal */
    @NativeQuery("""
        select id from zones
        where market_id = :market and added_step < :step and coalesce(removed_step > :step, true) order by id""")
    List<Long> findIdsStandingAt(UUID market, long step);

    List<MarketZone> findByIdInOrderById(List<Long> ids);

    Optional<MarketZone> findByMarketIdAndIdAndRemovedAtIsNull(UUID market, long id);
}
