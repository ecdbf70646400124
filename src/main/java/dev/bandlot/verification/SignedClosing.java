package dev.bandlot.verification;

/** Two of these that differ for one round prove that the service showed different people different rounds. */
public record SignedClosing(Closing statement, String publicKey, String signature) {

    boolean isSignedBy(String key) {
        return Signer.verifies(key, statement, signature);
    }
}
