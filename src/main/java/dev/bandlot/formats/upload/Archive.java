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
    private final int largestEntry;
    private final int largestTotal;
    private int room;

    public Archive(byte[] file) {
        this(file, LARGEST_BYTES, LARGEST_BYTES);
    }

    /** For a reader that holds one entry at a time, and so can take more bytes in all than in one. */
    public Archive(byte[] file, int largestEntry, int largestTotal) {
        this.largestEntry = largestEntry;
        this.largestTotal = largestTotal;
        room = largestTotal;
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
    public List<String> names() {
        return Collections.list(zip.getEntries()).stream()
                .map(ZipArchiveEntry::getName)
                .filter(name -> !HIDDEN.matcher(name).matches())
                .toList();
    }

    /** Refuses at once entries that say they are too large. One that understates its size is refused when it is read. */
    public void checkSizes(List<String> names) {
        long total = 0;
        for (String name : names) {
            long size = zip.getEntry(name).getSize();
            total += size;
            if (size > largestEntry || total > largestTotal) {
                throw tooLarge(size > largestEntry ? largestEntry : largestTotal);
            }
        }
    }

    public byte[] read(String name) {
        return read(zip.getEntry(name));
    }

    /** Every entry's name and content, hidden ones too, one at a time. */
    public void forEachEntry(BiConsumer<String, byte[]> action) {
        Collections.list(zip.getEntries()).forEach(entry -> action.accept(entry.getName(), read(entry)));
    }

    /** Reads no more of the stream than the limit. */
    public static byte[] bytesOf(InputStream file) {
        try {
            return readAtMost(file, LARGEST_BYTES, LARGEST_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean isZip(byte[] file) {
        return startsWith(file, 'P', 'K', 3, 4) || startsWith(file, 'P', 'K', 5, 6);
    }

    /** The file itself, unless it is gzip. */
    static byte[] gunzipped(byte[] file) {
        return gunzipped(file, LARGEST_BYTES);
    }

    /** The same, under another limit. */
    public static byte[] gunzipped(byte[] file, int mostBytes) {
        if (file.length > mostBytes) {
            throw tooLarge(mostBytes);
        }
        try {
            return startsWith(file, 0x1F, 0x8B)
                    ? readAtMost(Gzip.unpackIfPacked(new ByteArrayInputStream(file)), mostBytes, mostBytes)
                    : file;
        } catch (IOException e) {
            throw damaged();
        }
    }

    public static boolean startsWith(byte[] file, int... signature) {
        return file.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> file[i] == (byte) signature[i]);
    }

    public static InvalidInputException tooLarge() {
        return tooLarge(LARGEST_BYTES);
    }

    public static InvalidInputException tooLarge(int limitBytes) {
        return new InvalidInputException(
                "", "the file, unpacked, is larger than " + (limitBytes >> 20) + " MiB; split it");
    }

    private byte[] read(ZipArchiveEntry entry) {
        // Other methods let the file say how much memory its decoder takes.
        if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
            throw new InvalidInputException("", "the archive is encrypted, or packed by another method than Deflate");
        }
        try (CheckedInputStream source = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] content =
                    readAtMost(source, Math.min(room, largestEntry), room < largestEntry ? largestTotal : largestEntry);
            room -= content.length;
            if (source.getChecksum().getValue() != entry.getCrc()) {
                throw damaged();
            }
            return content;
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    /** @param stated the limit that a refusal names */
    private static byte[] readAtMost(InputStream source, int most, int stated) throws IOException {
        byte[] content = source.readNBytes(most);
        if (source.read() >= 0) {
            throw tooLarge(stated);
        }
        return content;
    }

    private static InvalidInputException damaged() {
        return new InvalidInputException("", "the archive is damaged, cut short or encrypted");
    }
}
