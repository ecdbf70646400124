package dev.bandlot.reporting.proof;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.trading.award.SiteLotteries;
import dev.bandlot.trading.bidding.Bidding;
import dev.bandlot.trading.bidding.Bids;
import dev.bandlot.trading.bidding.StoredBid;
import dev.bandlot.trading.retention.BidsExpired;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.RoundSeals;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.Hashes;
import dev.bandlot.verification.InclusionProof;
import dev.bandlot.verification.MerkleTree;
import dev.bandlot.verification.PartHashes;
import dev.bandlot.verification.Publication;
import dev.bandlot.verification.SignedClosing;
import dev.bandlot.verification.SignedDrop;
import dev.bandlot.verification.SignedPublication;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.ConcurrentLruCache;

/** Assembles and signs the proofs of a round from what is stored. */
@Service
public class RoundProofs {

    private static final int TREES_KEPT = 4;

    private final Rounds rounds;
    private final RoundDocuments documents;
    private final Bidding bidding;
    private final Bids bids;
    private final SiteLotteries lotteries;
    private final RoundSeals seals;
    private final Vault vault;
    private final TransactionTemplate transactions;

    /** A closed round's tree never changes, and its brokers ask for many proofs at about the same time. */
    private final ConcurrentLruCache<UUID, MerkleTree> trees;

    RoundProofs(
            Rounds rounds,
            RoundDocuments documents,
            Bidding bidding,
            Bids bids,
            SiteLotteries lotteries,
            RoundSeals seals,
            Vault vault,
            TransactionTemplate transactions) {
        this.rounds = rounds;
        this.documents = documents;
        this.bidding = bidding;
        this.bids = bids;
        this.lotteries = lotteries;
        this.seals = seals;
        this.vault = vault;
        this.transactions = transactions;
        this.trees = new ConcurrentLruCache<>(TREES_KEPT, bids::tree);
    }

    /** It holds every bid, so it is for the regulator and auditors alone. */
    public AuditExport export(UUID roundId) {
        Round round = rounds.require(roundId).requirePublished();
        Auction auction = documents.require(roundId, RoundDocuments.AUCTION);
        Outcome outcome = documents.require(roundId, RoundDocuments.OUTCOME);
        PartHashes parts = PartHashes.of(auction, outcome);
        return new AuditExport.Source(
                        round.closing().orElseThrow(),
                        seals.secretOf(round),
                        documents.require(roundId, RoundDocuments.RULES),
                        rounds.unlessBidsDeleted(roundId, bids.all(roundId)).stream()
                                .map(StoredBid::salted)
                                .toList(),
                        auction,
                        outcome,
                        parts,
                        publicationOf(round, parts, outcome),
                        bids.drops(roundId, null, 0, Integer.MAX_VALUE).stream()
                                .map(Bids.StoredDrop::drop)
                                .toList())
                .signedBy(vault.signer());
    }

    /** Releases before 1.2.0 signed nothing at publication, so their rounds are signed now. */
    private SignedPublication publicationOf(Round round, PartHashes parts, Outcome outcome) {
        return round.publicationSignature()
                .map(signature ->
                        new SignedPublication(documents.require(round.id(), RoundDocuments.PUBLICATION), signature))
                .orElseGet(() -> Publication.of(
                                round.id(), round.engineVersion().orElseThrow(), round.workBudget(), parts, outcome)
                        .signedBy(vault.signer()));
    }

    /** A round that was not signed at publication is signed for good now, while its outcome can still be hashed. */
    @EventListener
    void keepSignedHashes(BidsExpired expired) {
        Round round = expired.round();
        if (round.publicationSignature().isEmpty()) {
            Outcome outcome = documents.require(round.id(), RoundDocuments.OUTCOME);
            PartHashes parts = PartHashes.of(documents.require(round.id(), RoundDocuments.AUCTION), outcome);
            SignedPublication signed = publicationOf(round, parts, outcome);
            transactions.executeWithoutResult(transaction -> {
                rounds.lock(round.id()).signPublication(signed.signature());
                documents.storeIfAbsent(round.id(), RoundDocuments.PUBLICATION, signed.statement());
            });
        }
    }

    /** The key that receipts, closings and exports are signed with. */
    public String publicKey() {
        return vault.signer().publicKey();
    }

    SignedClosing closing(UUID roundId) {
        return closingOf(rounds.require(roundId));
    }

    InclusionProof proof(Caller broker, UUID roundId, String site) {
        Round round = rounds.require(roundId);
        SignedClosing closing = closingOf(round);
        StoredBid bid = bidding.requireOwn(broker, roundId, site);
        if (bid.drop() != null) {
            return InclusionProof.ofDropped(bid.drop().signedBy(vault.signer()), closing);
        }
        Boolean setAside = round.state() == RoundState.PUBLISHED ? !lotteries.exists(roundId, bid.siteKey()) : null;
        MerkleTree tree = rounds.unlessBidsDeleted(roundId, trees.get(roundId));
        int leaf = tree.indexOf(bid.hash());
        return new InclusionProof(site, Hashes.hex(bid.hash()), leaf, tree.path(leaf), closing, setAside, null);
    }

    /** A broker gets its own at once. Others wait for the close, since the records tell who has bid. */
    Page<SignedDrop> drops(Caller caller, UUID roundId, Paging paging) {
        Round round = rounds.require(roundId);
        UUID broker = caller.role() == Role.BROKER ? caller.accountId() : null;
        if (broker == null) {
            closingOf(round);
        }
        return paging.page(
                bids.drops(roundId, broker, paging.after(), paging.rows()),
                Bids.StoredDrop::siteKey,
                stored -> stored.drop().signedBy(vault.signer()));
    }

    private SignedClosing closingOf(Round round) {
        return round.closing()
                .orElseThrow(() -> new ConflictException(
                        "The round is " + Names.of(round.state()) + "; this is there once it has closed."))
                .signedBy(vault.signer());
    }
}
