package dev.bandlot.formats.terrain;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.NameSuggestions;
import dev.bandlot.formats.upload.Archive;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.propagation.ElevationGrid;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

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

    private static final Pattern ELEVATION_FILE = Pattern.compile("(?is).*\\.(hgt|tiff?|zip)(\\.gz)?");
    private static final int DEEPEST_NESTING = 2;
    private static final int LONGEST_NAME = 200;

    private final Options options;
    private final Consumer<TerrainFile> each;
    private long bytes;
    private long posts;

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
        new TerrainFiles(options, each).unpack(Archive.bytesOf(upload), Objects.toString(options.text("name"), ""), 0);
    }

    private void unpack(byte[] packed, String path, int depth) {
        byte[] file = Archive.gunzipped(packed, LARGEST_FILE_BYTES);
        bytes += file.length;
        if (bytes > LARGEST_TOTAL_BYTES) {
            throw Archive.tooLarge(LARGEST_TOTAL_BYTES);
        }
        if (!Archive.isZip(file)) {
            readFile(file, path);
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
        if (names.isEmpty()) {
            throw new InvalidInputException("", "the archive holds no .hgt or .tif file");
        }
        archive.checkSizes(names);
        for (String name : names) {
            boolean placedByArchive = names.size() == 1 && !Hgt.isPlacedBy(name) && Hgt.isPlacedBy(path);
            unpack(archive.read(name), placedByArchive ? path : name, depth + 1);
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
        each.accept(new TerrainFile(shown.isEmpty() ? "terrain.tif" : shown, grid, List.copyOf(notes)));
    }

    private ElevationGrid gridOf(byte[] file, String name, List<String> notes) {
        if (file.length == 0) {
            throw new UnreadableValue("the file is empty");
        }
        if (TiffTags.isTiff(file)) {
            return GeoTiff.read(file, options, notes);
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
