package dev.bandlot.formats.json;

import dev.bandlot.auction.InvalidInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;

/** Recognises gzip by its content, whatever the file is called. */
public final class Gzip {
    private static final int BUFFER_BYTES = 1 << 14;

    private Gzip() {}

    /** The stream's content, unpacked if it is gzip. Damaged gzip throws {@link InvalidInputException} when read. */
    public static InputStream unpackIfPacked(InputStream source) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(source, 2);
        byte[] start = stream.readNBytes(2);
        stream.unread(start);
        if (start.length < 2 || start[0] != (byte) 0x1f || start[1] != (byte) 0x8b) {
            return stream;
        }
        try {
            return new GZIPInputStream(stream, BUFFER_BYTES) {
                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    try {
                        return super.read(buffer, offset, length);
                    } catch (ZipException | EOFException e) {
                        throw damaged();
                    }
                }
            };
        } catch (ZipException | EOFException e) {
            throw damaged();
        }
    }

    /** Packs for speed rather than size. */
    public static OutputStream packQuickly(OutputStream target) throws IOException {
        return new GZIPOutputStream(target, BUFFER_BYTES) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        };
    }

    private static InvalidInputException damaged() {
        return new InvalidInputException("", "the gzip data is damaged or cut short");
    }
}
