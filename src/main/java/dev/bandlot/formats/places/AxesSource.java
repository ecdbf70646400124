package dev.bandlot.formats.places;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.geo.ReferenceSystem;
import dev.bandlot.formats.geo.Shapes;
import dev.bandlot.formats.table.QuantityReader;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Unit;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** An x and a y: on a plane in metres, or in a coordinate system in its own unit. */
final class AxesSource implements PlaceSource {
    private static final String UNIT_OPTION = "xyUnit";

    private final String xField;
    private final String yField;
    private final @Nullable ReferenceSystem system;
    private final Options options;
    private final ReadingLog log;
    private final Map<String, QuantityReader> lengths = new HashMap<>();

    AxesSource(String xField, String yField, @Nullable ReferenceSystem system, Options options, ReadingLog log) {
        this.xField = xField;
        this.yField = yField;
        this.system = system;
        this.options = options;
        this.log = log;
        Stream.of(xField, yField)
                .forEach(field ->
                        lengths.put(field, new QuantityReader(field, Unit.Kind.LENGTH, UNIT_OPTION, options, log)));
    }

    /** GIS programs export degrees under the titles X and Y. */
    boolean couldBeDegrees() {
        List<Row> rows = log.table().rows();
        return unitOf(rows.get(0), xField) == null
                && rows.stream()
                        .flatMap(row -> Stream.of(row.text(xField), row.text(yField)))
                        .allMatch(text -> text.isEmpty()
                                || (Numbers.isNumber(text)
                                        && Math.abs(Numbers.parseSmall(text).doubleValue()) <= 180));
    }

    @Override
    public @Nullable Geometry read(Row row, Problems problems) {
        if (row.text(xField).isEmpty() && row.text(yField).isEmpty()) {
            return null;
        }
        Double x = read(row, xField, problems);
        Double y = read(row, yField, problems);
        return x == null || y == null ? null : Shapes.point(x, y);
    }

    @Override
    public String field(boolean x) {
        return x ? xField : yField;
    }

    private @Nullable Double read(Row row, String field, Problems problems) {
        ReferenceSystem known = system;
        if (known == null && !row.text(field).isEmpty()) {
            return Objects.requireNonNull(lengths.get(field)).read(row, problems);
        }
        return row.required(field, text -> inSystem(text, row, field, Objects.requireNonNull(known)), problems);
    }

    private double inSystem(String text, Row row, String field, ReferenceSystem known) {
        if (!known.isProjected()) {
            log.took(row, field, "degrees", false, null);
            return Numbers.parseSmall(text).doubleValue();
        }
        Unit own = Stream.of(Unit.METER, Unit.FOOT, Unit.SURVEY_FOOT)
                .filter(unit -> Math.abs(size(unit) / known.metersPerUnit() - 1) < 1e-9)
                .findFirst()
                .orElse(null);
        Unit stated = unitOf(row, field);
        // A title that says "feet" for a grid in US survey feet means the grid's own unit.
        boolean converts = stated != null && Math.abs(size(stated) / known.metersPerUnit() - 1) > 1e-5;
        Unit unit = converts ? stated : own;
        log.took(row, field, unit == null ? null : unit.symbol(), false, UNIT_OPTION);
        Numbers numbers = log.table().numbers();
        return converts
                ? Objects.requireNonNull(stated).toBase(text, numbers) / known.metersPerUnit()
                : numbers.parse(text).doubleValue();
    }

    private @Nullable Unit unitOf(Row row, String field) {
        Unit named = options.parsed(UNIT_OPTION, Unit.Kind.LENGTH::parse);
        return named != null
                ? named
                : Unit.Kind.LENGTH.in(row.column(field).title()).stream()
                        .findFirst()
                        .orElse(null);
    }

    private static double size(Unit unit) {
        return unit.toBase("1", Numbers.POINT);
    }
}
