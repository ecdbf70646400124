package dev.bandlot.trading.contour;

import dev.bandlot.platform.domain.ConflictException;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Owns the table {@code terrain_grids}: the heights of each grid, deflated. SQL, since JPA would copy and hold each one. */
@Component
class TerrainGrids {

    private final JdbcClient database;

    TerrainGrids(JdbcClient database) {
        this.database = database;
    }

    void store(UUID market, String digest, byte[] content) {
        database.sql("insert into terrain_grids (market_id, digest, content) values (?, ?, ?) on conflict do nothing")
                .params(market, digest, content)
                .update();
    }

    byte[] require(UUID market, String digest) {
        return database.sql("select content from terrain_grids where market_id = ? and digest = ?")
                .params(market, digest)
                .query(byte[].class)
                .optional()
                .orElseThrow(() -> new ConflictException("The market's terrain has just changed. Try again."));
    }

    void deleteAllBut(UUID market, List<TerrainGrid> kept) {
        database.sql("delete from terrain_grids where market_id = ? and digest <> all(?)")
                .param(market)
                .param(kept.stream().map(TerrainGrid::digest).toArray(String[]::new))
                .update();
    }
}
