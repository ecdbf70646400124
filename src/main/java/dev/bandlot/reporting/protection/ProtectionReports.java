package dev.bandlot.reporting.protection;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.propagation.AggregateInterference;
import dev.bandlot.propagation.ContourCalculator;
import dev.bandlot.propagation.ContourPoint;
import dev.bandlot.reporting.protection.ProtectionStudies.Study;
import dev.bandlot.reporting.protection.ProtectionStudies.Winner;
import dev.bandlot.trading.contour.ContourBases;
import dev.bandlot.trading.contour.ContourBasis;
import dev.bandlot.trading.contour.TerrainGrid;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.Rounds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Makes a caller's report of a round's study: the regulator and auditors see every winner's points, and a broker its own. */
@Service
class ProtectionReports {
    private static final int LONGEST_WAIT_SECONDS = 30;

    private final Rounds rounds;
    private final Markets markets;
    private final ContourBases bases;
    private final ProtectionStudies studies;

    /** @param report null until the study is done */
    record Answer(@Nullable ProtectionReport report, double progress) {}

    ProtectionReports(Rounds rounds, Markets markets, ContourBases bases, ProtectionStudies studies) {
        this.rounds = rounds;
        this.markets = markets;
        this.bases = bases;
        this.studies = studies;
    }

    Answer of(Caller caller, UUID roundId, double thresholdDbm, int limit, int waitSeconds) {
        Problems problems = new Problems();
        problems.requireBetween("thresholdDbm", thresholdDbm, -200, 0);
        problems.requireBetween("limit", limit, 1, AggregateInterference.MOST_POINTS);
        problems.requireBetween("waitSeconds", waitSeconds, 0, LONGEST_WAIT_SECONDS);
        problems.throwIfAny();
        Round round = rounds.require(roundId).requirePublished();
        ContourBasis sold = bases.ofRound(roundId)
                .orElseThrow(() -> new NotFoundException(
                        "This round has no protection report, since its market had no propagation when it closed."))
                .basis();
        ContourBasis today = bases.current(markets.require(round.marketId())).orElse(null);
        List<TerrainGrid> todaysTerrain = today == null ? List.of() : today.terrain();
        boolean terrainIsKept = new HashSet<>(digests(todaysTerrain)).containsAll(digests(sold.terrain()));
        ProtectionStudies.Status status = studies.of(
                caller, round, terrainIsKept ? sold : new ContourBasis(sold.propagation(), todaysTerrain), waitSeconds);
        Study study = status.study();
        if (study == null) {
            return new Answer(null, status.progress());
        }
        Predicate<Winner> visible =
                winner -> caller.readsAsRegulator() || winner.broker().equals(caller.accountId());
        List<ContourPoint> points = study.result().points().stream()
                .filter(point ->
                        visible.test(Objects.requireNonNull(study.winners().get(point.site()))))
                .toList();
        List<ContourPoint> over =
                points.stream().filter(point -> point.exceeds(thresholdDbm)).toList();
        long allPoints = ContourCalculator.BEARINGS
                * study.winners().values().stream()
                        .filter(visible)
                        .mapToLong(Winner::transmitters)
                        .sum();
        return new Answer(
                new ProtectionReport(
                        roundId,
                        thresholdDbm,
                        sold.propagation(),
                        today == null || !today.propagation().equals(sold.propagation()),
                        !digests(todaysTerrain).equals(digests(sold.terrain())),
                        study.result().neighbourhoodMeters(),
                        allPoints,
                        points.size(),
                        over.size(),
                        points.isEmpty() ? 0 : (double) over.size() / points.size(),
                        (int) over.stream().map(ContourPoint::site).distinct().count(),
                        points.subList(0, Math.min(limit, points.size())),
                        notes(study, points.size() < allPoints, terrainIsKept)),
                1);
    }

    private static List<String> digests(List<TerrainGrid> terrain) {
        return terrain.stream().map(TerrainGrid::digest).toList();
    }

    private static List<String> notes(Study study, boolean sampled, boolean terrainIsKept) {
        List<String> notes = new ArrayList<>();
        if (sampled) {
            notes.add(
                    "The points are a sample, spread evenly over the winners' transmitters. The worst may not be among them.");
        }
        if (!terrainIsKept) {
            notes.add("Terrain that the round was sold with has been removed, so the levels are on today's terrain.");
        }
        Notes.listing(
                notes,
                "These holders' signals are left out, since their heights or powers are not known",
                study.result().unmodelledSites().stream().map(Notes::quoted).toList());
        return notes;
    }
}
