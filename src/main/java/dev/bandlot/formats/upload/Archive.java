package dev.bandlot.formats.upload;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.Gzip;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Takes a file out of its gzip or zip (KMZ too), if it is in one. */
public final class Archive {
    /** Less under a small heap, since a file is held several times over while it is decoded. */
    public static final int LARGEST_BYTES =
            (int) Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);

    private static final int MOST_ENTRIES = 1000;
    private static final Pattern NOT_DATA =
            Pattern.compile("(?is).*/|__MACOSX/.*|(.*/)?\\.[^/]*|.*\\.(png|jpe?g|gif|svg)");

    private Archive() {}

    public static byte[] unpack(byte[] file) {
        if (startsWith(file, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw workbook();
        }
        try {
            if (startsWith(file, 'P', 'K', 3, 4)) {
                return onlyEntry(file);
            }
            if (startsWith(file, 0x1F, 0x8B)) {
                return readAtMost(Gzip.unpackIfPacked(new ByteArrayInputStream(file)), LARGEST_BYTES);
            }
        } catch (IOException e) {
            throw new InvalidInputException("", "the archive is damaged, cut short or encrypted");
        }
        if (file.length > LARGEST_BYTES) {
            throw tooLarge();
        }
        return file;
    }

    /** As {@link #unpack(byte[])}, reading no more of the stream than the limit. */
    public static byte[] unpack(InputStream file) {
        try {
            return unpack(readAtMost(file, LARGEST_BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean startsWith(byte[] file, int... signature) {
        return file.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> file[i] == (byte) signature[i]);
    }

    private static byte[] onlyEntry(byte[] file) throws IOException {
        List<byte[]> contents = new ArrayList<>();
        int room = LARGEST_BYTES;
        int entries = 0;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().matches("\\[Content_Types].xml|mimetype|xl/.*")) {
                    throw workbook();
                }
                if (++entries > MOST_ENTRIES) {
                    throw new InvalidInputException("", "the archive has more than " + MOST_ENTRIES + " entries");
                }
                byte[] content = readAtMost(zip, room);
                room -= content.length;
                if (!NOT_DATA.matcher(entry.getName()).matches()) {
                    contents.add(content);
                }
            }
        }
        if (contents.size() != 1) {
            throw new InvalidInputException("", "the archive must hold exactly one file, not " + contents.size());
        }
        return contents.get(0);
    }

    private static byte[] readAtMost(InputStream source, int most) throws IOException {
        byte[] content = source.readNBytes(most);
        if (source.read() >= 0) {
            throw tooLarge();
        }
        return content;
    }

    private static InvalidInputException tooLarge() {
        return new InvalidInputException(
                "", "the file, unpacked, is larger than " + (LARGEST_BYTES >> 20) + " MiB; split it");
    }

    private static InvalidInputException workbook() {
        return new InvalidInputException("", "this is a spreadsheet workbook; save the sheet as CSV");
    }
}
