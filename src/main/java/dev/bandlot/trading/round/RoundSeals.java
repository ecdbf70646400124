package dev.bandlot.trading.round;

import dev.bandlot.platform.vault.Vault;
import dev.bandlot.verification.RoundSecret;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Encrypts and decrypts what a round's row keeps sealed: its secret and its totals. */
@Component
public class RoundSeals {

    private final Vault vault;

    RoundSeals(Vault vault) {
        this.vault = vault;
    }

    public RoundSecret secretOf(Round round) {
        return vault.unsealJson(round.sealedSecret(), secretContext(round.id()), RoundSecret.class);
    }

    /** Empty until the round is published. */
    public Optional<RoundSummary> summaryOf(Round round) {
        return round.sealedSummary()
                .map(ciphertext -> vault.unsealJson(ciphertext, summaryContext(round.id()), RoundSummary.class));
    }

    public byte[] seal(UUID round, RoundSummary summary) {
        return vault.sealJson(summary, summaryContext(round));
    }

    byte[] seal(UUID round, RoundSecret secret) {
        return vault.sealJson(secret, secretContext(round));
    }

    private static String secretContext(UUID round) {
        return "secret of round " + round;
    }

    private static String summaryContext(UUID round) {
        return "summary of round " + round;
    }
}
