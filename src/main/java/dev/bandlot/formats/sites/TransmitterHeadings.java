package dev.bandlot.formats.sites;

import dev.bandlot.formats.table.CandidateColumns;
import dev.bandlot.formats.table.FieldSpec;
import dev.bandlot.formats.table.FieldSpec.Content;
import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.table.Unit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The fields that describe a transmitter, with the column titles by which each is recognised. */
final class TransmitterHeadings {
    static final String HEIGHT = "heightMeters";
    static final String HEIGHT_TYPE = "heightType";
    static final String GROUND = "groundMeters";
    static final String EIRP = "eirpDbm";
    static final String INDOOR = "indoor";
    static final String BEAMWIDTH = "beamwidthDegrees";
    static final String SERVICE = "serviceMeters";
    static final String INTERFERENCE = "interferenceMeters";

    /** A mast's sectors may stand in one row, under numbered titles. */
    static final List<String> AZIMUTHS = IntStream.rangeClosed(1, 8)
            .mapToObj(sector -> "azimuthDegrees" + (sector == 1 ? "" : sector))
            .toList();

    private static final Set<String> ANTENNA =
            Set.of("site", "sender", "antenne", "antena", "anteny", "sector", "installation", "param");

    private static final Set<String> CONTOUR = Set.of("range", "radius", "radii", "contour", "distance");

    private TransmitterHeadings() {}

    static List<FieldSpec> of(ContourSource source) {
        List<FieldSpec> specs = new ArrayList<>(List.of(
                FieldSpec.of(HEIGHT, Content.NUMBER)
                        .or(title -> isHeight(title) && title.has("agl") && isOfAntenna(title))
                        .or(title -> isHeight(title) && isOfAntenna(title))
                        .or(title -> isHeight(title) && title.has("agl"))
                        .or(TransmitterHeadings::isHeight),
                FieldSpec.unitOf(HEIGHT, "heightUnit", Unit.Kind.LENGTH),
                FieldSpec.of(HEIGHT_TYPE, Content.TEXT, ".*height(type|ref(erence)?|datum|mode)")
                        .orWithValues(".*", "(?i)AGL|AMSL|ASL|MSL")
                        .firstOfSeveral(),
                FieldSpec.of(GROUND, Content.NUMBER),
                // A transmitter's own power leaves out its antenna's gain, so "Power" is read only on request.
                FieldSpec.of(EIRP, Content.NUMBER)
                        .or(title -> isPower(title, "eirp"))
                        .or(title -> isPower(title, "erp")),
                FieldSpec.unitOf(EIRP, "powerUnit", Unit.Kind.POWER),
                FieldSpec.of(INDOOR, Content.TEXT, "(is|installationparam)?indoors?(deployment|outdoor)?|indoordepl")
                        .orWithValues(
                                "env(ironment)?|deployment(type)?|(location|site)type|placement", "(?i)(in|out)doors?"),
                FieldSpec.of(BEAMWIDTH, Content.SMALL_NUMBER)
                        .or(title -> names(title, "beamwidth", "deg|horizontal|hor|h|azimuth|3|db|half|power"))));
        AZIMUTHS.forEach(field -> specs.add(azimuth(field)));
        if (source != ContourSource.PROPAGATION) {
            specs.add(contour(SERVICE, "operation", "coverage"));
            specs.add(contour(INTERFERENCE, "interference"));
            specs.add(FieldSpec.unitOf(SERVICE, "rangeUnit", Unit.Kind.LENGTH));
        }
        return specs;
    }

    private static boolean isHeight(Title title) {
        Set<String> qualifiers = new HashSet<>(ANTENNA);
        qualifiers.addAll(List.of("centre", "radiation", "rad", "mounting"));
        return title.names(Set.of("height", "agl"), qualifiers, Unit.Kind.LENGTH);
    }

    private static boolean isOfAntenna(Title title) {
        return title.key().contains("ant");
    }

    private static boolean isPower(Title title, String word) {
        Set<String> qualifiers = new HashSet<>(ANTENNA);
        qualifiers.addAll(List.of("max", "power", "density", "psd", "capability"));
        return title.withoutBand().names(Set.of(word), qualifiers, Unit.Kind.POWER);
    }

    private static FieldSpec azimuth(String field) {
        int sector = AZIMUTHS.indexOf(field);
        if (sector == 0) {
            return FieldSpec.foundBy(field, Content.SMALL_NUMBER, columns -> {
                List<Integer> plain =
                        columns.where(column -> names(columns.title(column), "azimuth", "deg|true|north"));
                List<Integer> numbered = numberedAzimuths(columns);
                return !plain.isEmpty() || numbered.isEmpty()
                        ? plain
                        : numbered.size() > AZIMUTHS.size() ? numbered : numbered.subList(0, 1);
            });
        }
        return FieldSpec.foundBy(field, Content.SMALL_NUMBER, columns -> {
                    List<Integer> numbered = numberedAzimuths(columns);
                    return sector < numbered.size()
                                    && numbered.get(0).equals(columns.taken().get(AZIMUTHS.get(0)))
                            ? List.of(numbered.get(sector))
                            : List.of();
                })
                .withOption(null);
    }

    private static List<Integer> numberedAzimuths(CandidateColumns columns) {
        return columns.where(column -> names(columns.title(column), "azimuth", "deg|true|north|sec|\\d|[a-f]")
                && columns.title(column).words().stream().anyMatch(word -> word.matches("\\d|[a-f]")));
    }

    private static boolean names(Title title, String subject, String qualifiers) {
        return title.has(subject)
                && title.words().stream()
                        .allMatch(word -> word.equals(subject)
                                || word.equals("of")
                                || ANTENNA.contains(word)
                                || word.matches(qualifiers));
    }

    /** A bare "Service" or "Coverage" is more often a kind than a length. */
    private static FieldSpec contour(String field, String... words) {
        return FieldSpec.of(field, Content.NUMBER)
                .or(title -> title.names(Set.of(words), CONTOUR, Unit.Kind.LENGTH)
                        && title.words().size() > 1);
    }
}
