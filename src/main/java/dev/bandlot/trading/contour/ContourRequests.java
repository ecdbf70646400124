package dev.bandlot.trading.contour;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.propagation.Propagation;
import dev.bandlot.trading.bidding.LeaseContours;
import dev.bandlot.trading.bidding.SoldContours;
import dev.bandlot.trading.market.Antennas;
import dev.bandlot.trading.market.ContourChanges;
import dev.bandlot.trading.market.ContourWork;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Rounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** Queues the work that a change to a market or to its sites calls for, and reports on it. */
@Service
class ContourRequests implements ContourWork {

    enum State {
        WORKING,
        READY
    }

    /**
     * @param basis the hash of the market's settings and terrain
     * @param uploads for each broker with sites that wait
     * @param update while a change of the settings or the terrain is under way
     * @param refusal why the latest such change was refused
     */
    record ProgressView(
            State state,
            String basis,
            List<UploadProgress> uploads,
            ContourDrafts.@Nullable Progress update,
            @Nullable String refusal) {}

    record UploadProgress(UUID brokerId, int sites, int done) {}

    private final Markets markets;
    private final Sites sites;
    private final Rounds rounds;
    private final ContourQueues queues;
    private final ContourBases bases;
    private final ContourDrafts drafts;
    private final TerrainGrids grids;
    private final BasisDryRun basisDryRun;
    private final LeaseContours leaseContours;

    ContourRequests(
            Markets markets,
            Sites sites,
            Rounds rounds,
            ContourQueues queues,
            ContourBases bases,
            ContourDrafts drafts,
            TerrainGrids grids,
            BasisDryRun basisDryRun,
            LeaseContours leaseContours) {
        this.markets = markets;
        this.sites = sites;
        this.rounds = rounds;
        this.queues = queues;
        this.bases = bases;
        this.drafts = drafts;
        this.grids = grids;
        this.basisDryRun = basisDryRun;
        this.leaseContours = leaseContours;
    }

    @Override
    public void queueUploads(UUID market, UUID broker) {
        queues.open(market, broker, null);
    }

    @Override
    public UnaryOperator<Site> withKeptContours(UUID market) {
        SoldContours sold = leaseContours.of(market, claim -> true);
        return site -> sold.atMost(site, List.of());
    }

    @Override
    public void adopt(Market market, Propagation settings, Warnings warnings) {
        change(market, basisWith(market, settings, warnings), warnings);
    }

    @Override
    public ContourChanges tryOut(Market market, Propagation settings, Warnings warnings) {
        ContourBasis basis = basisWith(market, settings, warnings);
        market.assignContourBasis(settings, basis.hash());
        return basisDryRun.run(market, basis, Map.of(), warnings);
    }

    /** Gives a locked market this basis. Grids that it drops are kept for as long as the change may be undone. */
    void change(Market market, ContourBasis basis, Warnings warnings) {
        String earlier = market.contourBasis();
        String hash = basis.hash();
        bases.assign(market, basis, null);
        if (drafts.anyOutdated(market.id(), hash)) {
            queues.open(market.id(), null, hash.equals(earlier) ? null : earlier);
            warnings.add(
                    "The sites' contours are being worked out again, and the old ones hold until all are ready. GET /markets/"
                            + market.id()
                            + "/contours shows the progress. Leases keep the contours that they were sold with.",
                    ErrorCode.of("contours-updating"));
            rounds.findOpenIn(market.id())
                    .forEach(round -> warnings.add("Round " + round
                            + " is open. Its bids stand, and it takes the contours that are in force at its close."));
        } else if (queues.findIn(market.id()).stream().allMatch(queue -> queue.broker() != null)) {
            grids.deleteAllBut(market.id(), basis.terrain());
        }
    }

    ProgressView progress(UUID marketId) {
        // The queues come first, so that an answer of "ready" has the basis and the refusal that the work ended with.
        List<ContourQueues.ContourQueue> open = queues.findIn(marketId);
        String basis = bases.requireCurrent(markets.require(marketId)).hash();
        List<UploadProgress> uploads = new ArrayList<>();
        ContourDrafts.Progress update = null;
        for (ContourQueues.ContourQueue queue : open) {
            ContourDrafts.Progress progress = drafts.progressOf(queue, basis);
            UUID broker = queue.broker();
            if (broker == null) {
                update = progress;
            } else if (progress.sites() > 0) {
                uploads.add(new UploadProgress(broker, progress.sites(), progress.done()));
            }
        }
        return new ProgressView(
                open.isEmpty() ? State.READY : State.WORKING,
                basis,
                uploads,
                update,
                bases.refusalOn(marketId, basis).orElse(null));
    }

    private ContourBasis basisWith(Market market, Propagation settings, Warnings warnings) {
        if (!market.rules().interference().takesTransmitters()) {
            throw new InvalidInputException("propagation", "is for a market whose interference model is contours");
        }
        Optional<ContourBasis> current = bases.current(market);
        if (current.isEmpty()) {
            requireAntennas(market);
        }
        current.ifPresent(before -> warnOfDefaults(before.propagation(), settings, warnings));
        return new ContourBasis(settings, current.map(ContourBasis::terrain).orElse(List.of()));
    }

    /** Sites that came with contours of their own need not have said what those were made from. */
    private void requireAntennas(Market market) {
        List<String> lacking = sites.all(market.id()).stream()
                .filter(site ->
                        !Stream.of(site.definition(), site.proposal()).allMatch(ContourRequests::canBeWorkedOut))
                .map(RegisteredSite::name)
                .toList();
        if (!lacking.isEmpty()) {
            throw new ConflictException(
                    "With propagation, each transmitter needs lat and lon, heightMeters and eirpDbm within their ranges. "
                            + Warnings.quoteSome(lacking) + " must be changed or removed first.",
                    ErrorCode.of("sites-lack-antennas").with("sites", Warnings.quoteSome(lacking)));
        }
    }

    private static boolean canBeWorkedOut(@Nullable Site site) {
        try {
            Problems problems = new Problems();
            Stream.ofNullable(site).forEach(each -> Antennas.check(each, problems));
            return problems.count() == 0;
        } catch (InvalidInputException tooManyFaults) {
            return false;
        }
    }

    private static void warnOfDefaults(Propagation before, Propagation after, Warnings warnings) {
        JsonNode earlier = StrictJson.toTree(before);
        JsonNode later = StrictJson.toTree(after);
        JsonNode defaults = StrictJson.toTree(Propagation.at(before.frequencyMHz()));
        List<String> reset = later.propertyNames().stream()
                .filter(name -> later.get(name).equals(defaults.get(name))
                        && !later.get(name).equals(earlier.get(name)))
                .toList();
        if (!reset.isEmpty()) {
            warnings.add(
                    "propagation is replaced as a whole, and this puts " + Warnings.quoteSome(reset)
                            + " back to the default.",
                    ErrorCode.of("propagation-reset"));
        }
    }
}
