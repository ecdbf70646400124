package dev.bandlot.trading.market;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Model;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Gives a broker a copy of another's site, in force at once. It passes the limits as a site that the broker registered would. */
@Service
public class SiteCopies {

    /**
     * A copy that has passed the checks, and is not stored yet.
     *
     * @param site has the key 0
     * @param rules the market's, with the copy in its model
     * @param changesModel whether the model names sites, and so gains entries for the copy
     */
    public record Plan(RegisteredSite site, Rules rules, boolean changesModel) {

        /** About how many bytes it adds to the database. */
        public long storedLength() {
            return Sites.storedLength(List.of(site.latest()), json());
        }

        private Map<String, String> json() {
            return Map.of(site.name(), StrictJson.toText(site.latest()));
        }
    }

    private final Sites sites;
    private final LotAreas lotAreas;
    private final SiteSteps steps;
    private final AuditLog audit;

    SiteCopies(Sites sites, LotAreas lotAreas, SiteSteps steps, AuditLog audit) {
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.steps = steps;
        this.audit = audit;
    }

    /**
     * The copy is in no network, so that it neither keeps the owner's nor joins one of the receiver's that has the same name.
     *
     * @throws InvalidInputException if it would break a limit
     */
    public Plan plan(Market market, String name, UUID receiver) {
        market.requireActive();
        List<RegisteredSite> existing = sites.all(market.id());
        RegisteredSite original = sites.require(market.id(), name);
        Rules before = market.rules();
        Site copy = Objects.requireNonNull(original.definition())
                .withId(freeName(name, market, before, existing))
                .withNetwork(null);
        Rules rules = before.withInterference(NamedEntries.withCopy(Model.of(before.interference()), name, copy.id()));
        Rules filled = lotAreas.fill(market.id(), rules);

        LimitCheck limits = new LimitCheck(market.siteLimits(), filled);
        long own = existing.stream()
                .filter(site -> site.brokerId().equals(receiver))
                .count();
        limits.requireRoom(own, own + 1);
        Problems problems = new Problems();
        limits.check(copy, problems);
        problems.throwIfAny();
        steps.requireRoom(market, filled, receiver, existing, new SiteDiff(List.of(copy), List.of(), List.of(), 0));

        ContourState contours = new ContourState(original.contours().ofDefinition(), null, null, null, null);
        return new Plan(
                new RegisteredSite(0, market.id(), receiver, copy.id(), copy, null, 1, contours),
                rules,
                !rules.equals(before));
    }

    /** Call it with the market locked since the plan was made. */
    @Transactional(propagation = Propagation.MANDATORY)
    public RegisteredSite register(Caller regulator, Market market, Plan plan) {
        RegisteredSite planned = plan.site();
        if (plan.changesModel()) {
            market.replaceModel(plan.rules().interference());
            audit.record(regulator, "conflicts-added", market.id(), "those of site " + planned.name());
        }
        sites.insert(market.id(), planned.brokerId(), List.of(planned.latest()), plan.json(), false, null);
        RegisteredSite stored = sites.require(market.id(), planned.name());
        ContourOrigin origin = planned.contours().ofDefinition();
        if (origin != null) {
            sites.storeDefinitionContours(Map.of(stored.key(), new ContouredSite(planned.latest(), origin)));
        }
        audit.record(
                regulator,
                "sites-registered",
                market.id(),
                AuditLog.describeSites(List.of(planned.name()), planned.brokerId(), null));
        return stored;
    }

    /** As in {@code quay-2}. A name that the regulator has listed for a site yet to come is not free. */
    private static String freeName(String name, Market market, Rules rules, List<RegisteredSite> existing) {
        Set<String> taken = NamedEntries.namesIn(rules.interference());
        taken.addAll(market.siteLimits().listedUnder(rules).orElse(Set.of()));
        taken.addAll(RegisteredSite.namesOf(existing));
        for (int number = 2; ; number++) {
            String suffix = "-" + number;
            String stem = name;
            while (stem.length() + suffix.length() > Limits.SITE_ID_LENGTH) {
                stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1));
            }
            if (!taken.contains(stem + suffix)) {
                return stem + suffix;
            }
        }
    }
}
