package dev.bandlot.formats.terrain;

import static org.apache.commons.imaging.formats.tiff.constants.GdalLibraryTagConstants.EXIF_TAG_GDAL_METADATA;
import static org.apache.commons.imaging.formats.tiff.constants.GdalLibraryTagConstants.EXIF_TAG_GDAL_NO_DATA;
import static org.apache.commons.imaging.formats.tiff.constants.GeoTiffTagConstants.EXIF_TAG_GEO_ASCII_PARAMS_TAG;
import static org.apache.commons.imaging.formats.tiff.constants.GeoTiffTagConstants.EXIF_TAG_MODEL_PIXEL_SCALE_TAG;
import static org.apache.commons.imaging.formats.tiff.constants.GeoTiffTagConstants.EXIF_TAG_MODEL_TIEPOINT_TAG;
import static org.apache.commons.imaging.formats.tiff.constants.GeoTiffTagConstants.EXIF_TAG_MODEL_TRANSFORMATION_TAG;

import dev.bandlot.formats.geo.ReferenceSystem;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.propagation.ElevationGrid;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/** What a GeoTIFF says of its numbers: where they lie, their unit, and which are voids. The keys are those of OGC GeoTIFF 1.1. */
final class GeoTiff {
    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC_CRS = 2048;
    private static final int DATUM = 2050;
    private static final int ANGULAR_UNIT = 2054;
    private static final int PROJECTED_CRS = 3072;
    private static final int LINEAR_UNIT = 3076;
    private static final int VERTICAL_CRS = 4096;
    private static final int VERTICAL_UNIT = 4099;

    private static final int GEOGRAPHIC = 2;
    private static final int PIXEL_IS_POINT = 2;
    static final int USER_DEFINED = 32767;
    private static final int WGS84_DATUM = 6326;
    private static final List<Integer> DEGREES = List.of(0, 9102, 9122);

