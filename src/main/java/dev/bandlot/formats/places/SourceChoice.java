package dev.bandlot.formats.places;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.geo.DatumNames;
import dev.bandlot.formats.geo.GridRegion;
import dev.bandlot.formats.geo.ReferenceSystem;
import dev.bandlot.formats.geo.ShapeText;
import dev.bandlot.formats.table.Column;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Options;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Decides which of a table's ways to give a position is read, and in which coordinate system. */
final class SourceChoice {
    private record OwnShapes() implements PlaceSource {
        @Override
        public @Nullable Geometry read(Row row, Problems problems) {
            return row.shape();
        }

        @Override
        public String field(boolean x) {
            return "";
        }
    }

    private SourceChoice() {}

    static @Nullable Places choose(
            PlaceRole role, boolean shapesFirst, Options options, ReadingLog log, Problems problems) {
        Table table = log.table();
        if (!table.origin().format().isTable() && !table.has("lat")) {
            return role == PlaceRole.POSITION ? ofLayer(options, log) : null;
        }
        Predicate<String> has = part -> table.has(role.field(part));
        Predicate<String> told = part -> has.test(part) && options.text(role.field(part) + "Column") != null;
        boolean angles = has.test("lat") || has.test("lon");
        boolean axes = has.test("x") || has.test("y");
        boolean cell = has.test(PlaceHeadings.GEOMETRY);
        if (!angles && !axes && !cell) {
            return null;
        }
        ReferenceSystem named = systemOf(table, options);
        boolean toldAxes = told.test("x") || told.test("y");
        boolean toldAngles = told.test("lat") || told.test("lon");
        if (told.test(PlaceHeadings.GEOMETRY)
                || (cell && !toldAxes && !toldAngles && shapesFirst && holdsShapes(table))) {
            return ofCells(named, options, log, problems);
        }
        boolean grid =
                toldAxes || (has.test("x") && has.test("y") && !toldAngles && named != null && named.isProjected());
        if (angles && !grid && (toldAngles || isSure(table, role) || (!axes && !cell))) {
            return isComplete(role, "lat", "lon", table, problems)
                    ? ofAngles(role, named, options, log, problems)
                    : null;
        }
        if (cell
                && !grid
                && !(has.test("x")
                        && has.test("y")
                        && (named != null || !axes(role, null, options, log).couldBeDegrees()))) {
            return ofCells(named, options, log, problems);
        }
        return isComplete(role, "x", "y", table, problems)
                ? ofAxes(role, toldAxes, SystemColumn.resolve(named, log), options, log, problems)
                : null;
    }

    private static @Nullable ReferenceSystem systemOf(Table table, Options options) {
        ReferenceSystem named = options.parsed("crs", ReferenceSystem::named);
        return named != null ? named : table.origin().system();
    }

    private static Places ofLayer(Options options, ReadingLog log) {
        Table table = log.table();
        ReferenceSystem system = systemOf(table, options);
        if (system == null) {
            log.advise(
                    NoteCodes.of("system-assumed", "crs"),
                    "There is no .prj, so positions were taken as degrees on WGS84; the option crs overrides that.");
        } else if (system.isProjected()) {
            requireGrid(table.rows().stream().flatMap(row -> Stream.ofNullable(row.shape())));
        }
        log.tookWithoutColumn(PlaceHeadings.GEOMETRY, null, null);
        return new Places(new OwnShapes(), system == null ? ReferenceSystem.WGS84 : system, log);
    }

    private static Places ofCells(@Nullable ReferenceSystem named, Options options, ReadingLog log, Problems problems) {
        ReferenceSystem system = named != null
                ? named
                : Objects.requireNonNullElse(CellSource.systemIn(log.table(), problems), ReferenceSystem.WGS84);
        if (system.equals(ReferenceSystem.WGS84)) {
            requireNoOtherDatum(Stream.of(PlaceHeadings.GEOMETRY), log.table(), options, problems);
        }
        if (system.isProjected()) {
            CellSource trial = new CellSource(true, options, new ReadingLog(log.table()));
            requireGrid(log.table().rows().stream().flatMap(row -> Stream.ofNullable(trial.read(row, new Problems()))));
        }
        return new Places(new CellSource(system.isProjected(), options, log), system, log);
    }

    /** Some registers title a grid's columns as latitude and longitude. */
    private static Places ofAngles(
            PlaceRole role, @Nullable ReferenceSystem named, Options options, ReadingLog log, Problems problems) {
        if (named == null || !named.isProjected()) {
            requireNoOtherDatum(Stream.of(role.field("lat"), role.field("lon")), log.table(), options, problems);
            if (named == null) {
                noteUnknownRemark(log.table().column(role.field("lat")), log);
            }
            return new Places(
                    new AngleSource(role, options, log, problems), named == null ? ReferenceSystem.WGS84 : named, log);
        }
        AxesSource source = new AxesSource(role.field("lon"), role.field("lat"), named, options, log);
        if (source.couldBeDegrees()) {
            throw notOnGrid();
        }
        return new Places(source, named, log);
    }

