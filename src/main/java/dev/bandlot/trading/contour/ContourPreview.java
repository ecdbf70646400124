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
import dev.bandlot.trading.market.ContouredSite;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.SiteAdmission;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Works out the contours of a site that is not saved, while its caller waits. */
@Service
class ContourPreview {

    private static final int MOST_TRANSMITTERS = 24;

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
}
