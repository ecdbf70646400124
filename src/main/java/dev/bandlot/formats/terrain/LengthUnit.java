package dev.bandlot.formats.terrain;

import dev.bandlot.formats.upload.UnreadableValue;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The units of a GeoTIFF's coordinates and heights. The numbers are codes in the EPSG register. */
enum LengthUnit {
    METER(1, 9001, List.of("m", "metre", "metres", "meter", "meters")),
    FOOT(0.3048, 9002, List.of("ft", "foot", "feet")),
    US_SURVEY_FOOT(1200.0 / 3937, 9003, List.of("us-ft", "ftus", "us survey foot"));

    /** In lower case. */
    static final Map<String, LengthUnit> BY_NAME = Arrays.stream(values())
            .flatMap(unit -> unit.names.stream().map(name -> Map.entry(name, unit)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    // Proj4J's copy of the register has no vertical systems. These are all that do not count metres upwards.
    private static final Set<Integer> SYSTEMS_IN_FEET = Set.of(5754, 6130, 6131, 6132, 8050, 8228);
    private static final Set<Integer> SYSTEMS_IN_US_FEET = Set.of(5702, 6360, 8052);
    private static final Set<Integer> SYSTEMS_OF_DEPTH = Set.of(
            5336, 5612, 5614, 5706, 5715, 5734, 5739, 5789, 5831, 5861, 5862, 5863, 5864, 5865, 5866, 5867, 5873, 6357,
            6358, 6359, 7976, 8051, 8053, 8358, 8378, 8897, 9287, 9288, 9672);

    private final double meters;
    private final int code;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> names;

    LengthUnit(double meters, int code, List<String> names) {
        this.meters = meters;
        this.code = code;
        this.names = names;
    }

    double meters() {
        return meters;
    }

    static @Nullable LengthUnit withCode(int code) {
        return Arrays.stream(values())
                .filter(unit -> unit.code == code)
                .findFirst()
                .orElse(null);
    }

    /** Null for no system, which is 0, and for one that the file defines itself. */
    static @Nullable LengthUnit ofVerticalSystem(int system) {
        if (SYSTEMS_OF_DEPTH.contains(system)) {
            throw new UnreadableValue("it holds depths, and not elevations");
        } else if (SYSTEMS_IN_FEET.contains(system)) {
            return FOOT;
        } else if (SYSTEMS_IN_US_FEET.contains(system)) {
            return US_SURVEY_FOOT;
        }
        return system == 0 || system == GeoTiff.USER_DEFINED ? null : METER;
    }
}
