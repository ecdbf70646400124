package dev.bandlot.formats.upload;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.Gzip;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A zip archive in memory. All that is taken out of it counts towards one limit. */
public final class Archive {
    /** Less under a small heap, since a file is held several times over while it is decoded. */
    public static final int LARGEST_BYTES =
            (int) Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);

    private static final int MOST_ENTRIES = 1000;
    private static final Pattern HIDDEN = Pattern.compile("(?s).*/|__MACOSX/.*|(.*/)?(\\.|~\\$)[^/]*");

    private final ZipFile zip;
    private int room = LARGEST_BYTES;

    public Archive(byte[] file) {
        // Counted before the directory is loaded, as an entry takes ten times its size in memory.
        long entries = IntStream.range(0, file.length - 3)
                .filter(i -> file[i] == 'P' && file[i + 1] == 'K' && file[i + 2] == 1 && file[i + 3] == 2)
                .count();
        if (entries > MOST_ENTRIES) {
            throw new InvalidInputException("", "the archive has more than " + MOST_ENTRIES + " entries");
        }
        try {
            zip = ZipFile.builder()
                    .setByteArray(file)
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    /** The files in it, without folders and what operating systems hide there. */
    List<String> names() {
        return Collections.list(zip.getEntries()).stream()
                .map(ZipArchiveEntry::getName)
                .filter(name -> !HIDDEN.matcher(name).matches())
                .toList();
    }

    byte[] read(String name) {
        return read(zip.getEntry(name));
    }

    /** Every entry's name and content, hidden ones too, one at a time. */
    public void forEachEntry(BiConsumer<String, byte[]> action) {
        Collections.list(zip.getEntries()).forEach(entry -> action.accept(entry.getName(), read(entry)));
    }

    /** Reads no more of the stream than the limit. */
    public static byte[] bytesOf(InputStream file) {
        try {
            return readAtMost(file, LARGEST_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isZip(byte[] file) {
        return startsWith(file, 'P', 'K', 3, 4) || startsWith(file, 'P', 'K', 5, 6);
    }

    /** The file itself, unless it is gzip. */
    static byte[] gunzipped(byte[] file) {
        if (file.length > LARGEST_BYTES) {
            throw tooLarge();
        }
        try {
            return startsWith(file, 0x1F, 0x8B)
                    ? readAtMost(Gzip.unpackIfPacked(new ByteArrayInputStream(file)), LARGEST_BYTES)
                    : file;
        } catch (IOException e) {
            throw damaged();
        }
    }

    static boolean startsWith(byte[] file, int... signature) {
        return file.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> file[i] == (byte) signature[i]);
    }

    public static InvalidInputException tooLarge() {
        return new InvalidInputException(
                "", "the file, unpacked, is larger than " + (LARGEST_BYTES >> 20) + " MiB; split it");
    }

    private byte[] read(ZipArchiveEntry entry) {
        // Other methods let the file say how much memory its decoder takes.
        if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
            throw new InvalidInputException("", "the archive is encrypted, or packed by another method than Deflate");
        }
        try (CheckedInputStream source = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] content = readAtMost(source, room);
            room -= content.length;
            if (source.getChecksum().getValue() != entry.getCrc()) {
                throw damaged();
            }
            return content;
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    private static byte[] readAtMost(InputStream source, int most) throws IOException {
        byte[] content = source.readNBytes(most);
        if (source.read() >= 0) {
            throw tooLarge();
        }
        return content;
    }

    private static InvalidInputException damaged() {
        return new InvalidInputException("", "the archive is damaged, cut short or encrypted");
    }
}
