package dev.bandlot.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes the files that the readers' tests need. */
public final class SampleFiles {
    /** A port in Philadelphia, in the feet of EPSG:2272, as ArcGIS describes that system. */
    public static final String PENNSYLVANIA_PRJ = """
            PROJCS["NAD_1983_StatePlane_Pennsylvania_South_FIPS_3702_Feet",GEOGCS["GCS_North_American_1983",\
            DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],\
            UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",1968500.0],\
            PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-77.75],PARAMETER["Standard_Parallel_1",39.9333333333333],\
            PARAMETER["Standard_Parallel_2",40.9666666666667],PARAMETER["Latitude_Of_Origin",39.3333333333333],\
            UNIT["Foot_US",0.304800609601219]]""";

    private SampleFiles() {}

    /** One of the made-up files under {@code src/test/resources/files}. */
    public static byte[] sample(String name) {
        try (InputStream file = SampleFiles.class.getResourceAsStream("/files/" + name)) {
            return file.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From a query string that needs no decoding; null or empty for none. */
    public static Map<String, String> options(String query) {
        return Arrays.stream(Objects.toString(query, "").split("&"))
                .filter(option -> !option.isEmpty())
                .map(option -> option.split("=", 2))
                .collect(Collectors.toMap(option -> option[0], option -> option[1]));
    }

    /** Entries are text or bytes. */
    public static byte[] zip(Map<String, ?> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, ?> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(
                        entry.getValue() instanceof byte[] content
                                ? content
                                : entry.getValue().toString().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static Map<String, byte[]> unzip(byte[] archive) {
        Map<String, byte[]> entries = new TreeMap<>();
        try (var zip = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setByteArray(archive)
                .get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }

    public static byte[] workbook(Consumer<Workbook> author) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Bandlot", "1.0")) {
            author.accept(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Rows of cells parted by {@code |}. A cell is stored as a number if it is one, unless a quote comes first. */
    public static Worksheet sheet(Workbook workbook, String name, String... rows) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split("\\|");
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("-?\\d+(\\.\\d+)?")) {
                    sheet.value(row, column, new BigDecimal(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column].replaceFirst("^'", ""));
                }
            }
        }
        return sheet;
    }

    /** A .shp of one type (1 for points, 3 for lines, 5 for polygons). A shape is its parts, each x, y, x, y and so on. */
    public static byte[] shp(int type, double[][]... shapes) {
        ByteBuffer file = ByteBuffer.allocate(1 << 14).putInt(9994).position(100);
        for (int i = 0; i < shapes.length; i++) {
            int start = file.order(ByteOrder.BIG_ENDIAN).putInt(i + 1).putInt(0).position();
            file.order(ByteOrder.LITTLE_ENDIAN).putInt(type);
            if (type != 1) {
                file.put(new byte[32])
                        .putInt(shapes[i].length)
                        .putInt(Arrays.stream(shapes[i])
                                .mapToInt(part -> part.length / 2)
                                .sum());
                int first = 0;
                for (double[] part : shapes[i]) {
                    file.putInt(first);
                    first += part.length / 2;
                }
            }
            Arrays.stream(shapes[i]).flatMapToDouble(Arrays::stream).forEach(file::putDouble);
            file.order(ByteOrder.BIG_ENDIAN).putInt(start - 4, (file.position() - start) / 2);
        }
        file.putInt(24, file.position() / 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(28, 1000)
                .putInt(32, type);
        return Arrays.copyOf(file.array(), file.position());
    }

    /** A .dbf with no mark of its encoding, from titles and rows parted by {@code |}. Its first row says which are numbers. */
    public static byte[] dbf(Charset encoding, String titles, String... rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        String[] names = titles.split("\\|");
        Predicate<Integer> numeric = column -> rows[0].split("\\|")[column].matches("[\\d.]+");
        try (DBFWriter writer = new DBFWriter(bytes, encoding)) {
            writer.setFields(IntStream.range(0, names.length)
                    .mapToObj(i -> numeric.test(i)
                            ? new DBFField(names[i], DBFDataType.NUMERIC, 12, 3)
                            : new DBFField(names[i], DBFDataType.CHARACTER, 20))
                    .toArray(DBFField[]::new));
            for (String row : rows) {
                String[] cells = row.split("\\|");
                writer.addRecord(IntStream.range(0, cells.length)
                        .mapToObj(i -> numeric.test(i) ? new BigDecimal(cells[i]) : cells[i])
                        .toArray());
            }
        }
        byte[] file = bytes.toByteArray();
        file[29] = 0;
        return file;
    }
}
