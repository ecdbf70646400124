package dev.bandlot.formats.geo;

import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.TextFile;
import dev.bandlot.formats.upload.UserFile;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The metadata of a file of features, and the entry point for reading one.
 *
 * @param system null if the file names none
 * @param doubtfulEncoding whether the encoding is a guess too weak to trust with a name that is kept
 * @param foreignMembers the names in GeoJSON that stand outside any feature's properties, and so are not read
 */
public record Layer(
        @Nullable ReferenceSystem system,
        @Nullable Charset encoding,
        boolean doubtfulEncoding,
        List<String> notes,
        List<String> foreignMembers) {

    Layer(@Nullable ReferenceSystem system, @Nullable Charset encoding, boolean doubtfulEncoding, List<String> notes) {
        this(system, encoding, doubtfulEncoding, notes, List.of());
    }

    /** Hands over the features of GeoJSON, KML or a shapefile one at a time. The option {@code crs} overrules the file. */
    public static Layer read(UserFile file, Options options, int most, Consumer<Feature> action) {
        Charset encoding = options.parsed("encoding", TextFile::encodingNamed);
        boolean needsSystem = options.text("crs") == null;
        return switch (file.format()) {
            case KML -> Kml.read(file.bytes(), encoding, most, action);
            case SHAPEFILE -> Shapefile.read(file, encoding, needsSystem, most, action);
            default -> GeoJson.read(file.bytes(), needsSystem, most, action);
        };
    }
}
