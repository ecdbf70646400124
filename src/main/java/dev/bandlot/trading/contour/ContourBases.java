package dev.bandlot.trading.contour;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.propagation.ElevationGrid;
import dev.bandlot.propagation.GridCache;
import dev.bandlot.propagation.Terrain;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.round.RoundDocuments;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code contour_bases}, which keeps each basis that a market has had, and makes a {@link Terrain} of one. SQL,
 * since a basis that comes back is stored over its earlier row.
 */
@Component
public class ContourBases {

    private final JdbcClient database;
    private final TerrainGrids grids;
    private final RoundDocuments documents;
    private final GridCache cache = new GridCache();

    ContourBases(JdbcClient database, TerrainGrids grids, RoundDocuments documents) {
        this.database = database;
        this.grids = grids;
        this.documents = documents;
    }

    /** Empty unless the market has {@code propagation}. */
    public Optional<ContourBasis> current(Market market) {
        return Optional.ofNullable(market.contourBasis()).map(hash -> require(market.id(), hash));
    }

    /** Empty unless the round has closed, and its market had {@code propagation} then. */
    public Optional<RoundContours> ofRound(UUID round) {
        return documents.find(round, RoundContours.DOCUMENT);
    }

    /** Each grid is loaded when it is first needed. Only those of the market's current basis are sure to be there. */
    public Terrain terrainOf(UUID market, ContourBasis basis) {
        return terrainOf(market, basis, Map.of());
    }

    /** @param unsaved the content of grids that are not in the database, by digest */
    Terrain terrainOf(UUID market, ContourBasis basis, Map<String, byte[]> unsaved) {
        return Terrain.lazy(
                basis.terrain().stream()
                        .map(grid -> new Terrain.Tile(
                                grid.digest(),
                                grid.extent(),
                                () -> ElevationGrid.fromBytes(Objects.requireNonNullElseGet(
                                        unsaved.get(grid.digest()), () -> grids.require(market, grid.digest())))))
                        .toList(),
                cache);
    }

    ContourBasis requireCurrent(Market market) {
        return current(market)
                .orElseThrow(() -> new ConflictException(
                        "This market has no propagation, so it works out no contours and takes no terrain."));
    }

    ContourBasis require(UUID market, String hash) {
        return StrictJson.read(
                database.sql("select content from contour_bases where market_id = ? and hash = ?")
                        .params(market, hash)
                        .query(String.class)
                        .single(),
                ContourBasis.class);
    }

    /**
     * Makes this the basis of a locked market.
     *
     * @param refusal why the market comes back to it, or stays on it with contours from another
     */
    void assign(Market market, ContourBasis basis, @Nullable String refusal) {
        String hash = basis.hash();
        database.sql("""
                        insert into contour_bases (market_id, hash, content, refusal) values (?, ?, ?, ?)
                        on conflict (market_id, hash) do update set refusal = excluded.refusal""")
                .params(market.id(), hash, StrictJson.toText(basis))
                .param(refusal)
                .update();
        market.assignContourBasis(basis.propagation(), hash);
    }

    Optional<String> refusalOn(UUID market, String hash) {
        return database.sql(
                        "select refusal from contour_bases where market_id = ? and hash = ? and refusal is not null")
                .params(market, hash)
                .query(String.class)
                .optional();
    }
}
