package dev.bandlot.reporting.report;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.study.comparison.Comparison;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.Rounds;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/**
 * Runs one comparison at a time for each role, on one thread, so that a what-if cannot starve a round that is clearing
 * and an auditor cannot keep the regulator waiting. A second for the same role comes back empty, as does one that a
 * shutdown cuts short.
 */
@Service
class Comparisons {

    private static final int MOST_SECONDS = 300;

    private final Rounds rounds;
    private final RoundDocuments documents;
    private final Sites sites;
    private final Set<Role> running = ConcurrentHashMap.newKeySet();
    private volatile boolean shuttingDown;

    Comparisons(Rounds rounds, RoundDocuments documents, Sites sites) {
        this.rounds = rounds;
        this.documents = documents;
        this.sites = sites;
    }

    Optional<Comparison> ofAuction(Caller caller, Auction auction, @Nullable Integer tileSize, int seconds) {
        return compare(caller.role(), () -> auction, tileSize, seconds);
    }

    Optional<Comparison> ofRound(Caller caller, UUID round, @Nullable Integer tileSize, int seconds) {
        Round published = rounds.require(round).requirePublished();
        return compare(caller.role(), () -> withBrokers(published), tileSize, seconds);
    }

    @EventListener(ContextClosedEvent.class)
    void stopAtShutdown() {
        shuttingDown = true;
    }

    /** The file of a round that priced sites names no brokers, so the register says whose each site was at the close. */
    private Auction withBrokers(Round round) {
        Auction auction = documents.require(round.id(), RoundDocuments.AUCTION);
        if (auction.rules().mechanism().pricesBrokers()) {
            return auction;
        }
        Map<String, UUID> brokers = sites.brokersAt(round.marketId(), round.closedStep(), auction.sites());
        List<Site> owned = auction.sites().stream()
                .map(site -> site.withBroker(
                        Objects.requireNonNull(brokers.get(site.id())).toString()))
                .toList();
        return new Auction(auction.seed(), auction.rules(), owned, auction.bids(), auction.incumbents());
    }

    boolean isShuttingDown() {
        return shuttingDown;
    }

    private Optional<Comparison> compare(
            Role role, Supplier<Auction> auction, @Nullable Integer tileSize, int seconds) {
        Problems problems = new Problems();
        problems.requireBetween("tileSize", tileSize, 1, Limits.SITES);
        problems.requireBetween("timeLimitSeconds", seconds, 1, MOST_SECONDS);
        problems.throwIfAny();
        if (!running.add(role)) {
            return Optional.empty();
        }
        try {
            Comparison.Settings settings = new Comparison.Settings(
                    tileSize, Duration.ofSeconds(seconds), Comparison.Settings.DEFAULT.largestExact());
            return Optional.of(Comparison.of(
                    auction.get(),
                    settings,
                    ClearingOptions.defaults().withThreads(1).withProgress(progress -> {
                        if (shuttingDown) {
                            throw new CancellationException();
                        }
                    })));
        } catch (CancellationException stopped) {
            return Optional.empty();
        } finally {
            running.remove(role);
        }
    }
}
