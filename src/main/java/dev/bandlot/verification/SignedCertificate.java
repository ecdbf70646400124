package dev.bandlot.verification;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/**
 * The signature covers the type and a hash of each of the certificate's fields, so that a check can name a field that was
 * changed. No other signed statement has a {@code type}, so none can pass for a certificate, nor this for one of them.
 */
public record SignedCertificate(
        String type, Certificate certificate, Map<String, String> fieldHashes, String publicKey, String signature) {

    static final String TYPE = "bandlot-lease-certificate";

    record Statement(String type, Map<String, String> fieldHashes) {}

    static Map<String, String> hashesOf(JsonNode certificate) {
        Map<String, String> hashes = new TreeMap<>();
        certificate.forEachEntry((name, value) -> hashes.put(name, Hashes.of(List.of(value))));
        return hashes;
    }
}
