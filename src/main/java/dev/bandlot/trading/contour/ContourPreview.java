package dev.bandlot.trading.contour;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.limits.PreviewAllowance;
import dev.bandlot.propagation.ContourCalculator;
import dev.bandlot.trading.market.Antennas;
import dev.bandlot.trading.market.ContourOrigin;
import dev.bandlot.trading.market.ContouredSite;
import dev.bandlot.trading.market.InstantContours;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.SiteAdmission;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Works out the contours of a site that is not saved, while its caller waits. */
@Service
class ContourPreview implements InstantContours {

    private static final int MOST_TRANSMITTERS = 24;
    private static final int MOST_VARIED = 200;

    /**
     * @param note whether the contours cross voids, or ground with no terrain
     * @param warnings the market's {@code siteLimits} that the site would break
     */
    record PreviewView(
            List<Transmitter> transmitters,
            String basis,
            @Nullable String note,
            @Nullable List<String> warnings,
            @Nullable List<Problem> warningDetails) {}

    private final Markets markets;
    private final ContourBases bases;
    private final SiteAdmission admission;
    private final PreviewAllowance allowance;

    ContourPreview(Markets markets, ContourBases bases, SiteAdmission admission, PreviewAllowance allowance) {
        this.markets = markets;
        this.bases = bases;
        this.admission = admission;
        this.allowance = allowance;
    }

    PreviewView of(Caller caller, UUID marketId, Site site) {
        Market market = markets.require(marketId);
        ContourBasis basis = bases.requireCurrent(market);
        List<Transmitter> antennas = Antennas.of(site);
        if (antennas.size() > MOST_TRANSMITTERS) {
            throw new InvalidInputException(
                    "transmitters", "lists " + antennas.size() + "; the limit for a preview is " + MOST_TRANSMITTERS);
        }
        admission.requireValid(market, site);
        allowance.spend(caller, antennas.size());
        ContourCalculator calculator = new ContourCalculator(basis.propagation(), bases.terrainOf(marketId, basis));
        ContouredSite found = new ContourDraft(antennas.stream()
                        .map(antenna -> ContourDraft.Entry.of(antenna, calculator))
                        .toList())
                .applyTo(site, basis.hash())
                .orElseThrow();
        Warnings warnings = new Warnings();
        admission.limitsBrokenBy(market, found.site()).forEach(warnings::add);
        return new PreviewView(
                Antennas.transmittersOf(found.site()),
                found.origin().basis(),
                found.origin().note(),
                warnings.forAnswer(),
                warnings.detailsForAnswer());
    }

    @Override
    public ContouredSite workOut(Caller caller, Market market, Site definition, RegisteredSite site) {
        ContourBasis basis = bases.requireCurrent(market);
        Set<Transmitter> antennas = new LinkedHashSet<>(Antennas.of(definition));
        List<ContourDraft.Entry> entries = new ArrayList<>();
        ContourOrigin origin = site.contours().ofDefinition();
        // A note does not say which antenna it is about, so with one, all are worked out again if they are few enough.
        if (origin != null
                && origin.basis().equals(basis.hash())
                && (origin.note() == null || antennas.size() > MOST_VARIED)) {
            Antennas.transmittersOf(Objects.requireNonNull(site.definition())).stream()
                    .filter(known -> antennas.remove(Antennas.of(known)))
                    .forEach(known -> entries.add(new ContourDraft.Entry(
                            known, Stream.ofNullable(origin.note()).toList())));
        }
        if (antennas.size() > MOST_VARIED) {
            throw new InvalidInputException(
                    "transmitters",
                    antennas.size() + " of them need new contours; the limit for one variation is " + MOST_VARIED);
        }
        if (!antennas.isEmpty()) {
            allowance.spend(caller, antennas.size());
        }
        ContourCalculator calculator = new ContourCalculator(basis.propagation(), bases.terrainOf(market.id(), basis));
        antennas.forEach(antenna -> entries.add(ContourDraft.Entry.of(antenna, calculator)));
        return new ContourDraft(entries).applyTo(definition, basis.hash()).orElseThrow();
    }
}
