package dev.bandlot.app.cli;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.convert.Conversion;
import dev.bandlot.formats.terrain.TerrainFile;
import dev.bandlot.formats.terrain.TerrainFiles;
import dev.bandlot.propagation.ElevationGrid;
import dev.bandlot.propagation.GridCache;
import dev.bandlot.propagation.Terrain;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that name terrain files, and the reading of those. */
final class TerrainOptions {
    @Option(
            names = "--terrain",
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "Elevation files: .hgt, GeoTIFF, or a zip of them. Of overlapping ones the finest counts, then the last. Default: smooth ground.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--terrain-option",
            paramLabel = "NAME=VALUE",
            description = "crs or heightUnit, for GeoTIFFs that do not say.")
    private Map<String, String> options = new LinkedHashMap<>();

    /** Reads every file, in order. The grids wait in temporary files, since a country's do not fit in memory. */
    List<Terrain.Tile> read(Terminal terminal) {
        if (files.isEmpty() && !options.isEmpty()) {
            throw new InvalidInputException("--terrain-option", "applies only with --terrain");
        }
        List<Terrain.Tile> tiles = new ArrayList<>();
        for (String file : files) {
            Map<String, String> itsOptions = new HashMap<>(options);
            itsOptions.putIfAbsent("name", file);
            Conversion.within(
                    Terminal.nameOf(file),
                    () -> terminal.read(file, source -> {
                        TerrainFiles.read(source, itsOptions, read -> tiles.add(setAside(read, terminal)));
                        return tiles;
                    }));
        }
        return tiles;
    }

    private static Terrain.Tile setAside(TerrainFile read, Terminal terminal) {
        read.notes().forEach(note -> terminal.err().println(Terminal.printable(read.name()) + ": " + note));
        try {
            Path kept = Files.createTempFile("bandlot-", ".grid");
            kept.toFile().deleteOnExit();
            Files.write(kept, read.grid().toBytes());
            return new Terrain.Tile(read.grid().digest(), read.grid().extent(), () -> load(kept));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ElevationGrid load(Path kept) {
        try {
            return ElevationGrid.fromBytes(Files.readAllBytes(kept));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
