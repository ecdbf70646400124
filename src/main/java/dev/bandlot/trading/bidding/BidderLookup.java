package dev.bandlot.trading.bidding;

import dev.bandlot.platform.database.Batcher;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Rounds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Loads what is needed to admit a bid: the site, and whether it holds a lease. It uses SQL so that placing a bid needs
 * only one query for both.
 */
@Component
class BidderLookup {

    /** @param holder whether it holds a lease that overlaps the round's period */
    record Bidder(RegisteredSite site, boolean holder) {}

    private static final String SELECT = """
        select site.*, exists (
            select from %s held
            where held.market_id = sale.market_id and held.site_id = site.id and held.lease_period && sale.lease_period
        ) as holder
        from %s sale join %s site using (market_id)
        where sale.round_id = ?""".formatted(Leases.HOLDERS, Rounds.PERIODS, Sites.REGISTERED);

    private static final String BY_NAME = SELECT + " and name = ?";
    private static final String BY_NAMES = SELECT + " and name = any(?)";

    /** Rivals share a batch, and would all wait while one broker's shapes of many megabytes were fetched. */
    private static final String ONLY_SMALL =
            " and greatest(octet_length(definition), octet_length(proposal)) <= " + (16 << 10);

    private final JdbcClient database;
    private final Batcher<UUID, List<String>, Map<String, Supplier<Bidder>>> batcher =
            Batcher.ofReads((round, requests) ->
                    lookUp(round, requests.stream().flatMap(List::stream).toList(), ONLY_SMALL));

    BidderLookup(JdbcClient database) {
        this.database = database;
    }

    /** Those of the named sites that the round's market has. None if there is no such round. */
    List<Bidder> find(UUID round, List<String> names) {
        return lookUp(round, names, "").values().stream().map(Supplier::get).toList();
    }

    /**
     * Like {@link #find}, but batched into one query with concurrent lookups for the same round. Call it outside any
     * transaction.
     */
    List<Bidder> findBatched(UUID round, List<String> names) {
        Map<String, Supplier<Bidder>> found = batcher.submit(round, names);
        if (!found.keySet().containsAll(names)) {
            return find(round, names);
        }
        return names.stream()
                .distinct()
                .map(found::get)
                .filter(Objects::nonNull)
                .map(Supplier::get)
                .toList();
    }

    /** Those of the named sites that the market has, by name. */
    Map<String, RegisteredSite> findInMarket(UUID market, List<String> names) {
        return database
                .sql("select * from %s site where market_id = ? and name = any(?)".formatted(Sites.REGISTERED))
                .param(market)
                .param(names.stream().filter(Names::isValid).toArray(String[]::new))
                .query(Sites::read)
                .list()
                .stream()
                .collect(Collectors.toMap(RegisteredSite::name, site -> site));
    }

    private Map<String, Supplier<Bidder>> lookUp(UUID round, List<String> names, String condition) {
        String[] valid = names.stream().filter(Names::isValid).toArray(String[]::new);
        JdbcClient.StatementSpec query = valid.length == 1
                ? database.sql(BY_NAME + condition).params(round, valid[0])
                : database.sql(BY_NAMES + condition).param(round).param(valid);
        Map<String, Supplier<Bidder>> found = new HashMap<>();
        query.query(row -> {
            Supplier<RegisteredSite> site = Sites.readUnparsed(row);
            boolean holder = row.getBoolean("holder");
            found.put(row.getString("name"), () -> new Bidder(site.get(), holder));
        });
        return found;
    }
}
