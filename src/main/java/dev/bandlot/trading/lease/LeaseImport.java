package dev.bandlot.trading.lease;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.licences.ExistingLicence;
import dev.bandlot.formats.licences.LicenceFiles;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.limits.Allowances;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.LeaseEndings;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.RoundChannels;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.trading.zone.LeaseCoverage;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Enters the licences that were granted outside the market as leases. They are facts, so conflicts among them are reported
 * and stand. What the market has sold is a promise, so an import that would harm any of that is refused.
 */
@Service
class LeaseImport {
    private static final int MOST_CONFLICTS = 1_000_000;
    private static final int BYTES_PER_LEASE = 400;

    private final Markets markets;
    private final Sites sites;
    private final Leases leases;
    private final LeaseEndings endings;
    private final RevokedLicences revoked;
    private final LeaseConflictCheck conflictCheck;
    private final LeaseCoverage coverage;
    private final Rounds rounds;
    private final RoundChannels roundChannels;
    private final Allowances allowances;
    private final DatabaseClock clock;
    private final EntityManager entities;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    LeaseImport(
            Markets markets,
            Sites sites,
            Leases leases,
            LeaseEndings endings,
            RevokedLicences revoked,
            LeaseConflictCheck conflictCheck,
            LeaseCoverage coverage,
            Rounds rounds,
            RoundChannels roundChannels,
            Allowances allowances,
            DatabaseClock clock,
            EntityManager entities,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.markets = markets;
        this.sites = sites;
        this.leases = leases;
        this.endings = endings;
        this.revoked = revoked;
        this.conflictCheck = conflictCheck;
        this.coverage = coverage;
        this.rounds = rounds;
        this.roundChannels = roundChannels;
        this.allowances = allowances;
        this.clock = clock;
        this.entities = entities;
        this.audit = audit;
        this.events = events;
    }

    boolean takesPowers(UUID market) {
        Market found = markets.require(market);
        // A request with an Idempotency-Key is one transaction, whose lock must read the market afresh.
        entities.detach(found);
        return found.rules().interference().controlsPower();
    }

    /** Stores all of the licences or none. Errors name one by its index. A dry run does not lock the market. */
    @Transactional
    ImportedLeases add(
            Caller regulator,
            UUID marketId,
            List<ExistingLicence> licences,
            boolean skipEnded,
            RevokedLicences.@Nullable Choice ifRevoked,
            boolean dryRun) {
        if (licences.size() > LicenceFiles.MOST_ROWS) {
            throw new InvalidInputException(
                    "", "holds " + licences.size() + " licences; the limit is " + LicenceFiles.MOST_ROWS);
        }
        Market market = (dryRun ? markets.require(marketId) : markets.lock(marketId)).requireActive();
        if (!dryRun) {
            // A lease that has only just ended must not come back beside an imported one.
            endings.markExpiredIn(marketId);
        }
        List<Lease> live = leases.live(new Leases.Filter(marketId, null, null)).toList();
        LicenceRows rows = new LicenceRows(
                market.rules(),
                sites.all(marketId),
                live,
                leases.firstSitesOfTransferredImports(marketId),
                revoked.bySite(marketId),
                clock.now());
        rows.take(licences, skipEnded, ifRevoked);
        List<Lease> added = rows.leases();
        long imported = added.size()
                + live.stream().filter(lease -> lease.origin() == null).count();
        if (imported > Limits.SITES) {
            throw new InvalidInputException(
                    "", "the market would hold " + imported + " imported leases; the limit is " + Limits.SITES);
        }
        requireRoundsToSeeThem(market, rows);

        List<ConflictView> listed = new ArrayList<>();
        int conflicts = judge(market, rows, conflict -> {
            if (listed.size() < ImportedLeases.MOST_LISTED) {
                listed.add(ConflictView.of(conflict, lease -> dryRun && rows.rowOf(lease) != null));
            }
        });
        Warnings warnings = warningsAbout(market, rows, conflicts);
        warnOf(
                rows.revoked(),
                "Licences that were withdrawn, surrendered or removed are "
                        + (ifRevoked == RevokedLicences.Choice.SKIP ? "left out" : "reinstated as new leases")
                        + ", at ",
                warnings);
        if (!dryRun && !added.isEmpty()) {
            store(regulator, marketId, added, conflicts);
        }
        return new ImportedLeases(
                added.size(),
                licences.size() - added.size(),
                added.stream()
                        .limit(dryRun ? ImportedLeases.MOST_LISTED : added.size())
                        .map(lease -> ImportedLeases.Item.of(lease, !dryRun))
                        .toList(),
                conflicts,
                listed,
                warnings.forAnswer(),
                null,
                null);
    }

    /** A closed round has its incumbents fixed, and an open one knows only the channels that it opened with. */
    private void requireRoundsToSeeThem(Market market, LicenceRows rows) {
        conflictCheck.requireNoUndecidedRound(market.id(), rows::overlap);
        List<RoundChannels.Hold> holds =
                roundChannels.holdsOn(market.id(), market.rules().channels());
        ConflictException.throwIfAny(problems -> {
            for (Lease lease : rows.leases()) {
                holds.stream()
                        .filter(hold -> hold.times().overlaps(lease.startsAt(), lease.endsAt())
                                && !Collections.disjoint(hold.channels(), lease.channels()))
                        .findFirst()
                        .ifPresent(
                                hold -> problems.at(Objects.requireNonNull(rows.rowOf(lease)))
                                        .add(
                                                "round " + hold.round()
                                                        + " opened before the market gained one of these channels, so it could neither keep"
                                                        + " the adjacent ones clear nor count it towards its cap; import this licence once that round is published"));
            }
        });
    }

