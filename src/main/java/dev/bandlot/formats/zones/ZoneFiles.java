package dev.bandlot.formats.zones;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.upload.Archive;
import dev.bandlot.formats.upload.GeoJson;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import tools.jackson.databind.JsonNode;

/** Reads a file of protection zones, all or nothing. */
public final class ZoneFiles {
    public static final int MOST_ZONES = 10_000;
    public static final int MOST_POSITIONS = 1_000_000;
    public static final List<String> OPTIONS = ZoneTerms.OPTIONS;

    private ZoneFiles() {}

    /**
     * Reads GeoJSON, KML or KMZ, told apart by content, or throws {@link InvalidInputException}.
     *
     * @param plan each channel's frequencies, or nothing if the market gives none
     */
    public static Imported<Zone> read(
            byte[] upload, Map<String, String> options, Rules rules, Map<Integer, FrequencyRange> plan) {
        ZoneTerms reader = new ZoneTerms(new Options(options, OPTIONS), rules, plan);
        byte[] file = Archive.unpack(upload);
        Problems problems = new Problems();
        List<Placemark> placemarks = isXml(file) ? Kml.read(file, problems) : features(file);
        problems.throwIfAny();
        if (placemarks.isEmpty()) {
            throw new InvalidInputException("", "the file holds no zones");
        }
        if (placemarks.size() > MOST_ZONES
                || placemarks.stream()
                                .mapToLong(placemark -> placemark.geometry().getNumPoints())
                                .sum()
                        > MOST_POSITIONS) {
            throw new InvalidInputException(
                    "", "a file may hold " + MOST_ZONES + " zones with " + MOST_POSITIONS + " positions in all");
        }
        List<Zone> zones = new ArrayList<>();
        List<String> places = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (int i = 0; i < placemarks.size(); i++) {
            Placemark placemark = placemarks.get(i);
            Zone.Terms terms = reader.read(placemark, "zone " + (i + 1), problems);
            Zone zone = UnreadableValue.reported(
                    problems.at(placemark.place()), () -> new Zone(terms, placemark.geometry()));
            if (terms.channels().isEmpty()) {
                notes.add(
                        "'" + terms.name() + "' was left out: its frequencies overlap none of the market's channels.");
            } else if (zone != null) {
                zones.add(zone);
                places.add(placemark.place());
            }
        }
        problems.throwIfAny();
        return new Imported<>(zones, places, notes);
    }

    /** By the first visible ASCII byte, which skips byte-order marks and the zeros of UTF-16. */
    private static boolean isXml(byte[] file) {
        return IntStream.range(0, file.length)
                        .map(i -> file[i])
                        .filter(b -> b > ' ')
                        .findFirst()
                        .orElse(0)
                == '<';
    }

    private static List<Placemark> features(byte[] file) {
        List<Placemark> placemarks = new ArrayList<>();
        GeoJson.forEachFeature(file, MOST_ZONES, part -> {
            JsonNode feature = part.tree();
            Map<String, String> properties = new LinkedHashMap<>();
            feature.path("properties")
                    .properties()
                    .forEach(property -> properties.put(property.getKey(), GeoJson.cellText(property.getValue())));
            properties.putIfAbsent("id", GeoJson.cellText(feature.path("id")));
            Geometry geometry = UnreadableValue.reported(
                    part.problems().at("geometry"), () -> GeoJsonShapes.read(feature.path("geometry")));
            if (geometry != null) {
                placemarks.add(new Placemark(part.place(), properties, geometry));
            }
        });
        return placemarks;
    }
}
