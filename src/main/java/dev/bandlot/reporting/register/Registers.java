package dev.bandlot.reporting.register;

import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.reporting.feed.ChangeWatch;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.PublicRegister;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;

/**
 * Keeps the public registers. Every request asks the database whether its market is still public, and whether anything has
 * changed. Those questions share one connection, and rebuilding takes one other. An empty answer means that the replica is too
 * busy with the public just now.
 */
@Service
class Registers {

    /** What changes nothing in a register. A site that holds a lease changes only through that lease. */
    private static final Set<Notice.Type> IRRELEVANT = EnumSet.of(
            Notice.Type.SCHEDULED,
            Notice.Type.OPENED,
            Notice.Type.EXTENDED,
            Notice.Type.CLOSED,
            Notice.Type.SCHEDULE_EDITED,
            Notice.Type.SITES_EDITED,
            Notice.Type.SITES_REJECTED,
            Notice.Type.CONTOURS_READY,
            Notice.Type.CONTOURS_REFUSED,
            Notice.Type.PAYMENT_DUE,
            Notice.Type.PAYMENT_BOOKED,
            Notice.Type.CREDIT_CHANGED,
            Notice.Type.EARMARK_CHANGED,
            Notice.Type.ACCOUNTS_EDITED);

    /** @param kept null if there is none of this scope */
    private record Finding(PublicRegister scope, @Nullable Register kept, boolean isCurrent, Instant now) {}

    private final Markets markets;
    private final ChangeWatch changes;
    private final DatabaseClock clock;
    private final RegisterBuilder builder;
    private final WorkThrottle questions =
            new WorkThrottle(Duration.ofSeconds(5), Duration.ofMillis(500), Duration.ofSeconds(20));
    private final WorkThrottle searches =
            new WorkThrottle(Duration.ofSeconds(5), Duration.ofMillis(100), Duration.ofSeconds(5));
    private final WorkThrottle rebuilds =
            new WorkThrottle(Duration.ofSeconds(3), Duration.ofMillis(200), Duration.ofSeconds(10));
    private final RegisterCache cache = new RegisterCache(Runtime.getRuntime().maxMemory() / 16);

    Registers(Markets markets, ChangeWatch changes, DatabaseClock clock, RegisterBuilder builder) {
        this.markets = markets;
        this.changes = changes;
        this.clock = clock;
        this.builder = builder;
    }

    Optional<Page<PublicMarket.Summary>> list(Paging paging) {
        return questions.tryRun(() -> paging.page(
                markets.findPublic(paging.after(), Limit.of(paging.rows())),
                Markets.Listed::getOrdinal,
                row -> new PublicMarket.Summary(row.getId(), row.getName(), row.getPublicRegister())));
    }

    /** While no rebuild is to be had it gives the last register, but never one that shows more than the market now does. */
    Optional<Register> of(UUID market) {
        return questions.tryRun(() -> find(market)).flatMap(found -> upToDate(market, found));
    }

    /** @param question is given the register and the time */
    Optional<Availability> search(UUID market, BiFunction<Register, Instant, Availability> question) {
        return questions
                .tryRun(() -> find(market))
                .flatMap(found -> upToDate(market, found)
                        .flatMap(register -> searches.tryRun(() -> question.apply(register, found.now()))));
    }

    private Optional<Register> upToDate(UUID market, Finding found) {
        return found.isCurrent()
                ? Optional.ofNullable(found.kept())
                : rebuilds.tryRun(() -> rebuild(market)).or(() -> Optional.ofNullable(found.kept()));
    }

    /** Another request may have rebuilt it while this one waited. */
    private Register rebuild(UUID market) {
        long position = changes.position();
        Finding found = find(market);
        Register last = found.kept();
        if (last != null && found.isCurrent()) {
            return last;
        }
        Register built = builder.build(market, found.scope(), last == null ? List.of() : last.prices());
        cache.keep(market, new RegisterCache.Kept(built, position));
        return built;
    }

    private Finding find(UUID market) {
        PublicRegister scope = markets.findPublicRegister(market).orElse(PublicRegister.NONE);
        RegisterCache.Kept kept = cache.find(market, scope);
        if (scope == PublicRegister.NONE) {
            throw new NotFoundException("There is no such market.");
        }
        Instant now = clock.now();
        if (kept == null) {
            return new Finding(scope, null, false, now);
        }
        long position = changes.position();
        boolean isCurrent = now.isBefore(kept.register().validUntil())
                && (position == kept.position()
                        || (position > kept.position()
                                && !changes.hasChangedSince(kept.position(), market, IRRELEVANT)));
        if (isCurrent) {
            cache.advance(market, kept, position);
        }
        return new Finding(scope, kept.register(), isCurrent, now);
    }
}
