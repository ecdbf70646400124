package dev.bandlot.reporting.report;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.vault.DamagedDataException;
import dev.bandlot.trading.award.AwardView;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.award.LeaseEndings;
import dev.bandlot.trading.award.SiteLotteries;
import dev.bandlot.trading.bidding.Bids;
import dev.bandlot.trading.ledger.Takings;
import dev.bandlot.trading.round.LeasePeriods;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.RoundSeals;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.Publication;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Compares a round's signed outcome with the copies of it that users are shown: the awards and leases, their charges, the chances, the
 * totals and the report. Encrypted values cannot be altered unnoticed, so for those it checks that each is there and
 * can be read. No fault holds an amount of money.
 */
@Component
class StoredResultsCheck {

    private static final Caller READS_ALL = new Caller(new UUID(0, 0), Role.AUDITOR, false);

    private final Awards awards;
    private final SiteLotteries lotteries;
    private final RoundDocuments documents;
    private final RoundSeals seals;
    private final LeasePeriods periods;
    private final AuditLog audit;
    private final Bids bids;
    private final Takings takings;
    private final StoredLeasesCheck leases;

    StoredResultsCheck(
            Awards awards,
            SiteLotteries lotteries,
            RoundDocuments documents,
            RoundSeals seals,
            LeasePeriods periods,
            AuditLog audit,
            Bids bids,
            Takings takings,
            StoredLeasesCheck leases) {
        this.leases = leases;
        this.awards = awards;
        this.lotteries = lotteries;
        this.documents = documents;
        this.seals = seals;
        this.periods = periods;
        this.audit = audit;
        this.bids = bids;
        this.takings = takings;
    }

    /** Runs in the transaction that publishes the round. */
    @EventListener
    void sealTerms(RoundChanged change) {
        Round round = change.round();
        if (round.state() == RoundState.PUBLISHED) {
            AwardTerms terms = AwardTerms.of(round, awards.brokersOfWinners(round.id()));
            documents.store(round.id(), AwardTerms.DOCUMENT, terms);
        }
    }

    boolean hasAwards(UUID round) {
        Caller observer = new Caller(READS_ALL.accountId(), Role.OBSERVER, false);
        return !awards.find(observer, Awards.Filter.ofRound(round), 0, 1).isEmpty();
    }

    /** @throws DamagedDataException if an encrypted value was altered, or moved to another row */
    void check(Round round, AuditExport export, List<String> faults) {
        checkRoundRow(round, export.publication(), faults);
        List<AuditLog.Logged> endedBefore = audit.find(round.id(), LeaseEndings.ACTIONS);
        List<AwardView> stored =
                awards.all(READS_ALL, Awards.Filter.ofRound(round.id())).toList();
        faults.addAll(LeaseEndingCheck.faults(
                endedBefore,
                stored,
                audit.find(round.id(), LeaseEndings.ACTIONS),
                round.publicationSignature().isPresent()));
        checkAwards(export.outcome(), stored, faults);
        checkTerms(round, stored, faults);
        faults.addAll(leases.faults(round, stored));
        checkChances(round.id(), export.outcome(), faults);
        // Releases that did not sign a publication had no ledger either.
        if (round.publicationSignature().isPresent()) {
            faults.addAll(takings.faults(round.id(), stored, bids.siteKeys(round.id())));
        }
        // Totals of faulty rows would only repeat the faults.
        if (faults.isEmpty()) {
            checkReport(round.id(), export.auction(), stored, faults);
        }
    }

    private void checkRoundRow(Round round, Publication signed, List<String> faults) {
        if (!round.engineVersion().equals(Optional.of(signed.engineVersion()))
                || round.workBudget() != signed.workBudget()) {
            faults.add("round: its engineVersion or workBudget is not the one that was signed");
        }
        if (round.publicationSignature().isEmpty()
                && documents.find(round.id(), RoundDocuments.PUBLICATION).isPresent()) {
            faults.add("publication: its signature was removed");
        }
        if (!periods.isMarkGenuine(round.id())) {
            faults.add("round: whether its lease period is over is not as the service recorded it");
        }
        if (seals.summaryOf(round).isEmpty()) {
            faults.add("summary: removed");
        }
    }

    private static void checkAwards(Outcome outcome, List<AwardView> stored, List<String> faults) {
        Map<String, Outcome.Award> unseen =
                outcome.awards().stream().collect(Collectors.toMap(Outcome.Award::site, Function.identity()));
        for (AwardView award : stored) {
            String place = awardOf(award.site());
            Outcome.Award won = unseen.remove(award.site());
            if (won == null) {
                faults.add(place + "added");
            } else if (!won.channels().equals(award.channels())
                    || !Objects.equals(won.powersDbm(), award.powersDbm())) {
                faults.add(place + "its channels or powers are not the outcome's");
            } else if (!Objects.equals(won.value(), award.value()) || !Objects.equals(won.payment(), award.payment())) {
                faults.add(place + "its value or payment is not the outcome's");
            }
        }
        unseen.keySet().stream().sorted().forEach(site -> faults.add(awardOf(site) + "removed"));
    }

    /** A round that was published without a signature has no sealed terms either. */
    private void checkTerms(Round round, List<AwardView> stored, List<String> faults) {
        AwardTerms sealed = documents.find(round.id(), AwardTerms.DOCUMENT).orElse(null);
        if (sealed == null) {
            if (round.publicationSignature().isPresent()) {
                faults.add("award terms: removed");
            }
            return;
        }
        if (!Objects.equals(sealed.leaseStartsAt(), round.times().leaseStartsAt())
                || !Objects.equals(sealed.leaseEndsAt(), round.times().leaseEndsAt())) {
            faults.add("round: its lease period is not the one that it was published with");
        }
        if (!sealed.market().equals(round.marketId())
                || !sealed.closedAt().equals(round.closing().orElseThrow().closedAt())) {
            faults.add("round: its market or closedAt is not the one that it was published with");
        }
        for (AwardView award : stored) {
            UUID winner = sealed.holders().get(award.site());
            if (winner != null && !winner.equals(award.brokerId())) {
                faults.add(awardOf(award.site()) + "its broker is not the one that won it");
            }
        }
    }

    private void checkChances(UUID round, Outcome outcome, List<String> faults) {
        Set<String> unseen = outcome.tiles().stream()
                .flatMap(tile -> tile.sites().stream())
                .collect(Collectors.toCollection(HashSet::new));
        List<SiteLotteries.StoredChance> page = lotteries.find(READS_ALL, round, 0, Paging.LARGEST_LIMIT);
        while (!page.isEmpty()) {
            page.forEach(stored -> unseen.remove(stored.chance().site()));
            page = lotteries.find(READS_ALL, round, page.get(page.size() - 1).siteKey(), Paging.LARGEST_LIMIT);
        }
        unseen.stream().sorted().forEach(site -> faults.add("stored chance of site '" + site + "': removed"));
    }

    /** The report's totals are stored at the first request, from the rows as they stood then. */
    private void checkReport(UUID round, Auction auction, List<AwardView> stored, List<String> faults) {
        documents
                .find(round, Reports.TALLY)
                .filter(kept -> !kept.equals(
                        AwardTotals.of(auction.rules(), auction.incumbents(), stored, lotteries.countByBroker(round))))
                .ifPresent(kept -> faults.add("report: its stored totals are not those of the awards"));
    }

    private static String awardOf(String site) {
        return "stored award of site '" + site + "': ";
    }
}
