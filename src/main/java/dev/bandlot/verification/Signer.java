package dev.bandlot.verification;

import org.bouncycastle.math.ec.rfc8032.Ed25519;

/** Ed25519 over RFC 8785 JSON. BouncyCastle's is many times faster than that of Java 17, and each bid needs one. */
public final class Signer {

    private final byte[] privateKey;
    private final byte[] publicKey = new byte[Ed25519.PUBLIC_KEY_SIZE];

    public Signer(byte[] privateKey) {
        this.privateKey = privateKey.clone();
        Ed25519.generatePublicKey(privateKey, 0, publicKey, 0);
    }

    public String publicKey() {
        return Hashes.hex(publicKey);
    }

    String sign(Object statement) {
        byte[] message = CanonicalJson.of(statement);
        byte[] signature = new byte[Ed25519.SIGNATURE_SIZE];
        Ed25519.sign(privateKey, 0, publicKey, 0, message, 0, message.length, signature, 0);
        return Hashes.hex(signature);
    }

    static boolean verifies(String publicKey, Object statement, String signature) {
        if (!Hashes.isHex(publicKey, Ed25519.PUBLIC_KEY_SIZE) || !Hashes.isHex(signature, Ed25519.SIGNATURE_SIZE)) {
            return false;
        }
        return Hashes.anyForm(
                statement,
                message -> Ed25519.verify(
                        Hashes.bytes(signature), 0, Hashes.bytes(publicKey), 0, message, 0, message.length));
    }
}
