package dev.bandlot.formats.sites;

import static dev.bandlot.formats.sites.TransmitterHeadings.GROUND;
import static dev.bandlot.formats.sites.TransmitterHeadings.HEIGHT;
import static dev.bandlot.formats.sites.TransmitterHeadings.HEIGHT_TYPE;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.table.FieldDefault;
import dev.bandlot.formats.table.QuantityReader;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.table.Unit;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads antennas' heights above the ground. One above sea level is converted, replaced by the default, or refused. */
final class AntennaHeights {
    /** Hardly any mast or building is taller, so a height of no stated type beyond it is more likely above the sea. */
    private static final double TALLEST_METERS = 650;

    private final ReadingLog log;
    private final QuantityReader heights;
    private final QuantityReader grounds;
    private final FieldDefault defaultHeight;
    private final @Nullable Boolean namedAboveSea;
    private final List<String> replaced = new ArrayList<>();
    private boolean assumed;

    AntennaHeights(Options options, ReadingLog log) {
        this.log = log;
        heights = new QuantityReader(HEIGHT, Unit.Kind.LENGTH, "heightUnit", options, log);
        grounds = new QuantityReader(GROUND, Unit.Kind.LENGTH, "heightUnit", options, log);
        defaultHeight = new FieldDefault(HEIGHT, "m", 0, Limits.HEIGHT_METERS, options, log);
        namedAboveSea = options.parsed(HEIGHT_TYPE, AntennaHeights::isAboveSea);
    }

    /** In metres. Null where there is none, and after reporting a fault. */
    @Nullable
    Double read(Row row, Problems problems) {
        Double height = heights.read(row, problems);
        if (height == null) {
            return defaultHeight.applyTo(null);
        }
        Boolean aboveSea = isAboveSea(row, problems);
        if (aboveSea == null && height > TALLEST_METERS) {
            row.at(HEIGHT, problems)
                    .add(
                            "is too great for a mast, and may be above sea level; the option heightType=agl says that it is above the ground");
        }
        assumed |= aboveSea == null;
        if (aboveSea == null || !aboveSea) {
            return height;
        }
        Double ground = grounds.read(row, problems);
        if (ground != null) {
            return BigDecimal.valueOf(height)
                    .subtract(BigDecimal.valueOf(ground))
                    .doubleValue();
        }
        if (!defaultHeight.isGiven()) {
            row.at(HEIGHT, problems)
                    .add("is not above the ground, but above sea level or the like; give the height above the ground"
                            + (log.table().origin().format() == FileFormat.CBRS
                                    ? " with heightType AGL"
                                    : ", or name the ground's elevation with the option groundMetersColumn")
                            + ", or let the option heightMeters stand in");
        }
        replaced.add(row.place());
        return defaultHeight.applyTo(null);
    }

    void noteDoubts() {
        boolean unitAssumed = !Double.isNaN(heights.greatestWithoutUnit());
        if (assumed || unitAssumed) {
            log.advise(
                    NoteCodes.of("heights-assumed", "heightUnit", "heightType"),
                    "The heights under "
                            + Notes.quoted(log.table().column(HEIGHT).title().text()) + " were read as "
                            + (unitAssumed ? "metres" : "") + (assumed && unitAssumed ? " " : "")
                            + (assumed ? "above the ground" : "")
                            + ", which the file does not say; the options heightUnit and heightType say otherwise.");
        }
        log.advise(
                NoteCodes.of("heights-replaced", "heightMeters"),
                "The option heightMeters stood in for heights above sea level",
                replaced);
    }

    /** As the row says, or else the option or the title. Null if none does. */
    private @Nullable Boolean isAboveSea(Row row, Problems problems) {
        log.took(row, HEIGHT_TYPE);
        Boolean own = row.optional(HEIGHT_TYPE, AntennaHeights::isAboveSea, problems);
        if (own != null || namedAboveSea != null) {
            return own != null ? own : namedAboveSea;
        }
        Title title = row.column(HEIGHT).title();
        if (title.has("agl")) {
            return false;
        }
        return (title.has("amsl") || row.has(GROUND)) ? Boolean.TRUE : null;
    }

    private static boolean isAboveSea(String type) {
        Title words = Title.of(type);
        if (words.has("agl") == words.has("amsl")) {
            throw new UnreadableValue("must be AGL, for above the ground, or AMSL, for above sea level");
        }
        return words.has("amsl");
    }
}
