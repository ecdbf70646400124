package dev.bandlot.formats.table;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a length or a power in the unit that its cell names, or else its unit's column, the option or its title. */
public final class QuantityReader {
    private static final Pattern UNIT_IN_CELL = Pattern.compile("(.*\\d) ?(\\p{L}[\\p{L} .()]*)");
    /** A shapefile cuts "EIRP (dBm/MHz)" to ten letters. */
    private static final Pattern CUT_DENSITY = Pattern.compile("(?i)/\\d* ?(mh?)?$");

    private static final int LONGEST = 100;

    private final String field;
    private final Unit.Kind kind;
    private final String unitOption;
    private final @Nullable Unit namedUnit;
    private final ReadingLog log;
    private final Map<Title, Optional<Unit>> titledUnits = new HashMap<>();
    private final Map<Title, Optional<PowerDensity>> titledDensities = new HashMap<>();
    private final boolean isDensity;
    private final @Nullable PowerDensity namedDensity;
    private double greatestWithoutUnit = Double.NaN;

    /** @param unitOption also the field of the column that holds the unit */
    public QuantityReader(String field, Unit.Kind kind, String unitOption, Options options, ReadingLog log) {
        this(field, kind, unitOption, options, log, false);
    }

    private QuantityReader(
            String field, Unit.Kind kind, String unitOption, Options options, ReadingLog log, boolean isDensity) {
        this.isDensity = isDensity;
        this.namedDensity = isDensity ? options.parsed(unitOption, PowerDensity::in) : null;
        this.field = field;
        this.kind = kind;
        this.unitOption = unitOption;
        this.namedUnit = options.parsed(unitOption, text -> kind.parse(withoutBand(text)));
        this.log = log;
    }

    /** For a power in dBm per 10 MHz, which may be written for another width, as in dBm/MHz. */
    public static QuantityReader ofPowerDensity(String field, String unitOption, Options options, ReadingLog log) {
        return new QuantityReader(field, Unit.Kind.POWER, unitOption, options, log, true);
    }

    /** In metres or dBm. Null for a blank cell, and after reporting a fault. */
    public @Nullable Double read(Row row, Problems problems) {
        return row.optional(field, text -> parse(text, row), problems);
    }

    /** The greatest value for which nothing named a unit, or NaN. */
    public double greatestWithoutUnit() {
        return greatestWithoutUnit;
    }

    /** One value of the row's cell, for a cell that may list several. */
    public double parse(String written, Row row) {
        String text = withoutBand(Numbers.tidy(written));
        Matcher cell = UNIT_IN_CELL.matcher(text);
        boolean ownUnit = text.length() <= LONGEST && cell.matches();
        Unit stated = ownUnit ? kind.parse(cell.group(2)) : unitFor(row);
        Unit unit = stated == null ? kind.base() : stated;
        double value = unit.toBase(ownUnit ? cell.group(1) : text, log.table().numbers());
        if (stated == null && !(value <= greatestWithoutUnit)) {
            greatestWithoutUnit = value;
        }
        PowerDensity density = isDensity ? densityFor(Numbers.tidy(written), row) : null;
        log.took(row, field, unit.symbol() + (density == null ? "" : density.label()), stated == null, unitOption);
        return density == null ? value : value + density.decibels();
    }

    private PowerDensity densityFor(String text, Row row) {
        Title title = row.column(field).title();
        PowerDensity stated = Optional.ofNullable(PowerDensity.in(text))
                .or(() -> Optional.ofNullable(PowerDensity.in(row.text(unitOption))))
                .or(() -> Optional.ofNullable(namedDensity))
                .or(() -> titledDensities.computeIfAbsent(
                        title, unused -> Optional.ofNullable(PowerDensity.in(title.text()))))
                .orElse(null);
        if (stated == null && CUT_DENSITY.matcher(title.text()).find()) {
            throw new UnreadableValue("has a title that breaks off in its unit; set the option " + unitOption
                    + ", as in dBm/10MHz or dBm/MHz");
        }
        if (stated == null && namedUnit == null && title.key().endsWith("maxeirp")) {
            throw new UnreadableValue("is per MHz in a CBRS grant, and the whole power elsewhere; set the option "
                    + unitOption + " to dBm/MHz or dBm");
        }
        return stated == null ? PowerDensity.TEN_MEGAHERTZ : stated;
    }

    private String withoutBand(String text) {
        return isDensity ? PowerDensity.without(text) : text;
    }

    private @Nullable Unit unitFor(Row row) {
        if (!row.text(unitOption).isEmpty()) {
            log.took(row, unitOption);
            try {
                return kind.parse(withoutBand(row.text(unitOption)));
            } catch (UnreadableValue e) {
                throw new UnreadableValue(
                        "has an unknown unit in " + row.column(unitOption).description() + ": it " + e.reason());
            }
        }
        if (namedUnit != null) {
            return namedUnit;
        }
        try {
            Unit titled = titledUnits
                    .computeIfAbsent(
                            row.column(field).title(),
                            title -> Optional.ofNullable(TitleUnit.of(isDensity ? title.withoutBand() : title, kind)))
                    .orElse(null);
            if (titled == null && row.has(unitOption)) {
                throw new UnreadableValue("has no clear unit");
            }
            return titled;
        } catch (UnreadableValue e) {
            throw new UnreadableValue(
                    e.reason() + "; write the unit after the number, or set the option " + unitOption);
        }
    }
}
