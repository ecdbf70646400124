package dev.bandlot.formats.terrain;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.zip.Deflater;

/** Writes small GeoTIFFs byte by byte, so that the reader's library is not its own witness. By default: 40 by 30 floats on WGS84. */
public final class TiffBuilder {
    static final int COLUMNS = 40;
    static final int ROWS = 30;
    private static final int TILE = 16;

    private final Map<Integer, Object> tags = new TreeMap<>();
    private final Map<Integer, Integer> keys = new TreeMap<>(Map.of(1024, 2, 2048, 4326));
    private final DoubleBinaryOperator values;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private int format = 3;
    private int bits = 32;
    private boolean packed;
    private boolean sparse;

    /** @param values by row and column */
    public TiffBuilder(DoubleBinaryOperator values) {
        this.values = values;
        at(7, 47, 0.001);
    }

    /** Places the first pixel's corner. */
    TiffBuilder at(double x, double y, double step) {
        return tag(33550, new double[] {step, step, 0}).tag(33922, new double[] {0, 0, 0, x, y, 0});
    }

    TiffBuilder projected(int code) {
        keys.remove(2048);
        return key(1024, 1).key(3072, code);
    }

    /** @param value text, doubles, shorts or ints; an empty array leaves the tag out */
    TiffBuilder tag(int tag, Object value) {
        tags.put(tag, value);
        return this;
    }

    TiffBuilder key(int key, int value) {
        keys.put(key, value);
        return this;
    }

    /** @param sampleFormat 1 for unsigned, 2 for signed and 3 for floats */
    TiffBuilder numbers(int sampleFormat, int width, boolean bigEndian) {
        format = sampleFormat;
        bits = width;
        order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return this;
    }

    /** In deflated tiles of differences, and not one plain strip. */
    TiffBuilder packed(boolean on) {
        packed = on;
        return this;
    }

    /** Without its first tile. */
    TiffBuilder sparse() {
        sparse = true;
        return packed(true);
    }

    public byte[] bytes() {
        ByteBuffer file = ByteBuffer.allocate(1 << 16).order(order);
        file.putShort((short) (order == ByteOrder.BIG_ENDIAN ? 0x4D4D : 0x4949)).putShort((short) 42);
        file.putInt(8).position(2048);
        List<int[]> blocks = new ArrayList<>();
        for (int top = 0; top < ROWS; top += packed ? TILE : ROWS) {
            for (int left = 0; left < COLUMNS; left += packed ? TILE : COLUMNS) {
                byte[] block = sparse && blocks.isEmpty() ? new byte[0] : block(top, left);
                blocks.add(new int[] {file.position(), block.length});
                file.put(block);
            }
        }
        int length = file.position();
        Map<Integer, Object> all = standardTags(blocks);
        all.putAll(tags);
        all.values().removeIf(value -> value instanceof double[] numbers && numbers.length == 0);
        ByteBuffer overflow = file.duplicate().order(order).position(512);
        file.position(8).putShort((short) all.size());
        all.forEach((tag, value) -> writeEntry(tag, value, file, overflow));
        return Arrays.copyOf(file.array(), length);
    }

    private Map<Integer, Object> standardTags(List<int[]> blocks) {
        Map<Integer, Object> all = new TreeMap<>();
        Map.of(256, COLUMNS, 257, ROWS, 258, bits, 339, format, 259, packed ? 32946 : 1, 317, packed ? 2 : 1)
                .forEach((tag, value) -> all.put(tag, new short[] {value.shortValue()}));
        if (packed) {
            all.put(322, new short[] {TILE});
            all.put(323, new short[] {TILE});
        }
        all.put(packed ? 324 : 273, blocks.stream().mapToInt(block -> block[0]).toArray());
        all.put(packed ? 325 : 279, blocks.stream().mapToInt(block -> block[1]).toArray());
        short[] directory = Arrays.copyOf(new short[] {1, 1, 0, (short) keys.size()}, 4 + 4 * keys.size());
        int next = 4;
        for (Map.Entry<Integer, Integer> key : keys.entrySet()) {
            for (int number : new int[] {key.getKey(), 0, 1, key.getValue()}) {
                directory[next++] = (short) number;
            }
        }
        all.put(34735, directory);
        return all;
    }

    private void writeEntry(int tag, Object value, ByteBuffer file, ByteBuffer overflow) {
        ByteBuffer data = ByteBuffer.allocate(1024).order(order);
        int type;
        if (value instanceof String text) {
            type = 2;
            data.put((text + "\0").getBytes(US_ASCII));
        } else if (value instanceof short[] numbers) {
            type = 3;
            IntStream.range(0, numbers.length).forEach(i -> data.putShort(numbers[i]));
        } else if (value instanceof int[] numbers) {
            type = 4;
            Arrays.stream(numbers).forEach(data::putInt);
        } else {
            type = 12;
            Arrays.stream((double[]) value).forEach(data::putDouble);
        }
        int size = Map.of(2, 1, 3, 2, 4, 4, 12, 8).get(type);
        file.putShort((short) tag).putShort((short) type).putInt(data.position() / size);
        if (data.position() <= 4) {
            file.put(data.array(), 0, 4);
        } else {
            file.putInt(overflow.position());
            overflow.put(data.array(), 0, data.position());
        }
    }

    private byte[] block(int top, int left) {
        int rows = packed ? TILE : ROWS;
        int columns = packed ? TILE : COLUMNS;
        ByteBuffer block = ByteBuffer.allocate(rows * columns * bits / 8).order(order);
        for (int row = top; row < top + rows; row++) {
            for (int column = left; column < left + columns; column++) {
                long word = word(row, column) - (packed && column > left ? word(row, column - 1) : 0);
                switch (bits) {
                    case 8 -> block.put((byte) word);
                    case 16 -> block.putShort((short) word);
                    case 32 -> block.putInt((int) word);
                    default -> block.putLong(word);
                }
            }
        }
        return packed ? deflated(block.array()) : block.array();
    }

    private long word(int row, int column) {
        double value = values.applyAsDouble(row, column);
        if (format != 3) {
            return Math.round(value);
        }
        return bits == 32 ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
    }

    private static byte[] deflated(byte[] plain) {
        Deflater deflater = new Deflater();
        deflater.setInput(plain);
        deflater.finish();
        byte[] packed = new byte[plain.length + 100];
        int length = deflater.deflate(packed);
        deflater.end();
        return Arrays.copyOf(packed, length);
    }
}
