package dev.bandlot.reporting.report;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.RoundTerms;
import dev.bandlot.mechanism.OutcomeCheck;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.vault.DamagedDataException;
import dev.bandlot.reporting.proof.RoundProofs;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.ExportCheck;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.util.ConcurrentLruCache;

/** The service's check of its own records. It finds damage; only {@code bandlot verify}, run elsewhere, proves honesty. */
@Service
class SelfCheck {

    private static final Duration FRESH_FOR = Duration.ofMinutes(10);
    private static final int KEPT = 256;
    private static final int MOST_FAULTS = 100;

    /** Each holds one of the server's request threads. */
    static final int MOST_WAITING = 32;

    enum Status {
        COMMITTED,
        SEALED,
        VERIFIED,
        FAULTY
    }

    /** @param faults for regulators and auditors alone, since they name bidders */
    record Verification(
            Status status,
            @Nullable Instant checkedAt,
            @Nullable List<String> faults) {}

    private record CacheKey(UUID round, long period) {}

    private final Rounds rounds;
    private final RoundProofs proofs;
    private final StoredResultsCheck results;
    private final Sites sites;
    private final DatabaseClock clock;
    private final ConcurrentLruCache<CacheKey, Verification> checked =
            new ConcurrentLruCache<>(KEPT, key -> check(key.round()));

    private final Semaphore queue = new Semaphore(MOST_WAITING);

    SelfCheck(Rounds rounds, RoundProofs proofs, StoredResultsCheck results, Sites sites, DatabaseClock clock) {
        this.sites = sites;
        this.rounds = rounds;
        this.proofs = proofs;
        this.results = results;
        this.clock = clock;
    }

    /** Empty if too many are waiting for a check. */
    Optional<Verification> of(Caller caller, UUID round) {
        // Awards are stored as a round is published, so one that has them now must be published when it is read.
        boolean awarded = rounds.require(round).state() != RoundState.PUBLISHED && results.hasAwards(round);
        Round found = rounds.require(round);
        Optional<Verification> result;
        if (found.state() == RoundState.PUBLISHED) {
            result = resultOf(new CacheKey(round, clock.now().getEpochSecond() / FRESH_FOR.toSeconds()));
        } else if (awarded) {
            result = Optional.of(verdictOn(List.of("round: it has awards, but is not published")));
        } else {
            result = Optional.of(
                    new Verification(found.closing().isEmpty() ? Status.COMMITTED : Status.SEALED, null, null));
        }
        return result.map(
                full -> caller.readsAsRegulator() ? full : new Verification(full.status(), full.checkedAt(), null));
    }

    /** Checks take turns, since each holds a whole round in memory and any key may ask for one. */
    private Optional<Verification> resultOf(CacheKey key) {
        if (checked.contains(key)) {
            return Optional.of(checked.get(key));
        }
        if (!queue.tryAcquire()) {
            return Optional.empty();
        }
        try {
            synchronized (checked) {
                return Optional.of(checked.get(key));
            }
        } finally {
            queue.release();
        }
    }

    private Verification check(UUID round) {
        List<String> faults = new ArrayList<>();
        try {
            AuditExport export = proofs.export(round);
            faults.addAll(ExportCheck.faultsWithoutReplay(export, proofs.publicKey()));
            faults.addAll(OutcomeCheck.faults(export.auction(), export.outcome()));
            results.check(rounds.require(round), export, faults);
            checkGroups(rounds.require(round), export.auction(), faults);
        } catch (DamagedDataException | ConflictException damagedOrMissing) {
            faults.add(String.valueOf(damagedOrMissing.getMessage()));
        }
        // Bids that retention deleted during the check are no damage.
        rounds.requireBidsKept(round);
        return verdictOn(faults);
    }

    /** An export does not say which account a site belongs to, so only the service can check that each is in its own group. */
    private void checkGroups(Round round, Auction auction, List<String> faults) {
        RoundTerms terms = auction.rules().termsOrNone();
        if (terms.groups() == null) {
            return;
        }
        UnaryOperator<String> brokers = terms.brokers();
        Map<String, UUID> accounts = sites.brokersAt(round.marketId(), round.closedStep(), auction.sites());
        auction.sites().stream()
                .filter(site ->
                        !brokers.apply(String.valueOf(accounts.get(site.id()))).equals(site.broker()))
                .forEach(site ->
                        faults.add("site '" + site.id() + "': its broker is not its account, or that account's group"));
    }

    private Verification verdictOn(List<String> faults) {
        return new Verification(
                faults.isEmpty() ? Status.VERIFIED : Status.FAULTY,
                clock.now(),
                faults.stream().limit(MOST_FAULTS).toList());
    }
}
