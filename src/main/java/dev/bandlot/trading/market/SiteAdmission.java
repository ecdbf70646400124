package dev.bandlot.trading.market;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.verification.Hashes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Decides a broker's request once its contours are worked out. It makes the checks that needed them, and then puts all of
 * the request in force, or before the regulator, or refuses all of it.
 */
@Service
public class SiteAdmission {

    private static final int LONGEST_REASON = 1000;

    /** One request of a broker's, whose sites wait for contours. */
    public record WaitingUpload(UUID market, UUID broker, long number) {}

    /** @param contoured the proposals that have new contours, by their sites' keys */
    private record Checked(List<RegisteredSite> existing, SiteDiff diff, Map<Long, ContouredSite> contoured) {}

    private final Markets markets;
    private final Sites sites;
    private final SiteSteps steps;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;
    private final TransactionTemplate transactions;

    SiteAdmission(
            Markets markets,
            Sites sites,
            SiteSteps steps,
            AuditLog audit,
            ApplicationEventPublisher events,
            TransactionTemplate transactions) {
        this.markets = markets;
        this.sites = sites;
        this.steps = steps;
        this.audit = audit;
        this.events = events;
        this.transactions = transactions;
    }

    /**
     * Call it outside any transaction. Counting conflicts is slow, so it happens before the market is locked, and under the
     * lock only if the market has changed meanwhile. Nothing is decided if the market has left this basis, or if a site has
     * changed since its contours were worked out.
     *
     * @param contours gives a site's proposal with its contours, if they are there
     */
    public void decide(WaitingUpload upload, String basis, Function<RegisteredSite, Optional<ContouredSite>> contours) {
        Market unlocked = markets.require(upload.market());
        String seen = stateOf(unlocked);
        try {
            check(unlocked, upload, contours)
                    .ifPresent(early -> whileOn(
                            basis,
                            upload,
                            market -> (seen.equals(stateOf(market))
                                            ? Optional.of(early)
                                            : check(market, upload, contours))
                                    .ifPresent(checked -> admit(market, upload, checked))));
        } catch (InvalidInputException | ConflictException fault) {
            whileOn(basis, upload, market -> refuse(upload, String.valueOf(fault.getMessage())));
        }
    }

    /** Validates a site that is not to be saved, as a request's would be. */
    public void requireValid(Market market, Site site) {
        new SentSites(market, market.rules()).requireValid(site);
    }

    /** The market's {@code siteLimits} that a site with these contours would break. */
    public List<Problem> limitsBrokenBy(Market market, Site site) {
        try {
            Problems problems = new Problems();
            new LimitCheck(market.siteLimits(), market.rules()).check(site, problems);
            problems.throwIfAny();
            return List.of();
        } catch (InvalidInputException broken) {
            return broken.problems();
        }
    }

    private void whileOn(String basis, WaitingUpload upload, Consumer<Market> step) {
        transactions.executeWithoutResult(transaction -> {
            Market market = markets.lock(upload.market());
            if (basis.equals(market.contourBasis())) {
                step.accept(market);
            }
        });
    }

    private String stateOf(Market market) {
        return sites.version(market.id()) + " " + market.requiresApproval() + " " + Hashes.of(market.siteLimits());
    }

    private Optional<Checked> check(
            Market market, WaitingUpload upload, Function<RegisteredSite, Optional<ContouredSite>> contours) {
        List<RegisteredSite> existing = sites.all(market.id());
        List<SiteProposal> proposals = new ArrayList<>();
        Map<Long, ContouredSite> contoured = new HashMap<>();
        for (RegisteredSite site : existing) {
            if (Objects.equals(site.contours().upload(), upload.number())) {
                Site next = site.latest();
                if (site.contours().ofProposal() == null) {
                    Optional<ContouredSite> found = contours.apply(site);
                    if (found.isEmpty()) {
                        return Optional.empty();
                    }
                    contoured.put(site.key(), found.get());
                    next = found.get().site();
                }
                proposals.add(new SiteProposal(site, next));
            }
        }
        List<RegisteredSite> retiring = existing.stream()
                .filter(site -> Objects.equals(site.contours().retiringWith(), upload.number()))
                .toList();
        if (proposals.isEmpty() && retiring.isEmpty()) {
            // Another worker has decided it, or its broker has sent all of it again.
            return Optional.empty();
        }
        SiteDiff diff = new SiteDiff(List.of(), proposals, retiring, 0);
        Rules rules = market.rules();
        requireWithin(new LimitCheck(market.siteLimits(), rules), upload.broker(), existing, diff);
        steps.requireRoom(market, rules, upload.broker(), existing, diff);
        return Optional.of(new Checked(existing, diff, contoured));
    }

    private static void requireWithin(LimitCheck limits, UUID broker, List<RegisteredSite> existing, SiteDiff diff) {
        Problems problems = new Problems();
        diff.definitions().forEach(site -> limits.check(site, problems));
        problems.throwIfAny();
        Predicate<RegisteredSite> inForce = site -> site.definition() != null;
        long before = existing.stream()
                .filter(inForce.and(site -> site.brokerId().equals(broker)))
                .count();
        long added = diff.changed().stream()
                .map(SiteProposal::site)
                .filter(inForce.negate())
                .count();
        limits.requireRoom(
                before, before + added - diff.retired().stream().filter(inForce).count());
    }

    private void admit(Market market, WaitingUpload upload, Checked checked) {
        SiteDiff diff = checked.diff();
        steps.requireUnbound(market, checked.existing(), diff);
        steps.retire(new Caller(upload.broker(), Role.BROKER, false), market, diff.retired());
        sites.storeProposalContours(checked.contoured());
        List<RegisteredSite> waiting =
                diff.changed().stream().map(SiteProposal::site).toList();
        Map<Boolean, List<RegisteredSite>> byApproval = diff.changed().stream()
                .collect(Collectors.partitioningBy(
                        change -> change.needsApprovalIn(market),
                        Collectors.mapping(SiteProposal::site, Collectors.toList())));
        sites.endWait(Objects.requireNonNull(byApproval.get(true)), null);
        sites.approve(Objects.requireNonNull(byApproval.get(false)));

        List<String> noted = checked.contoured().values().stream()
                .filter(site -> site.origin().note() != null)
                .map(site -> site.site().id())
                .sorted()
                .toList();
        announce(
                Notice.Type.CONTOURS_READY,
                upload,
                waiting,
                noted.isEmpty()
                        ? null
                        : "The contours of " + Warnings.quoteSome(noted) + " cross voids, or ground with no terrain.");
    }

    private void refuse(WaitingUpload upload, String fault) {
        List<RegisteredSite> waiting = sites.inUpload(upload);
        String reason = "The request was refused once its contours were worked out, and none of it is in force: "
                + (fault.length() > LONGEST_REASON ? fault.substring(0, LONGEST_REASON) + "..." : fault);
        sites.endWait(waiting, reason);
        if (waiting.size() + sites.cancelRetirements(upload) > 0) {
            announce(Notice.Type.CONTOURS_REFUSED, upload, waiting, reason);
        }
    }

    private void announce(
            Notice.Type type, WaitingUpload upload, List<RegisteredSite> decided, @Nullable String reason) {
        List<String> names = RegisteredSite.namesOf(decided);
        audit.record(null, Names.of(type), upload.market(), AuditLog.describeSites(names, upload.broker(), reason));
        events.publishEvent(new Notice(type, upload.market(), null, upload.broker(), names, reason));
    }
}