    /** ArcGIS writes a system that has no code as the text of a .prj file. */
    private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|]+)");

    private final TiffTags tags;
    private final Options options;
    private final List<String> notes;

    private GeoTiff(TiffTags tags, Options options, List<String> notes) {
        this.tags = tags;
        this.options = options;
        this.notes = notes;
    }

    /** All that can be refused from the tags is refused before the image is decoded. */
    static ElevationGrid read(byte[] file, Options options, List<String> notes) {
        TiffTags tags = TiffTags.read(file);
        TiffImage image = new TiffImage(tags);
        GeoTiff keys = new GeoTiff(tags, options, notes);
        AffineTransformation placement = keys.placement();
        ReferenceSystem system = keys.system();
        double units = keys.systemUnitsPerFileUnit(system);
        Resampler resampler = new Resampler(image.rows(), image.columns(), placement.scale(units, units), system);
        LengthUnit unit = keys.heightUnit(units * system.metersPerUnit());
        notes.addAll(system.notes());
        Raster raster = new Raster(image.rows(), image.columns(), keys.toMeters(image.values(file), unit));
        raster.clean(notes);
        return resampler.grid(raster, notes);
    }

    /** From a post's column and row to its place in the file's coordinates. */
    private AffineTransformation placement() {
        double[] matrix = tags.numbers(EXIF_TAG_MODEL_TRANSFORMATION_TAG);
        double[] scale = tags.numbers(EXIF_TAG_MODEL_PIXEL_SCALE_TAG);
        double[] tie = tags.numbers(EXIF_TAG_MODEL_TIEPOINT_TAG);
        double centre = tags.geoKey(RASTER_TYPE) == PIXEL_IS_POINT ? 0 : 0.5;
        AffineTransformation placement = AffineTransformation.translationInstance(centre, centre);
        if (scale.length >= 2 && tie.length >= 6) {
            return placement
                    .translate(-tie[0], -tie[1])
                    .scale(scale[0], -scale[1])
                    .translate(tie[3], tie[4]);
        } else if (matrix.length == 16) {
            return placement.compose(
                    new AffineTransformation(matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7]));
        }
        throw new UnreadableValue(
                "it is a TIFF that does not say where it lies; gdal_translate writes a .tfw file's position into it");
    }

    private ReferenceSystem system() {
        ReferenceSystem given = options.parsed("crs", ReferenceSystem::named);
        if (given != null) {
            return given;
        }
        boolean geographic = tags.geoKey(MODEL_TYPE) == GEOGRAPHIC;
        int code = tags.geoKey(geographic ? GEOGRAPHIC_CRS : PROJECTED_CRS);
        Matcher text = ESRI_TEXT.matcher(tags.text(EXIF_TAG_GEO_ASCII_PARAMS_TAG));
        try {
            if (geographic && !DEGREES.contains(tags.geoKey(ANGULAR_UNIT))) {
                throw new UnreadableValue("is not in degrees");
            } else if (code != 0 && code != USER_DEFINED) {
                return ReferenceSystem.named("EPSG:" + code);
            } else if (geographic && tags.geoKey(DATUM) == WGS84_DATUM) {
                return ReferenceSystem.WGS84;
            } else if (text.find()) {
                return ReferenceSystem.named(text.group(1));
            }
            throw new UnreadableValue("has no EPSG code");
        } catch (UnreadableValue e) {
            throw new UnreadableValue("its coordinate system is unknown (" + e.reason()
                    + "); name it with the option crs, or convert the file with gdalwarp -t_srs EPSG:4326");
        }
    }

    /** A file may count in feet on a grid whose code stands for metres, or the reverse. */
    private double systemUnitsPerFileUnit(ReferenceSystem system) {
        int code = tags.geoKey(LINEAR_UNIT);
        if (!system.isProjected() || code == 0 || options.text("crs") != null) {
            return 1;
        }
        LengthUnit unit = LengthUnit.withCode(code);
        if (unit == null) {
            throw new UnreadableValue("its coordinates are in an unknown unit, EPSG:" + code
                    + "; convert the file with gdalwarp -t_srs EPSG:4326");
        }
        return unit.meters() / system.metersPerUnit();
    }

    /** @param metersPerGridUnit 1 for a file in degrees */
    private LengthUnit heightUnit(double metersPerGridUnit) {
        LengthUnit unit = options.choice("heightUnit", LengthUnit.BY_NAME);
        unit = unit == null ? statedHeightUnit() : unit;
        if (unit == null && Math.abs(metersPerGridUnit - 1) > 1e-9) {
            throw new UnreadableValue("its grid is not in metres, and it does not say what its heights are in;"
                    + " give the option heightUnit: m, ft or us-ft");
        }
        if (unit == null) {
            notes.add(
                    "It states no unit for its heights, which were taken as metres; the option heightUnit gives another.");
        } else if (unit != LengthUnit.METER) {
            notes.add("Its heights were converted from feet.");
        }
        return Objects.requireNonNullElse(unit, LengthUnit.METER);
    }

    private @Nullable LengthUnit statedHeightUnit() {
        int code = tags.geoKey(VERTICAL_UNIT);
        String name = gdalItem("unittype");
        LengthUnit ofSystem = LengthUnit.ofVerticalSystem(tags.geoKey(VERTICAL_CRS));
        if (code == 0 && name == null) {
            return ofSystem;
        }
        LengthUnit unit =
                name == null ? LengthUnit.withCode(code) : LengthUnit.BY_NAME.get(name.toLowerCase(Locale.ROOT));
        if (unit == null) {
            throw new UnreadableValue("its values are in an unknown unit, "
                    + (name == null ? "EPSG:" + code : Notes.quoted(name))
                    + "; if they are heights, give the option heightUnit: m, ft or us-ft");
        }
        return unit;
    }

    /** Marks the voids, and applies the file's own scale and offset, by which whole numbers can stand for decimetres. */
    private float[] toMeters(float[] values, LengthUnit unit) {
        float noData = (float) number(tags.text(EXIF_TAG_GDAL_NO_DATA), Double.NaN);
        // Under a vertical system, GDAL keeps the two beside the horizontal scale and offset.
        double[] scales = Arrays.copyOf(tags.numbers(EXIF_TAG_MODEL_PIXEL_SCALE_TAG), 3);
        double[] tie = Arrays.copyOf(tags.numbers(EXIF_TAG_MODEL_TIEPOINT_TAG), 6);
        boolean vertical = tags.geoKey(VERTICAL_CRS) != 0 && scales[2] != 0;
        double scale = number(gdalItem("scale"), vertical ? scales[2] : 1);
        double offset = number(gdalItem("offset"), vertical ? tie[5] - tie[2] * scales[2] : 0);
        for (int i = 0; i < values.length; i++) {
            if (values[i] == noData) {
                values[i] = Float.NaN;
            } else if (!Raster.isUndeclaredVoid(values[i])) {
                values[i] = (float) ((values[i] * scale + offset) * unit.meters());
            }
        }
        return values;
    }

    /** An item of the band's metadata, which GDAL writes as XML. */
    private @Nullable String gdalItem(String role) {
        Matcher item = Pattern.compile("role=\"" + role + "\">([^<]+)<").matcher(tags.text(EXIF_TAG_GDAL_METADATA));
        return item.find() ? item.group(1).strip() : null;
    }

    private static double number(@Nullable String text, double otherwise) {
        try {
            return text == null || text.isEmpty()
                    ? otherwise
                    : Double.parseDouble(text.replaceFirst("(?i)nan", "NaN").replaceFirst("(?i)inf$", "Infinity"));
        } catch (NumberFormatException e) {
            throw new UnreadableValue("its scale, offset or mark for voids is not a number");
        }
    }
}
