package dev.bandlot.formats.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that titles are made of, in the spellings and languages of regulators' registers. */
final class Vocabulary {
    /** Each line's first word stands for the others. A word made of several known ones is split if it holds one of these. */
    private static final String SUBJECTS = """
            lat latitude latitudes lattitude latitud latitudine breite breitengrad breedtegraad
            lon long lng longitude longitudes longtitude longitud longitudine lange laenge langengrad laengengrad lengtegraad
            easting eastings rechtswert ostwert
            northing northings hochwert nordwert
            range reichweite portee alcance zasieg
            radius radii rayon raio raggio promien
            buffer
            distance dist distancia entfernung
            power pwr potencia puissance leistung sendeleistung potenza moc
            eirp pire
            erp
            height heights hgt ht hauteur altura altezza hohe hoehe antennenhohe antennenhoehe hoogte wysokosc
            azimuth azimuths azimut azimute acimut azymut azi azim az bearing hauptstrahlrichtung
            beamwidth hbw hpbw halbwertsbreite offnungswinkel ouverture
            freq  frequency frequencies frequence frequenz frequencia frecuencia czestotliwosc
            coord coords coordinate coordinates coordonnees coordenadas coordinaten koordinaten koordinate wspolrzedne
            """;

    private static final String OTHERS = """
            deg degs degree degrees degre degres dg grad grau graus grado grados gradi stopnie
            min mins minute minutes minuten minuto minutos minuti minuty mn mm
            sec secs second seconds seconde secondes secondi segundo segundos seg sek sekunde sekunden sekundy sc ss
            dec decimal decimale decimales decimais dezimal dd
            dms gms ddmmss dddmmss ddmm dddmm mmss ddm
            radians radian
            hemisphere hem hemi hemis hemisferio
            direction dir ref sign suffix ind indicator
            ns sn
            ew we
            north northern nord norte nordliche noerdliche
            south southern sud sul sur sudliche
            east eastern ost est este leste ostliche oestliche
            west western ouest oeste westliche
            negative neg minus
            positive plus
            site station stacji estacao estacion standort cell tower mast antenna ant
            geo geog geogr geographic geografica geografische geographische gps position pos location loc point
            geometry geom wkt geojson shape
            sender tx transmitter transmit transmissor transmisor emetteur from source
            receiver rx to target
            unit units uom einheit unite unidade unidad jednostka
            datum crs srs srid epsg utm ngr mgrs projection
            coverage cobertura couverture
            operation operating operational service
            max maximum maxima
            agl rcagl npt
            amsl asl msl masl rcamsl altitude altitud altitudine elevation elev nn nhn npm snm msnm slm ngf aod hae ellipsoid ellipsoidal haat
            centre center centroid cent ctr intpt
            of de do da du der the in en em
            """;

    private static final Map<String, String> MEANINGS = new HashMap<>();
    private static final Set<String> SUBJECT_WORDS =
            SUBJECTS.lines().map(line -> line.split(" ", 2)[0]).collect(Collectors.toUnmodifiableSet());
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
    private static final int LONGEST_WORD = 40;

    static {
        (SUBJECTS + OTHERS)
                .lines()
                .map(line -> List.of(line.split(" ")))
                .forEach(line -> line.forEach(word -> MEANINGS.put(word, line.get(0))));
        // "Late" and "lone" are listed so that they are not taken for a latitude and a longitude.
        Stream.concat(
                        Unit.spellings().stream(),
                        Stream.of("d", "h", "n", "s", "e", "wgs", "nad", "mhz", "late", "lone"))
                .forEach(word -> MEANINGS.put(word, word));
    }

    private Vocabulary() {}

    /** The meanings of a run of letters, as {@code lat deg} for LATDEG. An unknown word stands for itself. */
    static List<String> meanings(String letters) {
        List<String> known = split(letters.toLowerCase(Locale.ROOT));
        return !known.isEmpty()
                ? known
                : CAMEL_HUMP
                        .splitAsStream(letters)
                        .map(hump -> hump.toLowerCase(Locale.ROOT))
                        .flatMap(word -> split(word).isEmpty() ? Stream.of(word) : split(word).stream())
                        .toList();
    }

    /** Into the fewest known words, or nothing. */
    private static List<String> split(String word) {
        if (MEANINGS.containsKey(word)) {
            return List.of(MEANINGS.get(word));
        }
        if (word.equals("lats")) {
            // Seconds or a plural, but never the south.
            return List.of("lat", "sec");
        }
        Map<Integer, List<String>> upTo = new HashMap<>(Map.of(0, List.of()));
        for (int start = 0; start < word.length() && word.length() <= LONGEST_WORD; start++) {
            List<String> before = upTo.get(start);
            for (int end = start + 1; before != null && end <= word.length(); end++) {
                String meaning = MEANINGS.get(word.substring(start, end));
                if (meaning != null) {
                    upTo.merge(
                            end,
                            Stream.concat(before.stream(), Stream.of(meaning)).toList(),
                            (one, other) -> one.size() < other.size() ? one : other);
                }
            }
        }
        List<String> words = upTo.getOrDefault(word.length(), List.of());
        return words.stream().anyMatch(SUBJECT_WORDS::contains) ? words : List.of();
    }
}
