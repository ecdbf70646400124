package dev.bandlot.verification;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Lots;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The service's word on a lease, as it stood at one time. It holds no bid, value or price.
 *
 * @param revision grows with each change to the lease, so a certificate with a lower one is outdated
 * @param status as the API names it. Only an {@code upcoming} or {@code active} lease has not ended
 * @param endedAt null unless the lease ended before {@code endsAt}
 * @param site only its id, if the lease has ended and the service has no record of where the site stood then
 * @param frequencies of each channel; null if the market has no band plan
 * @param powersDbm one for each channel; null if the site names none, or only those of its transmitters
 * @param round null if the lease was imported
 */
public record Certificate(
        UUID lease,
        int revision,
        String status,
        Instant issuedAt,
        Market market,
        Holder holder,
        Site site,
        Lots.@Nullable Lot lot,
        List<Integer> channels,
        @Nullable List<Band> frequencies,
        @Nullable List<Double> powersDbm,
        Instant startsAt,
        Instant endsAt,
        @Nullable Instant endedAt,
        boolean imported,
        @Nullable Round round) {

    /** @param model the name of its interference model, which says what a site's ranges mean */
    public record Market(UUID id, String name, String model) {}

    /** @param registrationNumber null, with {@code address}, unless the key that asked may read it in the account */
    public record Holder(
            UUID id,
            String name,
            @Nullable String legalName,
            @Nullable String registrationNumber,
            @Nullable String address) {

        /** Its legal name, or else that of its account. */
        public String officialName() {
            return Objects.requireNonNullElse(legalName, name);
        }
    }

    public record Band(int channel, double lowMHz, double highMHz) {}

    /**
     * The round that sold the lease, with what is public of its closing and its publication. The outcome's own hash is left
     * out, since guesses at the bids could be tested against it.
     *
     * @param publicationSignature null if a release before 1.2.0 published the round
     */
    public record Round(
            UUID id,
            Instant closedAt,
            String commitment,
            String rulesHash,
            String sitesHash,
            String bidRoot,
            @Nullable String publicationSignature) {

        public static Round of(Closing closing, @Nullable String publicationSignature) {
            return new Round(
                    closing.round(),
                    closing.closedAt(),
                    closing.commitment(),
                    closing.rulesHash(),
                    closing.sitesHash(),
                    closing.bidRoot(),
                    publicationSignature);
        }
    }

    /** Whether the lease had ended when this was issued. */
    public boolean hadEnded() {
        return !status.equals("upcoming") && !status.equals("active");
    }

    public SignedCertificate signedBy(Signer signer) {
        Map<String, String> hashes = SignedCertificate.hashesOf(StrictJson.toTree(this));
        return new SignedCertificate(
                SignedCertificate.TYPE,
                this,
                hashes,
                signer.publicKey(),
                signer.sign(new SignedCertificate.Statement(SignedCertificate.TYPE, hashes)));
    }
}
