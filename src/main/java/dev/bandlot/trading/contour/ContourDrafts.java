package dev.bandlot.trading.contour;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.trading.contour.ContourQueues.ContourQueue;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code contour_drafts}, and finds the sites that a queue has yet to work out. Drafts are stored after each
 * turn, so a worker that is killed loses one turn's work. SQL, since a turn writes thousands.
 */
@Component
class ContourDrafts {

    /** @param complete whether it has all the contours that the site needs */
    record Row(RegisteredSite site, ContourDraft draft, boolean complete) {}

    /** @param done how many of the sites have their contours, which come into force when all have */
    record Progress(int sites, int done) {}

    private static final String OF_UPLOADS = "broker_id = :broker and upload is not null";

    private static final String OUTDATED = """
            (definition is not null and definition_basis is distinct from :basis
                or refusal is null and proposal is not null and coalesce(proposal_basis <> :basis, upload is null))""";

    /**
     * The condition that a site needs no more work. An upload's draft counts only for the revision that it was made for. The
     * draft for a change of basis counts for any, so that a broker cannot put the change off by sending a site again. That is
     * safe, since sending a site again gives it no further outdated antenna.
     */
    private static final String DONE = """
            (upload is not null and proposal_basis is not null and :broker::uuid is not null or exists (
                select from contour_drafts draft where queue_id = :queue and site_id = site.id and complete
                    and basis = :basis and (:broker::uuid is null or draft.revision = site.revision)))""";

    private final JdbcClient database;

    ContourDrafts(JdbcClient database) {
        this.database = database;
    }

    /** The oldest of the broker's requests that wait. */
    Optional<Long> nextUpload(UUID market, UUID broker) {
        return database.sql("""
                        select least(
                            (select min(upload) from %1$s site where market_id = :market and broker_id = :broker),
                            (select min(retiring_with) from %1$s site where market_id = :market and broker_id = :broker))""".formatted(Sites.REGISTERED))
                .param("market", market)
                .param("broker", broker)
                .query(Long.class)
                .optional();
    }

    /** Whether any site has contours from another basis. */
    boolean anyOutdated(UUID market, String basis) {
        return database.sql("select exists (select from %s site where market_id = :market and %s)"
                        .formatted(Sites.REGISTERED, OUTDATED))
                .param("market", market)
                .param("basis", basis)
                .query(Boolean.class)
                .single();
    }

    /**
     * The keys of some sites that need work, with neighbours together so that a grid is seldom loaded twice.
     *
     * @param upload null for a change of basis
     */
    List<Long> findUndone(ContourQueue queue, @Nullable Long upload, String basis, int most) {
        String rest = (upload == null ? "" : " and upload = :upload") + " and not " + DONE
                + " order by square, id limit :most";
        return select("id", queue, basis, rest)
                .param("upload", upload)
                .param("most", most)
                .query((row, index) -> row.getLong(1))
                .list();
    }

    Progress progressOf(ContourQueue queue, String basis) {
        return select("count(*), count(*) filter (where " + DONE + ")", queue, basis, "")
                .query((row, index) -> new Progress(row.getInt(1), row.getInt(2)))
                .single();
    }

    /** These sites in the order of {@link #findUndone}, each with what it has so far. */
    List<Row> load(ContourQueue queue, String basis, List<Long> siteKeys) {
        return database.sql("""
                        select site.*, content from %s site
                            left join contour_drafts on queue_id = ? and site_id = site.id and basis = ?
                        where site.id = any(?) order by square, site.id""".formatted(Sites.REGISTERED))
                .params(queue.id(), basis)
                .param(siteKeys.stream().mapToLong(Long::longValue).toArray())
                .query((row, index) -> new Row(Sites.read(row, index), parse(row.getString("content")), false))
                .list();
    }

    /** The queue's complete drafts, by their sites' keys. */
    Map<Long, ContourDraft> loadComplete(ContourQueue queue, String basis) {
        Map<Long, ContourDraft> drafts = new HashMap<>();
        database.sql("select site_id, content from contour_drafts where queue_id = ? and basis = ? and complete")
                .params(queue.id(), basis)
                .query(row -> {
                    drafts.put(row.getLong("site_id"), parse(row.getString("content")));
                });
        return drafts;
    }

    void store(ContourQueue queue, String basis, List<Row> rows) {
        database.sql("""
                        insert into contour_drafts (queue_id, basis, site_id, revision, complete, content)
                        select ?, ?, * from unnest(?::bigint[], ?::integer[], ?::boolean[], ?::text[])
                        on conflict (queue_id, site_id) do update set basis = excluded.basis, revision = excluded.revision,
                            complete = excluded.complete, content = excluded.content""")
                .params(queue.id(), basis)
                .param(rows.stream().mapToLong(row -> row.site().key()).toArray())
                .param(rows.stream().mapToInt(row -> row.site().revision()).toArray())
                .param(rows.stream().map(Row::complete).toArray(Boolean[]::new))
                .param(rows.stream().map(row -> StrictJson.toText(row.draft())).toArray(String[]::new))
                .update();
    }

    /** Deletes the queue's drafts, but for those of sites that still wait in one of its uploads. */
    void deleteUsed(ContourQueue queue) {
        database.sql("""
                        delete from contour_drafts where queue_id = :queue and not exists (
                            select from %s site where id = site_id and %s)""".formatted(Sites.REGISTERED, OF_UPLOADS))
                .param("queue", queue.id())
                .param("broker", queue.broker())
                .update();
    }

    private JdbcClient.StatementSpec select(String columns, ContourQueue queue, String basis, String rest) {
        return database.sql("select %s from %s site where market_id = :market and %s%s"
                        .formatted(columns, Sites.REGISTERED, queue.broker() == null ? OUTDATED : OF_UPLOADS, rest))
                .param("market", queue.market())
                .param("broker", queue.broker())
                .param("queue", queue.id())
                .param("basis", basis);
    }

    private static ContourDraft parse(@Nullable String content) {
        return content == null ? ContourDraft.EMPTY : StrictJson.read(content, ContourDraft.class);
    }
}