    /** Refuses the conflicts in which a sold lease has a part, hands on the others, and counts those. */
    private int judge(Market market, LicenceRows rows, Consumer<LeaseConflict> tolerated) {
        if (rows.leases().isEmpty()) {
            return 0;
        }
        Iterator<LeaseConflict> found =
                conflictCheck.conflictsOfAdding(market, rows.leases()).iterator();
        Problems refusals = new Problems();
        int count = 0;
        try {
            for (; found.hasNext() && count <= MOST_CONFLICTS; count++) {
                LeaseConflict conflict = found.next();
                if (conflict.concernsSold()) {
                    refuse(conflict, rows, refusals);
                } else {
                    tolerated.accept(conflict);
                }
            }
            refusals.throwIfAny();
        } catch (InvalidInputException refused) {
            throw new ConflictException(refused);
        }
        if (count > MOST_CONFLICTS) {
            throw new InvalidInputException(
                    "",
                    "the licences would have more than " + MOST_CONFLICTS
                            + " conflicts, which is the limit; check the sites' ranges");
        }
        return count;
    }

    private static void refuse(LeaseConflict conflict, LicenceRows rows, Problems problems) {
        List<Lease> all = conflict.all();
        Lease sold =
                all.stream().filter(lease -> lease.origin() != null).findFirst().orElseThrow();
        // A site's leases share their widest contours, so a licence can also cause a conflict through
        // another of them.
        Set<String> concerned = all.stream().map(Lease::site).collect(Collectors.toSet());
        Lease added = Stream.concat(
                        all.stream().filter(lease -> rows.rowOf(lease) != null),
                        rows.leases().stream().filter(lease -> concerned.contains(lease.site())))
                .findFirst()
                .orElseThrow();
        problems.at(Objects.requireNonNull(rows.rowOf(added)))
                .add(
                        "the licence of '" + added.site() + "' would "
                                + (conflict.kind() == LeaseConflict.Kind.CAP ? "break the cap together" : "interfere")
                                + " with the lease that round " + sold.roundId() + " sold, which '" + sold.site()
                                + "' holds",
                        ErrorCode.of("conflicts-with-sold-lease")
                                .with("site", sold.site())
                                .with("lease", sold.id()));
    }

    private Warnings warningsAbout(Market market, LicenceRows rows, int conflicts) {
        Warnings warnings = new Warnings();
        if (conflicts > 0) {
            warnings.add("These licences bring " + conflicts + (conflicts == 1 ? " conflict" : " conflicts")
                    + " among imported leases. All of the leases stand, and later rounds protect each of them.");
        }
        warnOf(rows.known(), "Licences that repeat an imported lease or an earlier row are left out, at ", warnings);
        warnOf(rows.ended(), "Licences that have ended are left out, at ", warnings);
        warnOf(
                coverage.of(market, rows.definitions(), rows.leases()).stream()
                        .map(LeaseCoverage.CoveredLease::site)
                        .toList(),
                "A zone protects licensed channels, and the leases stand unless they are removed, at ",
                warnings);
        for (UUID round : rounds.findOpenIn(market.id())) {

            // It does not say whether there are such bids, since they are sealed.
            if (rows.overlap(rounds.require(round).times())) {
                warnings.add(
                        "Round " + round
                                + " is open. It protects the licences that overlap its lease period, and sets aside any bids of their sites.");
            }
        }
        return warnings;
    }

    private static void warnOf(List<String> names, String start, Warnings warnings) {
        if (!names.isEmpty()) {
            warnings.add(start + Warnings.quoteSome(names.stream().distinct().toList()) + ".");
        }
    }

    private void store(Caller regulator, UUID market, List<Lease> added, int conflicts) {
        allowances.spendStorage(
                regulator,
                added.stream()
                        .mapToLong(lease ->
                                BYTES_PER_LEASE + 12L * lease.channels().size())
                        .sum());
        leases.add(added);
        Instant at = leases.importedAt(added.get(0).id());
        String reason = conflicts == 0
                ? null
                : "the import brought " + conflicts + (conflicts == 1 ? " conflict" : " conflicts");
        added.stream()
                .collect(Collectors.groupingBy(
                        Lease::brokerId,
                        LinkedHashMap::new,
                        Collectors.mapping(Lease::site, Collectors.toCollection(LinkedHashSet::new))))
                .forEach((broker, names) -> {
                    audit.recordDecisionAt(
                            at,
                            regulator,
                            Names.of(Notice.Type.LEASE_IMPORTED),
                            market,
                            broker,
                            List.copyOf(names),
                            reason);
                    events.publishEvent(
                            new Notice(Notice.Type.LEASE_IMPORTED, market, null, broker, List.copyOf(names), null));
                });
    }
}
