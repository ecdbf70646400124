package dev.bandlot.formats.geo;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.formats.upload.UserFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads the geometries of a .shp file, and pairs them with the rows of its .dbf. Heights and measures are dropped. */
final class Shapefile {
    private static final int FILE_CODE = 9994;
    private static final int HEADER_BYTES = 100;
    private static final int LENGTH_OFFSET = 24;
    /** Of an entry in the index, and of a record's header. */
    private static final int ENTRY_BYTES = 8;

    private static final double NO_DATA = -1e38;
    private static final int BOX_BYTES = 32;
    private static final int POSITION_BYTES = 16;
    private static final int MOST_PARTS = 10_000;

    private final Shapes shapes = new Shapes();

    private Shapefile() {}

    static Layer read(UserFile file, @Nullable Charset named, boolean needsSystem, int most, Consumer<Feature> action) {
        ByteBuffer shp = ByteBuffer.wrap(file.bytes());
        if (shp.limit() < HEADER_BYTES || shp.getInt(0) != FILE_CODE || 2L * shp.getInt(LENGTH_OFFSET) > shp.limit()) {
            throw new InvalidInputException(".shp", "is damaged or cut short");
        }
        byte[] dbf = file.sideFiles().get("dbf");
        if (dbf == null) {
            throw new InvalidInputException("", "the .dbf file is missing; zip the .shp with its .dbf, .prj and .cpg");
        }
        Attributes attributes = new Attributes(
                dbf,
                named,
                file.sideFiles().getOrDefault("cpg", file.sideFiles().get("cst")));
        ReferenceSystem system = needsSystem ? ReferenceSystem.besides(file) : null;
        shp.limit(Math.max(HEADER_BYTES, 2 * Math.max(0, shp.getInt(LENGTH_OFFSET))))
                .position(HEADER_BYTES);
        Shapefile reader = new Shapefile();
        Problems problems = new Problems();
        int records = 0;
        int[] offsets = offsets(file.sideFiles().get("shx"), shp);
        while (offsets.length > 0 ? records < offsets.length : shp.hasRemaining()) {
            if (offsets.length > 0) {
                shp.position(offsets[records]);
            }
            String place = "record " + ++records;
            if (records > most) {
                throw new InvalidInputException(place, "too many records; the limit is " + most);
            }
            ByteBuffer content = next(shp, place);
            Map<String, String> properties = attributes.next(place);
            Geometry shape = properties == null
                    ? null
                    : UnreadableValue.reported(problems.at(place), () -> reader.shape(content));
            if (properties != null && shape != null) {
                action.accept(new Feature(place, "", properties, shape));
            }
        }
        attributes.requireCount(records);
        problems.throwIfAny();
        return new Layer(system, attributes.encoding(), attributes.isDoubtful(), attributes.notes());
    }

    /**
     * Where each record starts, or nothing if the index is missing or does not fit. An editor moves a shape that has grown
     * to the file's end and leaves the old one behind, so only the index tells which row a shape belongs to.
     */
    private static int[] offsets(byte @Nullable [] shx, ByteBuffer shp) {
        ByteBuffer index = ByteBuffer.wrap(shx == null ? new byte[0] : shx);
        int[] offsets = new int[Math.max(0, index.limit() - HEADER_BYTES) / ENTRY_BYTES];
        long room = shp.remaining();
        for (int i = 0; i < offsets.length; i++) {
            long start = 2L * index.getInt(HEADER_BYTES + i * ENTRY_BYTES);
            int words = index.getInt(HEADER_BYTES + i * ENTRY_BYTES + 4);
            room -= ENTRY_BYTES + 2L * words;
            if (start < HEADER_BYTES
                    || start > shp.limit() - ENTRY_BYTES
                    || words < 0
                    || room < 0
                    || shp.getInt((int) start + 4) != words) {
                return new int[0];
            }
            offsets[i] = (int) start;
        }
        return offsets;
    }

    private static ByteBuffer next(ByteBuffer shp, String place) {
        long length = shp.remaining() < 8 ? -1 : 2L * shp.getInt(shp.position() + 4);
        if (length < 0 || length > shp.remaining() - 8) {
            throw new InvalidInputException(place, "the .shp file is damaged or cut short");
        }
        ByteBuffer content = shp.slice(shp.position() + 8, (int) length).order(ByteOrder.LITTLE_ENDIAN);
        shp.position(shp.position() + 8 + (int) length);
        return content;
    }

    private Geometry shape(ByteBuffer record) {
        try {
            return switch (record.getInt()) {
                case 0 -> Shapes.all(List.of());
                case 1, 11, 21 -> isEmptyPoint(record) ? Shapes.all(List.of()) : Shapes.point(positions(record, 1));
                case 8, 18, 28 ->
                    Shapes.all(positions(record, pastBox(record).getInt()).stream()
                            .map(position -> Shapes.point(List.of(position)))
                            .toList());
                case 3, 13, 23 ->
                    Shapes.all(parts(pastBox(record)).stream().map(Shapes::line).toList());
                case 5, 15, 25 ->
                    Rings.assemble(
                            parts(pastBox(record)).stream().map(Shapes::ring).toList());
                default -> throw new UnreadableValue("must be a point, a line or a polygon, or several of them");
            };
        } catch (BufferUnderflowException e) {
            throw damaged();
        }
    }

    private List<List<Coordinate>> parts(ByteBuffer record) {
        int count = record.getInt();
        int total = record.getInt();
        if (count < 0 || count > MOST_PARTS) {
            throw new UnreadableValue("has more than " + MOST_PARTS + " parts, or is damaged");
        }
        int[] starts = new int[count + 1];
        Arrays.setAll(starts, part -> part < count ? record.getInt() : total);
        if (starts[0] != 0) {
            throw damaged();
        }
        List<List<Coordinate>> parts = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            parts.add(positions(record, starts[part + 1] - starts[part]));
        }
        return parts;
    }

    private List<Coordinate> positions(ByteBuffer record, int count) {
        if (count < 0 || count > record.remaining() / POSITION_BYTES) {
            throw damaged();
        }
        List<Coordinate> positions = new ArrayList<>(count);
        while (positions.size() < count) {
            positions.add(shapes.position(record.getDouble(), record.getDouble()));
        }
        return positions;
    }

    private static boolean isEmptyPoint(ByteBuffer record) {
        double x = record.duplicate().order(record.order()).getDouble();
        return Double.isNaN(x) || x < NO_DATA;
    }

    private static ByteBuffer pastBox(ByteBuffer record) {
        return record.get(new byte[BOX_BYTES]);
    }

    private static UnreadableValue damaged() {
        return new UnreadableValue("its shape is damaged or cut short");
    }
}
