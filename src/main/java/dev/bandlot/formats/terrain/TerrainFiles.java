package dev.bandlot.formats.terrain;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.NameSuggestions;
import dev.bandlot.formats.upload.Archive;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.propagation.ElevationGrid;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Reads an upload of terrain: an {@code .hgt} tile or a GeoTIFF, bare or in gzip, or a zip of any number of them. */
public final class TerrainFiles {
    /** {@code name} places a bare tile. {@code crs} and {@code heightUnit} overrule what a GeoTIFF says. */
    public static final Set<String> OPTIONS = Set.of("name", "crs", "heightUnit");

    /** Of an upload, as it is sent. */
    public static final int LARGEST_BYTES = Archive.LARGEST_BYTES;

    /** Of one file, unpacked. */
    static final int LARGEST_FILE_BYTES = 2 * LARGEST_BYTES;

    /** Of all an upload's files, unpacked. It bounds time and not memory, since they are held one at a time. */
    private static final int LARGEST_TOTAL_BYTES = 512 << 20;

    /** Of all an upload's grids. A compressed GeoTIFF can hold many more than it has bytes. */
    private static final int MOST_POSTS = LARGEST_TOTAL_BYTES / Short.BYTES;

    private static final Pattern ELEVATION_FILE = Pattern.compile("(?is).*\\.(hgt|(g|geo)?tiff?|zip)(\\.gz)?");

    private static final Pattern OTHER_FORMAT =
            Pattern.compile("(?is).*\\.(asc|adf|bil|dem|dt[012]|flt|img|xyz)(\\.gz)?");

    /** The masks, counts and errors that ASTER, ALOS and Copernicus ship beside each tile, on the same grid. */
    private static final Pattern QUALITY_LAYER =
            Pattern.compile("(?is).*_(num|att|msk|stk|acm|edm|flm|hem|wbm)\\.tiff?(\\.gz)?");

    private static final int TAR_SIGNATURE_AT = 257;
    private static final int DEEPEST_NESTING = 2;
    private static final int LONGEST_NAME = 200;

    private final Options options;
    private final Consumer<TerrainFile> each;
    private long bytes;
    private long posts;

    /** Those that the next grid's notes will name. */
    private final List<String> skipped = new ArrayList<>();

    private final List<String> unreadable = new ArrayList<>();

    private TerrainFiles(Options options, Consumer<TerrainFile> each) {
        this.options = options;
        this.each = each;
    }

    /**
     * Hands over each file's grid as it is read, a zip's in the order of their names.
     *
     * @throws InvalidInputException at the first fault, even after some grids have been handed over
     */
    public static void read(InputStream upload, Map<String, String> given, Consumer<TerrainFile> each) {
        Options options = new Options(given, OPTIONS);
        TerrainFiles files = new TerrainFiles(options, each);
        files.unpack(Archive.bytesOf(upload), Objects.toString(options.text("name"), ""), 0);
        if (files.posts == 0) {
            throw new InvalidInputException(
                    "", "the archive holds no .hgt or .tif file; gdal_translate converts other formats");
        }
    }

    private void unpack(byte[] packed, String path, int depth) {
        byte[] file = Archive.gunzipped(packed, LARGEST_FILE_BYTES);
        bytes += file.length;
        if (bytes > LARGEST_TOTAL_BYTES) {
            throw Archive.tooLarge(LARGEST_TOTAL_BYTES);
        }
        if (!Archive.isZip(file)) {
            readFile(file, path.isEmpty() ? nameInGzip(packed) : path);
            return;
        }
        if (depth == DEEPEST_NESTING) {
            throw new InvalidInputException("", "archives are nested more than " + DEEPEST_NESTING + " deep");
        }
        Archive archive = new Archive(file, LARGEST_FILE_BYTES, LARGEST_TOTAL_BYTES);
        List<String> names = archive.names().stream()
                .filter(name -> ELEVATION_FILE.matcher(name).matches())
                .sorted()
                .toList();
        if (!names.stream().allMatch(QUALITY_LAYER.asMatchPredicate())) {
            names.stream()
                    .filter(QUALITY_LAYER.asMatchPredicate())
                    .map(Notes::quoted)
                    .forEach(skipped::add);
            names = names.stream()
                    .filter(QUALITY_LAYER.asMatchPredicate().negate())
                    .toList();
        }
        archive.names().stream()
                .filter(OTHER_FORMAT.asMatchPredicate())
                .map(Notes::quoted)
                .forEach(unreadable::add);
        archive.checkSizes(names);
        for (String name : names) {
            boolean placedByArchive = names.size() == 1 && !Hgt.isPlacedBy(name) && Hgt.isPlacedBy(path);
            unpack(archive.read(name), placedByArchive ? path : name, depth + 1);
        }
    }

    /** Empty unless it is gzip that keeps its file's name. */
    private static String nameInGzip(byte[] packed) {
        try (GzipCompressorInputStream gzip = new GzipCompressorInputStream(new ByteArrayInputStream(packed))) {
            return Objects.toString(gzip.getMetaData().getFileName(), "");
        } catch (IOException notGzip) {
            return "";
        }
    }

    private void readFile(byte[] file, String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        List<String> notes = new ArrayList<>();
        ElevationGrid grid;
        try {
            grid = gridOf(file, name, notes);
        } catch (UnreadableValue e) {
            throw new InvalidInputException(NameSuggestions.shortened(name), e.reason());
        }
        posts += grid.extent().posts();
        if (posts > MOST_POSTS) {
            throw new InvalidInputException(
                    "", "the files hold more than " + MOST_POSTS + " heights; send fewer at once");
        }
        int voids = grid.voids();
        if (voids > 0) {
            notes.add(voids + " of its " + grid.extent().posts() + " heights are voids.");
        }
        // The name is stored and shown, and an archive or the option may give any text.
        String shown =
                NameSuggestions.shortened(name.replaceAll("\\p{Cc}+", " ").strip(), LONGEST_NAME);
        Notes.listing(notes, "Files that hold no heights, to judge by their names, were skipped", skipped);
        skipped.clear();
        Notes.listing(
                notes, "Heights in other formats were skipped, which gdal_translate converts to GeoTIFF", unreadable);
        unreadable.clear();
        each.accept(new TerrainFile(shown.isEmpty() ? "terrain.tif" : shown, grid, List.copyOf(notes)));
    }

    private ElevationGrid gridOf(byte[] file, String name, List<String> notes) {
        if (file.length == 0) {
            throw new UnreadableValue("the file is empty");
        }
        if (TiffTags.isTiff(file)) {
            return GeoTiff.read(file, options, notes);
        }
        if (file.length > 2 * TAR_SIGNATURE_AT
                && new String(file, TAR_SIGNATURE_AT, 5, StandardCharsets.ISO_8859_1).equals("ustar")) {
            throw new UnreadableValue("it is a tar archive; pack its files as a zip");
        }
        if (!Hgt.hasSize(file.length) && !name.matches("(?is).*\\.hgt(\\.gz)?")) {
            throw new UnreadableValue(
                    "it is neither a GeoTIFF nor an .hgt tile; gdal_translate converts other formats");
        }
        for (String option : List.of("crs", "heightUnit")) {
            if (options.text(option) != null) {
                throw new InvalidInputException(option, "is only for GeoTIFF: an .hgt tile is in metres on WGS84");
            }
        }
        return Hgt.read(file, name, notes);
    }
}
