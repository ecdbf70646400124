package dev.bandlot.formats.geo;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.upload.TextFile;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.formats.upload.UserFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * A coordinate reference system, with its conversion to WGS84. Easting or longitude comes first. It is not thread-safe.
 */
public final class ReferenceSystem {
    /** WGS84 itself. It needs no conversion, so this instance is thread-safe. */
    public static final ReferenceSystem WGS84 = new ReferenceSystem("EPSG:4326", null, null, null, null);

    private static final Pattern WGS84_NAME = Pattern.compile("(?i)(.*\\W)?CRS:?84|WGS ?84");
    private static final Pattern CODE =
            Pattern.compile("(?i)(?:(?:.*\\W)?(EPSG|ESRI)(?:\\W[\\d.]*\\W|\\W|\\.xml#)?)??(\\d{4,6})");
    private static final Set<String> WEB_MERCATOR = Set.of("900913", "102100", "102113", "3785");
    private static final int LONGEST_CODE = 200;
    private static final double ROUND_TRIP_METERS = 5;
    private static final double METERS_PER_DEGREE = 111_000;
    /** How far an edge may stray from its course in the file, about half a metre. */
    private static final double STRAY_DEGREES = 5e-6;

    private static final int MOST_HALVINGS = 6;

    private final String name;
    private final @Nullable String caveat;
    private final @Nullable MapGrid grid;
    private final @Nullable CoordinateTransform toDegrees;
    private final @Nullable CoordinateTransform back;

    /** @param halfWidthMeters how far to either side of its false easting it is ever used */
    private record MapGrid(double metersPerUnit, double falseEastingMeters, double halfWidthMeters) {}

    private ReferenceSystem(
            String name,
            @Nullable String caveat,
            @Nullable MapGrid grid,
            @Nullable CoordinateTransform toDegrees,
            @Nullable CoordinateTransform back) {
        this.name = name;
        this.caveat = caveat;
        this.grid = grid;
        this.toDegrees = toDegrees;
        this.back = back;
    }

    /** By a code such as {@code EPSG:2272} in any of its spellings, or by the text of a .prj file. */
    public static ReferenceSystem named(String written) {
        if (written.contains("[")) {
            return Prj.read(written.strip());
        }
        // Of a compound name, the second part is for heights.
        String text = written.strip()
                .replaceFirst("(?s)(?<=\\d)(,crs:|\\+).*", "")
                .replaceFirst("(?i)CRS:?83$", "EPSG:4269")
                .replaceFirst("(?i)CRS:?27$", "EPSG:4267");
        if (text.length() <= LONGEST_CODE && WGS84_NAME.matcher(text).matches()) {
            return WGS84;
        }
        Matcher code = CODE.matcher(text);
        if (text.length() > LONGEST_CODE || !code.matches()) {
            throw new UnreadableValue("must name a coordinate system by its code, such as EPSG:2272");
        }
        String number = WEB_MERCATOR.contains(code.group(2)) ? "3857" : code.group(2);
        if (number.equals("4326") || number.equals("4979")) {
            return WGS84;
        }
        String authority = number.length() == 6 ? "ESRI" : "EPSG";
        return of(authority + ":" + number, EpsgRegister.of(authority, number));
    }

    /** The system in the .prj file that came with this file, or null if there is none. */
    public static @Nullable ReferenceSystem besides(UserFile file) {
        byte[] prj = file.sideFiles().get("prj");
        String text = prj == null ? "" : TextFile.decode(prj, null).text().strip();
        try {
            return text.isEmpty() ? null : named(text);
        } catch (UnreadableValue e) {
            throw new InvalidInputException(".prj", e.reason() + "; the option crs overrides the file");
        }
    }

    /** @param definition in the parameters of PROJ */
    static ReferenceSystem of(String name, String definition) {
        EpsgRegister.Usable usable = EpsgRegister.usable(definition);
        try {
            CRSFactory systems = new CRSFactory();
            CoordinateReferenceSystem own = systems.createFromParameters(name, usable.parameters());
            CoordinateReferenceSystem degrees = systems.createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
            boolean projected = !own.isGeographic();
            if (!projected && !usable.shifted() && !definition.contains("+pm=")) {
                return new ReferenceSystem(name, usable.caveat(), null, null, null);
            }
            CoordinateTransformFactory transforms = new CoordinateTransformFactory();
            return new ReferenceSystem(
                    name,
                    usable.caveat(),
                    projected
                            ? new MapGrid(
                                    1 / own.getProjection().getFromMetres(),
                                    own.getProjection().getFalseEasting(),
                                    EpsgRegister.halfWidthMeters(definition))
                            : null,
                    transforms.createTransform(own, degrees),
                    transforms.createTransform(degrees, own));
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
            throw EpsgRegister.unsupported();
        }
    }

    public String name() {
        return name;
    }

