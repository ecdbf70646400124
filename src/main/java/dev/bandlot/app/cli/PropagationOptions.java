package dev.bandlot.app.cli;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.terrain.TerrainFile;
import dev.bandlot.formats.terrain.TerrainFiles;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.propagation.BuiltUp;
import dev.bandlot.propagation.ContourCalculator;
import dev.bandlot.propagation.ElevationGrid;
import dev.bandlot.propagation.GridCache;
import dev.bandlot.propagation.Propagation;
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
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

/** The options that give the settings and the terrain from which contours are worked out. */
final class PropagationOptions {
    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description =
                    "A market's propagation as JSON, or any object with that field, such as the answer of GET /rounds/{id}/propagation.")
    private @Nullable String settingsFile;

    @Option(
            names = "--frequency",
            paramLabel = "MHZ",
            description = "In place of --settings: the defaults at this frequency.")
    private @Nullable Double frequencyMHz;

    @Option(names = "--built-up", description = "With --frequency: all ground is built up.")
    private boolean builtUp;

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

    ContourCalculator calculator(Terminal terminal) {
        if (settingsFile == null && frequencyMHz != null) {
            Propagation settings =
                    Propagation.at(frequencyMHz).withBuiltUp(builtUp ? BuiltUp.EVERYWHERE : BuiltUp.NOWHERE);
            return new ContourCalculator(settings, Terrain.lazy(readTerrain(terminal), new GridCache()));
        }
        if (settingsFile == null || frequencyMHz != null || builtUp) {
            throw new InvalidInputException("", "give either --settings, or --frequency and perhaps --built-up");
        }
        JsonNode whole = terminal.readNamed(settingsFile, StrictJson::readTree);
        JsonNode basis = whole.has("basis") ? whole.get("basis") : whole;
        Problems problems = new Problems();
        Propagation settings = StrictJson.bind(
                basis.has("propagation") ? basis.get("propagation") : basis,
                Propagation.class,
                problems.at(Terminal.nameOf(settingsFile) + ": propagation"));
        problems.throwIfAny();
        List<Terrain.Tile> tiles = readTerrain(terminal);
        return new ContourCalculator(
                Objects.requireNonNull(settings),
                Terrain.lazy(
                        basis.has("terrain") ? asListed(tiles, basis.get("terrain"), terminal) : tiles,
                        new GridCache()));
    }

    /** A round's record lists its grids by their digests, in the order that decides overlaps. */
    private static List<Terrain.Tile> asListed(List<Terrain.Tile> given, JsonNode listed, Terminal terminal) {
        Map<String, Terrain.Tile> unused = new HashMap<>();
        given.forEach(tile -> unused.put(tile.key(), tile));
        List<Terrain.Tile> tiles = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (JsonNode grid : listed) {
            Terrain.Tile tile = unused.remove(grid.path("digest").asString(""));
            if (tile == null) {
                missing.add(Notes.quoted(grid.path("name").asString("")));
            } else {
                tiles.add(tile);
            }
        }
        List<String> notes = new ArrayList<>();
        Notes.listing(notes, "The settings list terrain that was not given, so contours near it will differ", missing);
        if (!unused.isEmpty()) {
            notes.add(unused.size()
                    + " of the grids given are not among those that the settings list, and were left out.");
        }
        notes.forEach(note -> terminal.err().println(Terminal.printable(note)));
        return tiles;
    }

    /** Reads every file, in order. The grids wait in temporary files, since a country's do not fit in memory. */
    private List<Terrain.Tile> readTerrain(Terminal terminal) {
        if (files.isEmpty() && !options.isEmpty()) {
            throw new InvalidInputException("--terrain-option", "applies only with --terrain");
        }
        List<Terrain.Tile> tiles = new ArrayList<>();
        for (String file : files) {
            Map<String, String> itsOptions = new HashMap<>(options);
            itsOptions.putIfAbsent("name", file);
            terminal.readNamed(file, source -> {
                TerrainFiles.read(source, itsOptions, read -> tiles.add(setAside(read, terminal)));
                return tiles;
            });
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