    private static Places ofAxes(
            PlaceRole role,
            boolean told,
            @Nullable ReferenceSystem named,
            Options options,
            ReadingLog log,
            Problems problems) {
        AxesSource source = axes(role, named, options, log);
        if (named != null && named.isProjected() && source.couldBeDegrees()) {
            throw notOnGrid();
        }
        if (named == null && !told && source.couldBeDegrees()) {
            problems.add("the " + role.field("x") + " and " + role.field("y")
                    + " columns could be degrees or metres; name them with the options " + role.field("lon")
                    + "Column and " + role.field("lat") + "Column for degrees, or " + role.field("x") + "Column and "
                    + role.field("y") + "Column for metres");
        }
        if (named != null && !told) {
            noteAxes(role, named, log);
        }
        return new Places(source, named, log);
    }

    /** A GIS writes the easting under X in every grid, and a surveyor follows the grid's own names. */
    private static void noteAxes(PlaceRole role, ReferenceSystem system, ReadingLog log) {
        GridRegion region = GridRegion.of(system);
        Column x = log.table().column(role.field("x"));
        if (region != null && region.callsNorthingX() && !x.title().has("easting", "east", "e")) {
            log.advise(
                    NoteCodes.of("axes-doubtful", role.field("x") + "Column", role.field("y") + "Column"),
                    "In " + system.name() + " the axis X points north, yet " + x.description()
                            + " was read as the easting, as a GIS writes it. If it is the northing, swap the axes with the options "
                            + role.field("x") + "Column and " + role.field("y") + "Column.");
        }
    }

    /** Degrees on an old datum look like any others, and lie up to a kilometre from them. */
    private static void requireNoOtherDatum(Stream<String> fields, Table table, Options options, Problems problems) {
        if (options.text("crs") == null) {
            fields.map(table::column)
                    .filter(column -> DatumNames.namesDistantOne(column.title().text()))
                    .forEach(
                            column -> problems.add(
                                    column.description()
                                            + " is on another datum than WGS84; name it with the option crs, as in crs=EPSG:4267 for NAD27, or convert the positions first"));
        }
    }

    /** No list of datums is complete, so whatever a latitude's title has in brackets may be one. */
    private static void noteUnknownRemark(Column latitude, ReadingLog log) {
        if (AngleTitle.hasUnknownRemark(latitude.title())) {
            log.advise(
                    NoteCodes.of("system-assumed", "crs"),
                    "Positions were taken as degrees on WGS84; if the title of " + latitude.description()
                            + " names another datum, set the option crs.");
        }
    }

    private static AxesSource axes(PlaceRole role, @Nullable ReferenceSystem system, Options options, ReadingLog log) {
        return new AxesSource(role.field("x"), role.field("y"), system, options, log);
    }

    private static boolean isComplete(PlaceRole role, String one, String other, Table table, Problems problems) {
        String missing = role.field(table.has(role.field(one)) ? other : one);
        if (!table.has(missing)) {
            problems.add("no column holds " + missing + "; name it with the option " + missing + "Column");
        }
        return table.has(missing);
    }

    /** Titles with unknown words may be of some other place, so any other position outranks them. */
    private static boolean isSure(Table table, PlaceRole role) {
        Row row = table.rows().get(0);
        return AngleTitle.of(
                        row.column(role.field(row.has(role.field("lat")) ? "lat" : "lon"))
                                .title(),
                        false,
                        "")
                .isSure();
    }

    private static boolean holdsShapes(Table table) {
        return table.rows().stream().anyMatch(row -> ShapeText.isShape(row.text(PlaceHeadings.GEOMETRY)));
    }

    /**
     * Refuses grid coordinates that all look like degrees. Read as metres, they would all lie beside the grid's origin.
     */
    private static void requireGrid(Stream<Geometry> shapes) {
        Envelope degrees = new Envelope(-180, 180, -90, 90);
        Iterator<Geometry> each = shapes.iterator();
        boolean any = each.hasNext();
        while (each.hasNext()) {
            if (!degrees.covers(each.next().getEnvelopeInternal())) {
                return;
            }
        }
        if (any) {
            throw notOnGrid();
        }
    }

    private static InvalidInputException notOnGrid() {
        return new InvalidInputException(
                "crs", "is a grid, but the positions look like degrees; for those, set crs=EPSG:4326");
    }
}
