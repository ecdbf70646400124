package dev.bandlot.trading.schedule;

import dev.bandlot.platform.domain.NotFoundException;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Owns the table {@code schedules}. A schedule is known by its market. */
interface Schedules extends Repository<Schedule, UUID> {

    Schedule save(Schedule schedule);

    void delete(Schedule schedule);

    Optional<Schedule> findById(UUID market);

    Optional<Schedule> findByPlanId(UUID planId);

    /**
     * Selects only the market's id, because an entity loaded here would be stale by the time that the market is locked.
     */
    @Query("select schedule.marketId from Schedule schedule where schedule.planId = :planId")
    Optional<UUID> findMarketOf(UUID planId);

    default Schedule require(UUID market) {
        return findById(market).orElseThrow(() -> new NotFoundException("This market has no schedule."));
    }
}
