package dev.bandlot.verification;

/** With the receipt that it names, it proves that the bid was accepted and why it took no part. */
public record SignedDrop(Drop statement, String publicKey, String signature) {

    boolean isSignedBy(String key) {
        return Signer.verifies(key, statement, signature);
    }
}
