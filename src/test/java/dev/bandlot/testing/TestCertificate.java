package dev.bandlot.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import javax.net.ssl.SSLContext;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.pem.PemSslStoreBundle;
import org.springframework.boot.ssl.pem.PemSslStoreDetails;

/** A self-signed certificate for 127.0.0.1 and its key, as PEM files. A client trusts it as it would a private CA. */
public record TestCertificate(Path certificate, Path key) {

    private static final String PASSWORD = "unimportant";

    public static TestCertificate createIn(Path folder) throws IOException, GeneralSecurityException {
        Files.createDirectories(folder);
        Shell.run(
                folder,
                "keytool -J" + ServiceProcess.QUICK_START + " -genkeypair -alias own -keyalg RSA -keysize 2048"
                        + " -dname CN=127.0.0.1 -ext san=ip:127.0.0.1 -ext bc:c -keystore store.p12 -storepass "
                        + PASSWORD);
        KeyStore store = KeyStore.getInstance(folder.resolve("store.p12").toFile(), PASSWORD.toCharArray());
        return new TestCertificate(
                writePem(
                        folder.resolve("ca.crt"),
                        "CERTIFICATE",
                        store.getCertificate("own").getEncoded()),
                writePem(
                        folder.resolve("tls.key"),
                        "PRIVATE KEY",
                        store.getKey("own", PASSWORD.toCharArray()).getEncoded()));
    }

    public SSLContext serverContext() {
        return SslBundle.of(new PemSslStoreBundle(details().withPrivateKey(read(key)), null))
                .createSslContext();
    }

    /** Trusts this certificate alone. */
    public SSLContext clientContext() {
        return SslBundle.of(new PemSslStoreBundle(null, details())).createSslContext();
    }

    private PemSslStoreDetails details() {
        return PemSslStoreDetails.forCertificates(read(certificate));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path writePem(Path file, String label, byte[] content) throws IOException {
        String lines = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
        return Files.writeString(file, "-----BEGIN %s-----\n%s\n-----END %1$s-----\n".formatted(label, lines));
    }
}
