package dev.bandlot.verification;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.StrictJson;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.JsonNode;

/**
 * Checks a certificate's file. Its fields are hashed before they are read, so that a change that leaves one unreadable is
 * reported as tampering too.
 */
public final class CertificateCheck {

    /** A {@link SignedCertificate} whose fields are not yet read. */
    private record Unread(
            String type, JsonNode certificate, Map<String, String> fieldHashes, String publicKey, String signature) {}

    private final Unread file;

    /** @throws InvalidInputException unless the source holds the five parts of a {@link SignedCertificate} */
    public CertificateCheck(InputStream source) {
        this.file = StrictJson.read(source, Unread.class);
    }

    /** Whether a file that starts with these bytes is meant as a certificate, in whatever order its parts stand. */
    public static boolean recognises(byte[] start) {
        List<String> names = StrictJson.firstNames(start);
        return names.contains("certificate") || names.contains("fieldHashes");
    }

    /** The key that the file says it was signed with. */
    public String namedKey() {
        return file.publicKey();
    }

    public List<String> faults(String publicKey) {
        List<String> faults = new ArrayList<>();
        if (!file.type().equals(SignedCertificate.TYPE)) {
            faults.add("type: is not '" + SignedCertificate.TYPE + "'");
        }
        SignedCertificate.Statement statement =
                new SignedCertificate.Statement(SignedCertificate.TYPE, file.fieldHashes());
        boolean signed = Signer.verifies(publicKey, statement, file.signature());
        if (!signed) {
            faults.add("certificate: not signed by the key " + publicKey
                    + (Signer.verifies(file.publicKey(), statement, file.signature())
                            ? ", but by " + file.publicKey()
                            : "; its signature, its publicKey or its fieldHashes have been changed"));
        } else if (!file.publicKey().equalsIgnoreCase(publicKey)) {
            faults.add("publicKey: is not the key that signed it");
        }
        Map<String, String> found = SignedCertificate.hashesOf(file.certificate());
        Set<String> names = new TreeSet<>(found.keySet());
        names.addAll(file.fieldHashes().keySet());
        for (String name : names) {
            String expected = file.fieldHashes().get(name);
            if (!Objects.equals(expected, found.get(name))) {
                String what = expected == null ? "added" : found.containsKey(name) ? "changed" : "removed";
                faults.add("certificate." + name + ": "
                        + (signed ? what + " since it was signed" : "does not match fieldHashes"));
            }
        }
        return faults;
    }

    /** @throws InvalidInputException if it has fields that this release does not know, or lacks some */
    public Certificate certificate() {
        Problems problems = new Problems();
        Certificate read = StrictJson.bind(file.certificate(), Certificate.class, problems.at("certificate"));
        problems.throwIfAny();
        return Objects.requireNonNull(read);
    }
}
