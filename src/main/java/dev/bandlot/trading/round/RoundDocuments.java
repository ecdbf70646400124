package dev.bandlot.trading.round;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.Gzip;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.GoneException;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.verification.Publication;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code round_documents}: what a round leaves behind, each written once as compressed and encrypted JSON.
 * SQL, since a document can run to many megabytes, which JPA would copy and hold until the transaction ends.
 */
@Component
public class RoundDocuments {

    /** The name is stored, so it never changes. */
    public record DocumentKind<T>(String name, Class<T> type) {}

    public record SiteList(List<Site> sites) {}

    /** Written at the opening. */
    public static final DocumentKind<Rules> RULES = new DocumentKind<>("rules", Rules.class);
    /** Written at the close. */
    public static final DocumentKind<SiteList> SITES = new DocumentKind<>("sites", SiteList.class);
    /** Written before the first attempt to solve it. */
    public static final DocumentKind<Auction> AUCTION = new DocumentKind<>("auction", Auction.class);
    /** Written at publication. */
    public static final DocumentKind<Outcome> OUTCOME = new DocumentKind<>("outcome", Outcome.class);

    /** Written with the outcome. The round's row holds its signature. */
    public static final DocumentKind<Publication> PUBLICATION = new DocumentKind<>("publication", Publication.class);

    /** Takes the place of the auction file when retention deletes that. Maps and grants are made from it. */
    public static final DocumentKind<Auction> AUCTION_WITHOUT_BIDS =
            new DocumentKind<>("auction without bids", Auction.class);

    private final JdbcClient database;
    private final Vault vault;

    RoundDocuments(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    public <T> void store(UUID round, DocumentKind<T> kind, T document) {
        insert(round, kind, document, "");
    }

    /** For a document that follows from the others, and that several replicas may work out at once. */
    public <T> void storeIfAbsent(UUID round, DocumentKind<T> kind, T document) {
        insert(round, kind, document, " on conflict do nothing");
    }

    public void keepAuctionWithoutBids(UUID round) {
        Auction auction = require(round, AUCTION);
        storeIfAbsent(
                round,
                AUCTION_WITHOUT_BIDS,
                new Auction(auction.seed(), auction.rules(), auction.sites(), List.of(), auction.incumbents()));
    }

    /** The list of sites goes too, since it served only to make the auction file. */
    public void deleteAuctionAndOutcome(UUID round) {
        database.sql("delete from round_documents where round_id = ? and kind in (?, ?, ?)")
                .params(round, AUCTION.name(), OUTCOME.name(), SITES.name())
                .update();
    }

    static GoneException bidsDeleted() {
        return new GoneException(
                "This round's bids have been deleted under the service's retention setting, and with them its"
                        + " chances, proofs, auction file, outcome and export. Its awards, statements, report and signed hashes remain.");
    }

    private <T> void insert(UUID round, DocumentKind<T> kind, T document, String onConflict) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = Gzip.packQuickly(packed)) {
            StrictJson.write(document, gzip);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        database.sql("insert into round_documents (round_id, kind, sealed_content) values (?, ?, ?)" + onConflict)
                .params(round, kind.name(), vault.seal(packed.toByteArray(), context(round, kind)))
                .update();
    }

    public <T> Optional<T> find(UUID round, DocumentKind<T> kind) {
        return findPacked(round, kind).map(packed -> StrictJson.read(packed, kind.type()));
    }

    /** As gzipped JSON, for a reader that wants only a part of it. */
    public Optional<byte[]> findPacked(UUID round, DocumentKind<?> kind) {
        return database.sql("select sealed_content from round_documents where round_id = ? and kind = ?")
                .params(round, kind.name())
                .query(byte[].class)
                .optional()
                .map(ciphertext -> vault.unseal(ciphertext, context(round, kind)));
    }

    public <T> T require(UUID round, DocumentKind<T> kind) {
        return find(round, kind)
                .orElseThrow(() -> (kind.equals(AUCTION) || kind.equals(OUTCOME)) && exists(round, AUCTION_WITHOUT_BIDS)
                        ? bidsDeleted()
                        : new ConflictException("The round has not got as far as its " + kind.name() + "."));
    }

    private boolean exists(UUID round, DocumentKind<?> kind) {
        return database.sql("select exists (select from round_documents where round_id = ? and kind = ?)")
                .params(round, kind.name())
                .query(Boolean.class)
                .single();
    }

    private static String context(UUID round, DocumentKind<?> kind) {
        return kind.name() + " of round " + round;
    }
}
