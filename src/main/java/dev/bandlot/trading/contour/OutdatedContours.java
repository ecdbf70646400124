package dev.bandlot.trading.contour;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.trading.market.Antennas;
import dev.bandlot.trading.market.ContourOrigin;
import dev.bandlot.trading.market.ContourState;
import dev.bandlot.trading.market.ContouredSite;
import dev.bandlot.trading.market.RegisteredSite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says what a market's basis asks of contours that came from another. It is not thread-safe. */
final class OutdatedContours {

    /** A site's definition or its proposal, with contours that are not from the basis. */
    record Outdated(Site site, @Nullable ContourOrigin origin, boolean proposed) {}

    private final ContourBasis basis;
    private final String hash;
    private final Function<String, ContourBasis> earlierBases;
    private final Map<String, Predicate<Site>> differences = new HashMap<>();

    /** @param earlierBases finds one by its hash */
    OutdatedContours(ContourBasis basis, Function<String, ContourBasis> earlierBases) {
        this.basis = basis;
        this.hash = basis.hash();
        Map<String, ContourBasis> loaded = new HashMap<>();
        this.earlierBases = earlier -> loaded.computeIfAbsent(earlier, earlierBases);
    }

    /** The same test as in {@link ContourDrafts#anyOutdated}. */
    List<Outdated> of(RegisteredSite site) {
        ContourState state = site.contours();
        List<Outdated> all = new ArrayList<>();
        if (site.definition() != null) {
            all.add(new Outdated(site.definition(), state.ofDefinition(), false));
        }
        if (site.proposal() != null && !state.isRefused() && (state.ofProposal() != null || !state.isWaiting())) {
            all.add(new Outdated(site.proposal(), state.ofProposal(), true));
        }
        all.removeIf(each -> each.origin() != null && each.origin().basis().equals(hash));
        return all;
    }

    /** Whether the contours may differ under the basis. */
    boolean mayChange(Outdated outdated) {
        ContourOrigin origin = outdated.origin();
        return origin == null
                || differences
                        .computeIfAbsent(origin.basis(), earlier -> basis.differenceFrom(earlierBases.apply(earlier)))
                        .test(outdated.site());
    }

    /** The antennas whose contours must be worked out again. */
    List<Transmitter> antennasOf(RegisteredSite site) {
        return of(site).stream()
                .filter(this::needsWork)
                .flatMap(each -> Antennas.of(each.site()).stream())
                .toList();
    }

    /** The site under the basis, unless the draft lacks contours that it needs. */
    Optional<ContouredSite> update(Outdated outdated, ContourDraft draft) {
        ContourOrigin origin = outdated.origin();
        return origin == null || needsWork(outdated)
                ? draft.applyTo(outdated.site(), hash)
                : Optional.of(new ContouredSite(outdated.site(), new ContourOrigin(hash, origin.note())));
    }

    /** Ground with no grid gets a note only in a market that has terrain, so the first and last grids touch every site. */
    private boolean needsWork(Outdated outdated) {
        ContourOrigin origin = outdated.origin();
        return origin == null
                || mayChange(outdated)
                || earlierBases.apply(origin.basis()).terrain().isEmpty()
                        != basis.terrain().isEmpty();
    }
}
