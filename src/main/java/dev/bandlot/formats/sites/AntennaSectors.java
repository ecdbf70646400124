package dev.bandlot.formats.sites;

import static dev.bandlot.formats.sites.TransmitterHeadings.AZIMUTHS;
import static dev.bandlot.formats.sites.TransmitterHeadings.BEAMWIDTH;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.table.FieldDefault;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads where a row's antennas point. One that lacks its azimuth or its beamwidth sends alike on all bearings. */
final class AntennaSectors {
    private static final double FULL_CIRCLE = 360;
    private static final Pattern NO_DIRECTION = Pattern.compile("(?i)omni.*|nd|n/?a|null|none|[-–—]");
    private static final Pattern DEGREE_SIGN = Pattern.compile("(?i) ?([°º]T?|deg(rees?)?)");
    private static final Pattern SEPARATOR = Pattern.compile("[;/|\\[\\]\\s]+|, ");

    record Sector(@Nullable Double azimuth, @Nullable Double beamwidth) {}

    private final ReadingLog log;
    private final FieldDefault defaultWidth;
    private final List<String> withoutBeamwidth = new ArrayList<>();
    private final List<String> withoutAzimuth = new ArrayList<>();

    AntennaSectors(Options options, ReadingLog log) {
        this.log = log;
        defaultWidth = new FieldDefault(BEAMWIDTH, "degrees", 0, FULL_CIRCLE, options, log);
    }

    /** At least one. */
    List<Sector> read(Row row, Problems problems) {
        List<Double> azimuths = AZIMUTHS.stream()
                .flatMap(field -> angles(row, field, problems).stream())
                .distinct()
                .toList();
        List<Double> widths =
                angles(row, BEAMWIDTH, problems).stream().distinct().toList();
        if (widths.size() > 1) {
            row.at(BEAMWIDTH, problems)
                    .add(
                            "must be one number; give sectors that differ a row each, and join them with the option groupBy");
        }
        Double width = defaultWidth.applyTo(widths.isEmpty() ? null : widths.get(0));
        // CBRS records write 0 as well as 360 for an antenna with no direction.
        boolean narrow = width != null && width > 0 && width < FULL_CIRCLE;
        if (narrow && !azimuths.isEmpty()) {
            return azimuths.stream().map(azimuth -> new Sector(azimuth, width)).toList();
        }
        if (narrow) {
            withoutAzimuth.add(row.place());
        } else if (width == null && !azimuths.isEmpty()) {
            withoutBeamwidth.add(row.place());
        }
        return List.of(new Sector(
                azimuths.size() == 1 ? azimuths.get(0) : null, Objects.equals(width, FULL_CIRCLE) ? width : null));
    }

    void noteDoubts() {
        log.advise(
                NoteCodes.of("beamwidth-missing", "beamwidthDegrees"),
                "A row with no beamwidth is one transmitter that sends alike on all bearings, where the option beamwidthDegrees would make a sector of each azimuth",
                withoutBeamwidth);
        Notes.listing(
                log.notes(),
                "An antenna with no azimuth sends alike on all bearings, whatever its beamwidth",
                withoutAzimuth);
    }

    private List<Double> angles(Row row, String field, Problems problems) {
        log.took(row, field, "degrees", false, null);
        return Objects.requireNonNullElse(
                row.optional(field, text -> angles(text, row.column(field).title()), problems), List.of());
    }

    private List<Double> angles(String text, Title title) {
        if (title.has("radians", "rad", "gon", "mil", "mils", "magnetic", "mag")) {
            throw new UnreadableValue("must be in degrees from true north, which its title says it is not");
        }
        if (NO_DIRECTION.matcher(text).matches()) {
            return List.of();
        }
        return SEPARATOR
                .splitAsStream(DEGREE_SIGN.matcher(Numbers.tidy(text)).replaceAll(""))
                .filter(item -> !item.isEmpty())
                .flatMap(item ->
                        item.indexOf(',') != item.lastIndexOf(',') ? Stream.of(item.split(",")) : Stream.of(item))
                .map(AntennaSectors::angle)
                .toList();
    }

    private static double angle(String item) {
        if (item.matches("\\d+,(\\d{3}|[1-9]0)")) {
            throw new UnreadableValue("could be one angle or two; write a decimal point, or a space between angles");
        }
        double angle = Numbers.parseSmall(item).doubleValue();
        if (angle < 0 || angle > FULL_CIRCLE) {
            throw new UnreadableValue("must be between 0 and 360");
        }
        return angle;
    }
}