    public boolean isProjected() {
        return grid != null;
    }

    /** Whether a shape lies implausibly far from this grid's origin, as happens when feet are read as metres. */
    public boolean isFarOut(Geometry shape) {
        return grid != null
                && !shape.isEmpty()
                && Math.abs(shape.getCoordinate().x * grid.metersPerUnit() - grid.falseEastingMeters())
                        > grid.halfWidthMeters();
    }

    /** For a projected system, the length of its unit. */
    public double metersPerUnit() {
        return grid == null ? 1 : grid.metersPerUnit();
    }

    /** What a user should know of the conversion; nothing for WGS84. */
    public List<String> notes() {
        if (name.equals(WGS84.name)) {
            return List.of();
        }
        return List.of(
                "Positions in " + name + (toDegrees == null ? " were taken as WGS84." : " were converted to WGS84.")
                        + (caveat == null ? "" : " " + caveat));
    }

    /** Whether its coordinates are taken as degrees on WGS84 as they stand. */
    public boolean needsNoConversion() {
        return toDegrees == null;
    }

    /** One position in degrees on WGS84. */
    public Coordinate toWgs84(Coordinate position) {
        return toDegrees == null ? position : convert(position);
    }

    /** The reverse, for a position in or near the system's region. */
    public Coordinate fromWgs84(Coordinate degrees) {
        if (back == null) {
            return degrees;
        }
        try {
            ProjCoordinate own = back.transform(
                    new ProjCoordinate(Math.IEEEremainder(degrees.x, 360), degrees.y), new ProjCoordinate());
            return new Coordinate(own.x, own.y);
        } catch (RuntimeException e) {
            throw outside();
        }
    }

    /** The shape in degrees on WGS84. A long edge gains corners where it would otherwise leave its course. */
    public Geometry toWgs84(Geometry shape, Shapes shapes) {
        if (toDegrees == null) {
            return shape;
        }
        return Shapes.all(Shapes.parts(shape)
                .map(part -> {
                    if (part instanceof Polygon polygon) {
                        return Shapes.polygon(Shapes.rings(polygon)
                                .map(ring -> run(ring, shapes))
                                .toList());
                    }
                    return part instanceof Point ? Shapes.point(run(part, shapes)) : Shapes.line(run(part, shapes));
                })
                .toList());
    }

    private List<Coordinate> run(Geometry line, Shapes shapes) {
        Coordinate[] corners = line.getCoordinates();
        List<Coordinate> run = new ArrayList<>();
        for (int i = 0; i < corners.length; i++) {
            Coordinate corner = convert(corners[i]);
            if (i > 0 && isProjected()) {
                follow(new LineSegment(corners[i - 1], corners[i]), corner, run, 0, shapes);
            }
            run.add(corner);
        }
        return run;
    }

    /** Adds the corners between the run's last and {@code end}. */
    private void follow(LineSegment edge, Coordinate end, List<Coordinate> run, int halvings, Shapes shapes) {
        Coordinate start = run.get(run.size() - 1);
        if (halvings == MOST_HALVINGS || edge.getLength() * metersPerUnit() < 1000) {
            return;
        }
        Coordinate middle = convert(edge.midPoint());
        if (new LineSegment(start, end).distance(middle) > STRAY_DEGREES) {
            follow(new LineSegment(edge.p0, edge.midPoint()), middle, run, halvings + 1, shapes);
            run.add(shapes.position(middle.x, middle.y));
            follow(new LineSegment(edge.midPoint(), edge.p1), end, run, halvings + 1, shapes);
        }
    }

    /**
     * Converts a position, and checks it by projecting it back: far outside its region a projection gives a wrong
     * result without any error.
     */
    private Coordinate convert(Coordinate position) {
        ProjCoordinate degrees = new ProjCoordinate();
        ProjCoordinate again = new ProjCoordinate();
        try {
            Objects.requireNonNull(toDegrees).transform(new ProjCoordinate(position.x, position.y), degrees);
            Objects.requireNonNull(back).transform(degrees, again);
        } catch (RuntimeException e) {
            throw outside();
        }
        double across = isProjected() ? again.x - position.x : Math.IEEEremainder(again.x - position.x, 360);
        double missed =
                Math.hypot(across, again.y - position.y) * (isProjected() ? metersPerUnit() : METERS_PER_DEGREE);
        if (!(missed <= ROUND_TRIP_METERS)) {
            throw outside();
        }
        return new Coordinate(rounded(degrees.x), rounded(degrees.y));
    }

    /** To a tenth of a millimetre, so that the last digits of a platform's trigonometry are not stored. */
    private static double rounded(double degrees) {
        return Math.rint(degrees * 1e9) / 1e9 + 0.0;
    }

    private UnreadableValue outside() {
        return new UnreadableValue(
                "a position lies outside the region of " + name + "; are its system, unit and order of axes right?");
    }
}
