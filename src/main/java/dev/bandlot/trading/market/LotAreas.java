package dev.bandlot.trading.market;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.GroundArea;
import dev.bandlot.interference.Lots;
import dev.bandlot.platform.vault.Bulk;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code lot_areas}. The rules of a market and of its rounds list their lots without areas, since rules
 * are read for most requests and a nation's counties run to many megabytes. SQL, since they are written in bulk.
 */
@Component
public class LotAreas {
    /** A lot whose area has been checked and measured. Make it before locking the market, since that is slow. */
    public record Measured(Lots.Lot lot, long squareMeters) {
        public static List<Measured> of(List<Lots.Lot> lots) {
            return Bulk.spread(lots)
                    .map(lot -> new Measured(lot, lot.area() == null ? 0 : squareMetersOf(lot.area())))
                    .toList();
        }
    }

    /** A market's areas at one time. Rows are added with greater ids, so no other set of them has this count and last id. */
    private record Version(UUID market, int count, long lastId) {}

    /** The step at which a market has today's lots. */
    private static final long NOW = Long.MAX_VALUE;

    private static final int MARKETS_KEPT = 4;
    private static final String AT_STEP =
            " from lot_areas where market_id = :market and added_step < :step and coalesce(removed_step > :step, true)";

    private final JdbcClient database;
    private final Map<Version, Map<String, Area>> parsed =
            Collections.synchronizedMap(new LinkedHashMap<>(MARKETS_KEPT, 1, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<Version, Map<String, Area>> eldest) {
                    return size() > MARKETS_KEPT;
                }
            });

    LotAreas(JdbcClient database) {
        this.database = database;
    }

    /** The same rules with today's area in each lot, for zones and maps. Rules of another model come back as they are. */
    public Rules fill(UUID market, Rules rules) {
        return fill(market, rules, NOW);
    }

    /** The same, with the areas that the lots had at a step of the market. */
    public Rules fill(UUID market, Rules rules, long step) {
        if (!(rules.interference() instanceof Lots model)) {
            return rules;
        }
        Map<String, Area> areas = areasAt(market, step);
        return rules.withInterference(new Lots(model.lots().stream()
                .map(lot -> withArea(lot, areas.get(lot.id())))
                .toList()));
    }

    public static Lots.Lot withArea(Lots.Lot lot, @Nullable Area area) {
        return new Lots.Lot(lot.id(), lot.name(), area, lot.reservePerChannel());
    }

    /** Of today's lots that have an area, by their ids. Those of a combined model are fixed, and keep their areas in the rules. */
    public Map<String, Long> squareMeters(Market market) {
        Map<String, Long> sizes = new TreeMap<>();
        market.rules().interference().areasByLot().forEach((lot, area) -> sizes.put(lot, squareMetersOf(area)));
        select("lot, square_meters", market.id(), NOW).query(row -> {
            sizes.put(row.getString(1), row.getLong(2));
        });
        return sizes;
    }

    /** Gives these lots the areas that they hold, which may be none. The market must be locked. */
    public void replace(UUID market, List<Measured> lots) {
        remove(market, lots.stream().map(each -> each.lot().id()).toList());
        List<Measured> drawn =
                lots.stream().filter(each -> each.lot().area() != null).toList();
        database.sql("""
                insert into lot_areas (market_id, lot, area, square_meters)
                select ?, * from unnest(?::text[], ?::text[], ?::bigint[])""")
                .param(market)
                .param(drawn.stream().map(each -> each.lot().id()).toArray(String[]::new))
                .param(drawn.stream()
                        .map(each -> StrictJson.toText(
                                Objects.requireNonNull(each.lot().area())))
                        .toArray(String[]::new))
                .param(drawn.stream().mapToLong(Measured::squareMeters).toArray())
                .update();
    }

    /** The market must be locked. */
    public void remove(UUID market, List<String> lots) {
        database.sql("""
                update lot_areas set removed_step = nextval('market_steps')
                where market_id = ? and removed_step is null and lot = any(?)""").param(market).param(lots.toArray(String[]::new)).update();
    }

    private static long squareMetersOf(Area area) {
        return Math.round(GroundArea.squareKm(area) * 1e6);
    }

    private Map<String, Area> areasAt(UUID market, long step) {
        Map<String, Area> known = parsed.get(select("count(*), coalesce(max(id), 0)", market, step)
                .query((row, index) -> new Version(market, row.getInt(1), row.getLong(2)))
                .single());
        if (known != null) {
            return known;
        }
        // The lots may have changed since that query, so these rows are kept under their own version.
        Map<String, Area> areas = new HashMap<>();
        LongSummaryStatistics ids = new LongSummaryStatistics();
        select("id, lot, area", market, step).query(row -> {
            ids.accept(row.getLong(1));
            areas.put(row.getString(2), StrictJson.read(row.getBytes(3), Area.class));
        });
        parsed.put(new Version(market, areas.size(), Math.max(0, ids.getMax())), areas);
        return areas;
    }

    private JdbcClient.StatementSpec select(String columns, UUID market, long step) {
        return database.sql("select " + columns + AT_STEP)
                .param("market", market)
                .param("step", step);
    }
}
