package dev.bandlot.verification;

/** Chosen before any bid and revealed with the outcome. Bidders cannot foresee the seed, and no retry can change it. */
public record RoundSecret(String hex) {

    public static RoundSecret random() {
        return new RoundSecret(Hashes.hex(Hashes.randomBytes(Hashes.BYTES)));
    }

    public String commitment() {
        return Hashes.hex(Hashes.sha256(Hashes.bytes(hex)));
    }

    public String seed(String bidRoot) {
        return Hashes.hex(Hashes.sha256(Hashes.bytes(hex), Hashes.bytes(bidRoot)));
    }

    @Override
    public String toString() {
        return "a round's secret";
    }
}
