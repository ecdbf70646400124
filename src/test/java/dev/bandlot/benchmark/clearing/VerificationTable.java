package dev.bandlot.benchmark.clearing;

import static dev.bandlot.benchmark.clearing.Markdown.format;
import static dev.bandlot.benchmark.clearing.Markdown.header;
import static dev.bandlot.benchmark.clearing.Markdown.row;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.Closing;
import dev.bandlot.verification.Hashes;
import dev.bandlot.verification.MerkleTree;
import dev.bandlot.verification.PartHashes;
import dev.bandlot.verification.Publication;
import dev.bandlot.verification.RoundSecret;
import dev.bandlot.verification.SaltedBid;
import dev.bandlot.verification.SignedPublication;
import dev.bandlot.verification.Signer;
import dev.bandlot.verification.SiteHashes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** The times of {@code verify} and {@code verify --quick} on a round's audit export, beside that of {@code clear}. */
record VerificationTable(JarRuns jar, int runs) {

    void print(List<Case> cases) throws IOException, InterruptedException {
        header("Case", "`gap`", "Changes in the evidence", "`clear`", "`verify`", "`verify --quick`");
        for (Case each : cases) {
            UUID round = new UUID(0, 1);
            RoundSecret secret = new RoundSecret("00".repeat(32));
            Auction unseeded = each.auction().get();
            List<SaltedBid> bids = unseeded.bids().stream()
                    .map(bid -> new SaltedBid(round, bid, "00".repeat(16)))
                    .toList();
            MerkleTree tree =
                    MerkleTree.ofBids(bids.stream().map(SaltedBid::hash).toList());
            Auction auction = unseeded.withSeed(secret.seed(tree.root()));
            Closing closing = new Closing(
                    round,
                    secret.commitment(),
                    Hashes.of(auction.rules()),
                    SiteHashes.digestOf(auction.sites()),
                    tree.root(),
                    tree.size(),
                    Instant.EPOCH);
            jar.write(auction);
            List<Timed> cleared = new ArrayList<>(List.of(jar.clear()));
            Outcome outcome = jar.outcome();
            Signer signer = new Signer(new byte[32]);
            SignedPublication publication = Publication.of(
                            round, Clearing.ENGINE_VERSION, ClearingOptions.DEFAULT_WORK_BUDGET, auction, outcome)
                    .signedBy(signer);
            Path export = jar.auctionFile().resolveSibling("export.json");
            Files.write(
                    export,
                    StrictJson.toBytes(new AuditExport.Source(
                                    closing,
                                    secret,
                                    auction.rules(),
                                    bids,
                                    auction,
                                    outcome,
                                    PartHashes.of(auction, outcome),
                                    publication,
                                    List.of())
                            .signedBy(signer)));
            List<Timed> verified = new ArrayList<>();
            List<Timed> quick = new ArrayList<>();
            for (int run = 0; run < runs; run++) {
                verified.add(verify(export.toString()));
                quick.add(verify("--quick", export.toString()));
                if (run > 0) {
                    cleared.add(jar.clear());
                }
            }
            row(
                    each.name(),
                    format("%,d", outcome.gap()),
                    format(
                            "%,d",
                            outcome.evidence().stream()
                                    .mapToLong(entry -> entry.changes().size())
                                    .sum()),
                    Timed.median(cleared).describe(),
                    Timed.median(verified).describe(),
                    Timed.median(quick).describe());
        }
    }

    /** A round that does not verify counts as a failed run. */
    private Timed verify(String... arguments) throws IOException, InterruptedException {
        return Timed.java(
                Stream.concat(Stream.of("-Xmx2g", "-jar", jar.jar().toString(), "verify"), Stream.of(arguments))
                        .toList(),
                jar.auctionFile().resolveSibling("verdict.txt"),
                jar.limit());
    }
}
