package dev.bandlot.formats.terrain;

import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_BITS_PER_SAMPLE;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_COMPRESSION;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_IMAGE_LENGTH;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_IMAGE_WIDTH;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_PREDICTOR;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_ROWS_PER_STRIP;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_SAMPLES_PER_PIXEL;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_SAMPLE_FORMAT;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_TILE_LENGTH;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_TILE_WIDTH;

import dev.bandlot.formats.upload.UnreadableValue;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.imaging.formats.tiff.AbstractTiffImageData;
import org.apache.commons.imaging.formats.tiff.AbstractTiffRasterData;
import org.apache.commons.imaging.formats.tiff.TiffDirectory;
import org.apache.commons.imaging.formats.tiff.TiffDirectory.ImageDataElement;
import org.apache.commons.imaging.formats.tiff.TiffField;
import org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants;
import org.apache.commons.imaging.formats.tiff.fieldtypes.AbstractFieldType;
import org.apache.commons.imaging.formats.tiff.taginfos.TagInfo;

/**
 * The numbers in a TIFF of one band.
 *
 * <p>Commons Imaging decodes each block, that is each strip or tile, as an image of its own. That bounds the memory it
 * takes and lets a sparse file leave blocks out. Where it does not know the kind of number, as with unsigned ones, it is
 * asked for signed integers of the same width, whose bits are then read as what they are.
 */
final class TiffImage {
    /** 40 million under a heap of 1 GB or more, which takes a tile of 6,000 by 6,000. */
    static final int MOST_PIXELS = 625_000 * (TerrainFiles.LARGEST_BYTES >> 20);

    /** A block is held three times over while it is decoded. This still takes 3,601 by 3,601 in one strip. */
    private static final int LARGEST_BLOCK = MOST_PIXELS / 3;

    private static final int UNSIGNED = 1;
    private static final int SIGNED = TiffTagConstants.SAMPLE_FORMAT_VALUE_TWOS_COMPLEMENT_SIGNED_INTEGER;
    private static final int FLOAT = TiffTagConstants.SAMPLE_FORMAT_VALUE_IEEE_FLOATING_POINT;
    /** None, LZW, Deflate under both its numbers, and PackBits. */
    private static final Set<Integer> COMPRESSIONS = Set.of(1, 5, 8, 32946, 32773);

    private static final String REMEDY = "; gdal_translate -ot Float32 -co COMPRESS=DEFLATE converts it";

    private final TiffTags tags;
    private final int rows;
    private final int columns;
    private final int blockRows;
    private final int blockColumns;
    private final int bits;
    private final int format;
    private final int compression;
    private final int predictor;

    /** Refuses an image that is too large or is not of heights, without decoding it. */
    TiffImage(TiffTags tags) {
        this.tags = tags;
        rows = tags.integer(TIFF_TAG_IMAGE_LENGTH, 0);
        columns = tags.integer(TIFF_TAG_IMAGE_WIDTH, 0);
        int stripRows = (int) Math.min(rows, Integer.toUnsignedLong(tags.integer(TIFF_TAG_ROWS_PER_STRIP, rows)));
        blockRows = tags.integer(TIFF_TAG_TILE_LENGTH, stripRows);
        blockColumns = tags.integer(TIFF_TAG_TILE_WIDTH, columns);
        bits = tags.integer(TIFF_TAG_BITS_PER_SAMPLE, 1);
        format = tags.integer(TIFF_TAG_SAMPLE_FORMAT, UNSIGNED);
        compression = tags.integer(TIFF_TAG_COMPRESSION, 1);
        predictor = tags.integer(TIFF_TAG_PREDICTOR, 1);
        checkKind();
        checkSize();
    }

    private void checkKind() {
        int bands = tags.integer(TIFF_TAG_SAMPLES_PER_PIXEL, 1);
        if (bands != 1 || bits <= Byte.SIZE) {
            throw new UnreadableValue("it is a picture with " + bands + (bands == 1 ? " band" : " bands") + " of "
                    + bits + " bits, and not elevations, which are one band of 16 bits or more");
        }
        boolean known = format == FLOAT
                ? bits == Float.SIZE || (bits == Double.SIZE && predictor == 1)
                : (format == SIGNED || format == UNSIGNED) && (bits == Short.SIZE || bits == Integer.SIZE);
        // Versions of libtiff disagree on the order of the bytes under this predictor in a big-endian file.
        boolean ambiguous = predictor == TiffTagConstants.PREDICTOR_VALUE_FLOATING_POINT_DIFFERENCING
                && tags.directory().getByteOrder().equals(ByteOrder.BIG_ENDIAN);
        if (!known || ambiguous) {
            throw new UnreadableValue("its kind of " + bits + "-bit number cannot be read" + REMEDY);
        }
        if (!COMPRESSIONS.contains(compression)) {
            throw new UnreadableValue("its compression is not Deflate, LZW or PackBits" + REMEDY);
        }
    }

