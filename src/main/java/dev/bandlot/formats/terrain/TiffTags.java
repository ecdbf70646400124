package dev.bandlot.formats.terrain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bandlot.formats.upload.Archive;
import dev.bandlot.formats.upload.UnreadableValue;
import java.io.IOException;
import org.apache.commons.imaging.FormatCompliance;
import org.apache.commons.imaging.bytesource.ByteSource;
import org.apache.commons.imaging.formats.tiff.TiffDirectory;
import org.apache.commons.imaging.formats.tiff.TiffField;
import org.apache.commons.imaging.formats.tiff.TiffHeader;
import org.apache.commons.imaging.formats.tiff.TiffReader;
import org.apache.commons.imaging.formats.tiff.constants.GeoTiffTagConstants;
import org.apache.commons.imaging.formats.tiff.taginfos.TagInfo;
import org.jspecify.annotations.Nullable;

/** The tags and GeoTIFF keys of a TIFF's first image. Later images are its overviews and masks. */
record TiffTags(TiffDirectory directory) {
    /** The tags are mostly the offsets of blocks, of which real files have some thousands. */
    private static final int MOST_BYTES = 4 << 20;

    static boolean isTiff(byte[] file) {
        return Archive.startsWith(file, 'I', 'I', 42, 0)
                || Archive.startsWith(file, 'M', 'M', 0, 42)
                || Archive.startsWith(file, 'I', 'I', 43, 0)
                || Archive.startsWith(file, 'M', 'M', 0, 43);
    }

    static TiffTags read(byte[] file) {
        FirstDirectory first = new FirstDirectory();
        try {
            new TiffReader(true).read(ByteSource.array(file), FormatCompliance.getDefault(), first);
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
        if (first.directory == null) {
            throw damaged();
        }
        return new TiffTags(first.directory);
    }

    static UnreadableValue damaged() {
        return new UnreadableValue("the GeoTIFF is damaged or cut short");
    }

    /** The tag's first number. */
    int integer(TagInfo tag, int otherwise) {
        return value(tag, TiffTags::firstNumber, otherwise);
    }

    /** The library takes a lone 16-bit number as signed. */
    private static int firstNumber(TiffField field) throws IOException {
        return field.getValue() instanceof Short number ? Short.toUnsignedInt(number) : field.getIntArrayValue()[0];
    }

    /** Empty if the tag is absent. */
    double[] numbers(TagInfo tag) {
        return value(tag, TiffField::getDoubleArrayValue, new double[0]);
    }

    /** Empty if the tag is absent. */
    String text(TagInfo tag) {
        return value(tag, field -> new String(field.getByteArrayValue(), ISO_8859_1), "")
                .replace('\0', ' ')
                .strip();
    }

    /** The value of a GeoTIFF key that holds a code, or 0 if it is absent. */
    int geoKey(int key) {
        // After a header of four numbers, each key has its id, where its value is (0 for here), a count, and the value.
        int[] keys = value(GeoTiffTagConstants.EXIF_TAG_GEO_KEY_DIRECTORY_TAG, TiffField::getIntArrayValue, new int[0]);
        for (int i = 4; i + 3 < keys.length; i += 4) {
            if (keys[i] == key && keys[i + 1] == 0) {
                return keys[i + 3];
            }
        }
        return 0;
    }

    private interface FieldReader<T> {
        T read(TiffField field) throws IOException;
    }

    private <T> T value(TagInfo tag, FieldReader<T> reader, T otherwise) {
        try {
            TiffField field = directory.findField(tag);
            return field == null ? otherwise : reader.read(field);
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    /** Stops the reader after one directory, or once its tags pass the limit. */
    private static final class FirstDirectory implements TiffReader.Listener {
        private @Nullable TiffDirectory directory;
        private long bytes;

        @Override
        public boolean addDirectory(TiffDirectory found) {
            directory = found;
            return false;
        }

        @Override
        public boolean addField(TiffField field) {
            bytes += field.getBytesLength();
            return bytes <= MOST_BYTES;
        }

        @Override
        public boolean readImageData() {
            return false;
        }

        @Override
        public boolean readOffsetDirectories() {
            return false;
        }

        @Override
        public boolean setTiffHeader(TiffHeader header) {
            return true;
        }
    }
}
