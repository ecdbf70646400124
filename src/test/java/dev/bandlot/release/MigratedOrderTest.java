package dev.bandlot.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestDatabase;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** What a release put in order by its timestamps has the same order by today's sequences. */
class MigratedOrderTest {

    /** Adds what the recordings lack: each broker's key reissued amid its bids, and sites and zones gone at each close. */
    private static final String MORE_HISTORY = """
        set search_path = public;
        insert into api_keys (id, account_id, hash, configured, reads_bids_from, created_at)
        select gen_random_uuid(), broker_id, gen_random_uuid()::text::bytea, false, at, at
        from (
            select broker_id, unnest(percentile_disc(array[0.4, 0.8]) within group (order by written_at)) as at
            from bids join sites on id = site_id group by broker_id) as reissues;
        insert into sites (market_id, broker_id, name, retired_at)
        select market_id, (select id from accounts limit 1), 'gone', closed_at from rounds where closed_at is not null;
        insert into zones (market_id, feature, created_at, removed_at)
        select market_id, '{}', opens_at, closed_at from rounds where closed_at is not null;
        create table written as
        select round_id, site_id, written_at from bids union all select null, site_id, written_at from standing_bids""";

    /** Each gives a comparison by time, and the one that has replaced it. */
    private static final List<String> COMPARISONS = List.of(
            "a.closed_at < b.closed_at, a.closed_step < b.closed_step from rounds a, rounds b",
            "a.opens_at < b.closed_at, a.opened_step < b.closed_step from rounds a, rounds b where a.rules_hash is not null",
            "created_at <= closed_at, added_step < closed_step from zones, rounds",
            "removed_at > closed_at, removed_step > closed_step from zones, rounds",
            "retired_at > closed_at, retired_step > closed_step from sites, rounds",
            "at > closed_at, audit_log.id > last_entry_before_close from audit_log join rounds on market_id = subject",
            """
            written_at >= reads_bids_from, key_generation >= generation
            from written join sites on sites.id = site_id join api_keys on account_id = broker_id
                join (select round_id, site_id, key_generation from bids
                    union all select null, site_id, key_generation from standing_bids) as bid using (site_id)
            where written.round_id is not distinct from bid.round_id""");

    @ParameterizedTest
    @MethodSource("dev.bandlot.release.Release#allBefore120")
    void everyComparisonComesOutAsBefore(Release release) {
        TestDatabase database = TestDatabase.create();
        JdbcTemplate sql =
                new JdbcTemplate(new DriverManagerDataSource(database.url(), database.user(), database.password()));
        sql.execute(release.read("database.sql"));
        sql.execute(MORE_HISTORY);

        Flyway.configure().dataSource(sql.getDataSource()).load().migrate();

        for (String comparison : COMPARISONS) {
            List<String> results = sql.query(
                    "select distinct " + comparison, (row, index) -> row.getObject(1) + " " + row.getObject(2));
            assertThat(results)
                    .as(comparison)
                    .contains("true true", "false false")
                    .isSubsetOf("true true", "false false", "null null");
        }
        assertThat(sql.queryForObject("select nextval('market_steps') > max(closed_step) from rounds", Boolean.class))
                .isTrue();
    }
}
