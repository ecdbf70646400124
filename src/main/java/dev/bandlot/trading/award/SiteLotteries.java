package dev.bandlot.trading.award;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.vault.Bulk;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.trading.market.Sites;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.ToLongFunction;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code chances}: each bidder's {@link SiteLottery} as an encrypted row, so that showing one does not take the
 * whole outcome. SQL, since a round writes them all at once.
 */
@Component
public class SiteLotteries {

    /** @param siteKey by which chances are paged */
    public record StoredChance(long siteKey, UUID brokerId, SiteLottery chance) {}

    private final JdbcClient database;
    private final Vault vault;

    SiteLotteries(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    public void store(UUID round, List<SiteLottery> chances, ToLongFunction<String> siteKey) {
        long[] sites =
                chances.stream().map(SiteLottery::site).mapToLong(siteKey).toArray();
        byte[][] sealed = Bulk.spread(chances)
                .map(chance -> vault.sealJson(chance, context(round, siteKey.applyAsLong(chance.site()))))
                .toArray(byte[][]::new);
        database.sql(
                        "insert into chances (round_id, site_id, sealed_chance) select ?, * from unnest(?::bigint[], ?::bytea[])")
                .param(round)
                .param(sites)
                .param(sealed)
                .update();
    }

    public void deleteAll(UUID round) {
        database.sql("delete from chances where round_id = ?").param(round).update();
    }

    /** A broker's own or, for the regulator, everyone's. A site whose bid was set aside has none. */
    public List<StoredChance> find(Caller caller, UUID round, long afterSiteKey, int limit) {
        return database.sql("""
                        select site_id, broker_id, sealed_chance from chances join %s site using (site_id)
                        where round_id = ? and (? or broker_id = ?) and site_id > ? order by site_id limit ?""".formatted(Sites.OWNERS))
                .params(round, caller.readsAsRegulator(), caller.accountId(), afterSiteKey, limit)
                .query((row, index) -> new StoredChance(
                        row.getLong("site_id"),
                        JdbcValues.uuid(row, "broker_id"),
                        vault.unsealJson(
                                row.getBytes("sealed_chance"),
                                context(round, row.getLong("site_id")),
                                SiteLottery.class)))
                .list();
    }

    /** How many sites of each broker took part. */
    public Map<UUID, Integer> countByBroker(UUID round) {
        Map<UUID, Integer> bidders = new HashMap<>();
        database.sql("""
        select broker_id, count(*) from chances join %s site using (site_id)
        where round_id = ? group by broker_id""".formatted(Sites.OWNERS)).param(round).query(row -> {
            bidders.put(JdbcValues.uuid(row, "broker_id"), row.getInt("count"));
        });
        return bidders;
    }

    /** False for a site that did not bid, or whose bid was set aside. */
    public boolean exists(UUID round, long siteKey) {
        return database.sql("select exists (select from chances where round_id = ? and site_id = ?)")
                .params(round, siteKey)
                .query(Boolean.class)
                .single();
    }

    private static String context(UUID round, long siteKey) {
        return "chance " + siteKey + " of round " + round;
    }
}
