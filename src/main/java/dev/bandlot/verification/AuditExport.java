package dev.bandlot.verification;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Rules;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything needed to check a published round offline. It holds every bid.
 *
 * @param signature of the publication, by the closing's key
 * @param rules as published at the opening; the auction's model leaves out sites that never registered
 * @param leaves one for each final bid, whether it stands in the auction or was set aside
 * @param setAside the bids of sites that had become incumbents by the time the round was cleared
 * @param dropped the records of bids that the regulator kept out of the round, without the bids; null if there are none
 */
public record AuditExport(
        int format,
        SignedClosing closing,
        Publication publication,
        String signature,
        String secret,
        Rules rules,
        List<Leaf> leaves,
        List<Bid> setAside,
        PartHashes hashes,
        Auction auction,
        Outcome outcome,
        @Nullable List<SignedDrop> dropped) {

    static final int FORMAT = 1;

    /** The record of the bid with this hash, if it was dropped. */
    public Optional<SignedDrop> dropOf(String hash) {
        return Stream.ofNullable(dropped)
                .flatMap(List::stream)
                .filter(drop -> drop.statement().hash().equals(hash))
                .findAny();
    }

    public record Leaf(String site, String salt, String hash) {}

    /** A published round as the service holds it. */
    public record Source(
            Closing closing,
            RoundSecret secret,
            Rules rules,
            List<SaltedBid> bids,
            Auction auction,
            Outcome outcome,
            PartHashes hashes,
            SignedPublication publication,
            List<Drop> drops) {

        /** Signs the closing and the dropped bids' records. The publication keeps the signature that it has. */
        public AuditExport signedBy(Signer signer) {
            Set<String> bidders = auction.bids().stream().map(Bid::site).collect(Collectors.toSet());
            return new AuditExport(
                    FORMAT,
                    closing.signedBy(signer),
                    publication.statement(),
                    publication.signature(),
                    secret.hex(),
                    rules,
                    bids.stream()
                            .map(salted -> new Leaf(salted.bid().site(), salted.salt(), Hashes.hex(salted.hash())))
                            .toList(),
                    bids.stream()
                            .map(SaltedBid::bid)
                            .filter(bid -> !bidders.contains(bid.site()))
                            .toList(),
                    hashes,
                    auction,
                    outcome,
                    drops.isEmpty()
                            ? null
                            : drops.stream().map(drop -> drop.signedBy(signer)).toList());
        }
    }
}
