package dev.bandlot.trading.contour;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problem;
import dev.bandlot.formats.terrain.TerrainFiles;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.limits.Allowances;
import dev.bandlot.propagation.ElevationGrid;
import dev.bandlot.trading.market.ContourChanges;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Adds to a market's terrain and removes from it. Each change gives the market a new {@link ContourBasis}. */
@Service
class TerrainRegistry {

    private static final int MOST_GRIDS = 2000;
    private static final long MOST_BYTES = 4L << 30;

    /**
     * @param grids those that were added or removed
     * @param notes each choice that was made in reading the file
     * @param contourChanges only in a dry run
     */
    record TerrainChange(
            List<TerrainGridView> grids,
            @Nullable List<String> notes,
            @Nullable ContourChanges contourChanges,
            @Nullable List<String> warnings,
            @Nullable List<Problem> warningDetails) {}

    /** @param contents deflated, by digest */
    private record ReadFile(List<TerrainGrid> grids, Map<String, byte[]> contents, List<String> notes) {}

    private final Markets markets;
    private final ContourBases bases;
    private final TerrainGrids stored;
    private final ContourRequests requests;
    private final BasisDryRun basisDryRun;
    private final Allowances allowances;
    private final AuditLog audit;
    private final TransactionTemplate transactions;

    TerrainRegistry(
            Markets markets,
            ContourBases bases,
            TerrainGrids stored,
            ContourRequests requests,
            BasisDryRun basisDryRun,
            Allowances allowances,
            AuditLog audit,
            TransactionTemplate transactions) {
        this.markets = markets;
        this.bases = bases;
        this.stored = stored;
        this.requests = requests;
        this.basisDryRun = basisDryRun;
        this.allowances = allowances;
        this.audit = audit;
        this.transactions = transactions;
    }

    /** The oldest upload first. */
    List<TerrainGrid> list(UUID market) {
        return bases.current(markets.require(market)).map(ContourBasis::terrain).orElse(List.of());
    }

    /** All of a file's grids or none. The file is read before the market is locked. */
    TerrainChange add(Caller regulator, UUID marketId, InputStream body, Map<String, String> options, boolean dryRun) {
        markets.requireExists(marketId);
        ReadFile file = read(body, options);
        Warnings warnings = new Warnings();
        if (dryRun) {
            Market market = markets.require(marketId).requireActive();
            ContourBasis after = with(bases.requireCurrent(market), file.grids(), warnings);
            return answer(
                    file.grids(), file.notes(), basisDryRun.run(market, after, file.contents(), warnings), warnings);
        }
        transactions.executeWithoutResult(transaction -> {
            Market market = markets.lock(marketId).requireActive();
            ContourBasis after = with(bases.requireCurrent(market), file.grids(), warnings);
            allowances.spendStorage(
                    regulator,
                    file.grids().stream().mapToLong(TerrainGrid::bytes).sum());
            file.contents().forEach((digest, content) -> stored.store(marketId, digest, content));
            requests.change(market, after, warnings);
            file.grids().forEach(grid -> audit.record(regulator, "terrain-added", marketId, describe(grid)));
        });
        return answer(file.grids(), file.notes(), null, warnings);
    }

    TerrainChange remove(Caller regulator, UUID marketId, String digest, boolean dryRun) {
        Warnings warnings = new Warnings();
        if (dryRun) {
            Market market = markets.require(marketId);
            ContourBasis before = bases.requireCurrent(market);
            TerrainGrid grid = require(before, digest);
            return answer(
                    List.of(grid),
                    List.of(),
                    basisDryRun.run(market, without(before, grid), Map.of(), warnings),
                    warnings);
        }
        return transactions.execute(transaction -> {
            Market market = markets.lock(marketId);
            ContourBasis before = bases.requireCurrent(market);
            TerrainGrid grid = require(before, digest);
            requests.change(market, without(before, grid), warnings);
            audit.record(regulator, "terrain-removed", marketId, describe(grid));
            return answer(List.of(grid), List.of(), null, warnings);
        });
    }

    /** One file at a time on a replica, since reading one may take a quarter of the heap. */
    private synchronized ReadFile read(InputStream body, Map<String, String> options) {
        ReadFile file = new ReadFile(new ArrayList<>(), new HashMap<>(), new ArrayList<>());
        TerrainFiles.read(body, options, found -> {
            ElevationGrid grid = found.grid();
            String digest = grid.digest();
            byte[] content = grid.toBytes();
            if (file.contents().putIfAbsent(digest, content) == null) {
                file.grids()
                        .add(new TerrainGrid(
                                digest,
                                found.name(),
                                grid.extent(),
                                grid.voids(),
                                grid.lowestMeters(),
                                grid.highestMeters(),
                                content.length));
            }
            file.notes().addAll(found.notes());
        });
        return file;
    }

    /** A grid takes the place of an earlier one with its name and its bounds. */
    private static ContourBasis with(ContourBasis basis, List<TerrainGrid> added, Warnings warnings) {
        List<TerrainGrid> grids = new ArrayList<>(basis.terrain());
        List<String> known = new ArrayList<>();
        List<String> replacing = new ArrayList<>();
        for (TerrainGrid grid : added) {
            if (grids.stream().anyMatch(other -> other.digest().equals(grid.digest()))) {
                known.add(grid.name());
                continue;
            }
            if (grids.removeIf(
                    other -> other.name().equals(grid.name()) && other.extent().equals(grid.extent()))) {
                replacing.add(grid.name());
            }
            grids.add(grid);
        }
        if (!known.isEmpty()) {
            warnings.add("The market has the heights of " + Warnings.quoteSome(known) + " already.");
        }
        if (!replacing.isEmpty()) {
            warnings.add("This replaces the market's earlier " + Warnings.quoteSome(replacing) + ".");
        }
        long bytes = grids.stream().mapToLong(TerrainGrid::bytes).sum();
        if (grids.size() > MOST_GRIDS || bytes > MOST_BYTES) {
            throw new InvalidInputException(
                    "",
                    "the market's terrain would have " + grids.size() + " grids in " + bytes + " bytes; the limits are "
                            + MOST_GRIDS + " grids and " + MOST_BYTES + " bytes. Remove some, or use coarser grids");
        }
        return basis.withTerrain(grids);
    }

    private static ContourBasis without(ContourBasis basis, TerrainGrid removed) {
        return basis.withTerrain(
                basis.terrain().stream().filter(grid -> !grid.equals(removed)).toList());
    }

    private static TerrainGrid require(ContourBasis basis, String digest) {
        return basis.terrain().stream()
                .filter(grid -> grid.digest().equals(digest))
                .findAny()
                .orElseThrow(() -> new NotFoundException("This market's terrain has no grid with that digest."));
    }

    private static String describe(TerrainGrid grid) {
        return grid.name() + ", " + grid.digest();
    }

    private static TerrainChange answer(
            List<TerrainGrid> grids, List<String> notes, @Nullable ContourChanges changes, Warnings warnings) {
        return new TerrainChange(
                grids.stream().map(TerrainGridView::of).toList(),
                notes.isEmpty() ? null : notes.stream().distinct().toList(),
                changes,
                warnings.forAnswer(),
                warnings.detailsForAnswer());
    }
}
