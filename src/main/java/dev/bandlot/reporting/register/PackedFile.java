package dev.bandlot.reporting.register;

import dev.bandlot.formats.json.Gzip;
import dev.bandlot.verification.Hashes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;

/**
 * A download that is kept as gzip, which most clients take as it is.
 *
 * @param length once unpacked
 * @param hash of its content, so that every replica gives it the same ETag
 */
record PackedFile(byte[] gzip, long length, String hash) {

    interface Content {
        void writeTo(OutputStream target) throws IOException;
    }

    /** Counts and hashes what passes through it. */
    private static final class Measured extends DigestOutputStream {
        private long length;

        Measured(OutputStream target) {
            super(target, Hashes.newDigest());
        }

        @Override
        public void write(int value) throws IOException {
            length++;
            super.write(value);
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            length += count;
            super.write(bytes, from, count);
        }
    }

    static PackedFile of(Content content) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();

        try {
            Measured plain = new Measured(Gzip.packQuickly(packed));
            try (plain) {
                content.writeTo(plain);
            }
            return new PackedFile(
                    packed.toByteArray(),
                    plain.length,
                    Hashes.hex(plain.getMessageDigest().digest()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void unpackTo(OutputStream target) throws IOException {
        try (InputStream content = Gzip.unpackIfPacked(new ByteArrayInputStream(gzip))) {
            content.transferTo(target);
        }
    }
}