    private void checkSize() {
        if (rows < 2 || columns < 2 || blockRows < 1 || blockColumns < 1) {
            throw new UnreadableValue("it must have at least two rows and two columns");
        }
        if ((long) rows * columns > MOST_PIXELS) {
            throw new UnreadableValue("it has " + columns + " by " + rows + " heights; the limit is " + MOST_PIXELS
                    + " in all, so split it or make it coarser");
        }
        long block = (long) blockRows * blockColumns;
        if (block > LARGEST_BLOCK || block * blocksAcross() * blocksDown() > 2L * MOST_PIXELS) {
            throw new UnreadableValue("its strips or tiles are too large" + REMEDY);
        }
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    private int blocksAcross() {
        return (columns - 1) / blockColumns + 1;
    }

    private int blocksDown() {
        return (rows - 1) / blockRows + 1;
    }

    /** Row by row. A block that the file leaves out is NaN. */
    float[] values(byte[] file) {
        try {
            List<ImageDataElement> blocks = tags.directory().getTiffRawImageDataElements();
            // Sparse files aside, only blocks that share their bytes can be longer together than the file.
            if (blocks.size() != blocksAcross() * blocksDown()
                    || blocks.stream().anyMatch(block -> block.offset + block.length > file.length)
                    || blocks.stream().mapToLong(block -> block.length).sum() > file.length) {
                throw TiffTags.damaged();
            }
            float[] values = new float[rows * columns];
            Arrays.fill(values, Float.NaN);
            for (int i = 0; i < blocks.size(); i++) {
                ImageDataElement block = blocks.get(i);
                if (block.length != 0) {
                    byte[] packed = Arrays.copyOfRange(file, (int) block.offset, (int) block.offset + block.length);
                    copyBlock(packed, i / blocksAcross() * blockRows, i % blocksAcross() * blockColumns, values);
                }
            }
            return values;
        } catch (IOException | RuntimeException e) {
            throw TiffTags.damaged();
        }
    }

    private void copyBlock(byte[] packed, int top, int left, float[] values) throws IOException {
        int height = Math.min(blockRows, rows - top);
        // A float file that differences whole words, as integer files do, is decoded as integers.
        boolean asFloat = format == FLOAT && predictor != TiffTagConstants.PREDICTOR_VALUE_HORIZONTAL_DIFFERENCING;
        List<TiffField> fields = List.of(
                field(TIFF_TAG_IMAGE_WIDTH, AbstractFieldType.LONG, blockColumns),
                field(TIFF_TAG_IMAGE_LENGTH, AbstractFieldType.LONG, height),
                field(TIFF_TAG_BITS_PER_SAMPLE, AbstractFieldType.SHORT, bits),
                field(TIFF_TAG_SAMPLE_FORMAT, AbstractFieldType.SHORT, asFloat ? FLOAT : SIGNED),
                field(TIFF_TAG_COMPRESSION, AbstractFieldType.SHORT, compression),
                field(TIFF_TAG_PREDICTOR, AbstractFieldType.SHORT, predictor));
        TiffDirectory image =
                new TiffDirectory(0, fields, 0, 0, tags.directory().getByteOrder());
        image.setTiffImageData(new AbstractTiffImageData.Strips(
                new AbstractTiffImageData.Data[] {new AbstractTiffImageData.Data(0, packed.length, packed)}, height));
        AbstractTiffRasterData decoded = image.getRasterData(null);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < Math.min(blockColumns, columns - left); x++) {
                values[(top + y) * columns + left + x] =
                        asFloat ? decoded.getValue(x, y) : fromBits(decoded.getIntValue(x, y));
            }
        }
    }

    /** The library lets 16-bit differences carry into higher bits, which the casts drop. */
    private float fromBits(int word) {
        if (format == FLOAT) {
            return Float.intBitsToFloat(word);
        } else if (bits == Short.SIZE) {
            return format == SIGNED ? (short) word : word & 0xFFFF;
        }
        return (float) (format == SIGNED ? word : Integer.toUnsignedLong(word));
    }

    private static TiffField field(TagInfo tag, AbstractFieldType type, int value) {
        byte[] bytes = ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(value)
                .array();
        return new TiffField(tag.tag, 0, type, 1, 0, bytes, ByteOrder.LITTLE_ENDIAN, 0);
    }
}
