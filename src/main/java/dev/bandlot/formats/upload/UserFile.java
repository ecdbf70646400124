package dev.bandlot.formats.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bandlot.auction.InvalidInputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A user's file, unpacked from any gzip or zip, with the format detected from its content.
 *
 * @param name its name in the archive, if it came in one
 * @param sideFiles a shapefile's other parts, or a table's .prj, by their extensions
 */
public record UserFile(
        FileFormat format, byte[] bytes, @Nullable String name, Map<String, byte[]> sideFiles, List<String> notes) {
    /** The options that every file takes. */
    public static final List<String> OPTIONS = List.of("format", "file", "encoding");

    private static final int DEEPEST_NESTING = 2;
    private static final int LONGEST_SIGNATURE = 16;
    private static final Map<String, String> FOREIGN_FILES = Map.of(
            "SQLite format 3",
            "a GeoPackage or another database; export its layer as GeoJSON or a zipped shapefile",
            "fgb\u0003fgb",
            "FlatGeobuf; export its layer as GeoJSON or a zipped shapefile",
            "PAR1\u0015",
            "a Parquet file; export it as CSV or GeoJSON",
            "%PDF-",
            "a PDF; send the table that it was made from",
            "Rar!",
            "a RAR archive; pack it as a zip",
            "7z\u00BC\u00AF",
            "a 7z archive; pack it as a zip");
    private static final Pattern WORKBOOK_TYPE =
            Pattern.compile("(spreadsheetml\\.sheet|sheet\\.macroEnabled)\\.main\\+xml");

    private static final Pattern SIDE_FILE = Pattern.compile(
            "(?is).*\\.(png|jpe?g|gif|svg|bmp|ico|xslt?|xsd|css|js|html?|pdf|docx?|rtf|md|dae|csvt|prj|cpg|qmd|qml)|(.*/)?(readme|licen[cs]e)(\\.txt)?");

    /** Takes the options {@code format}, which overrules the content where that leaves room, and {@code file}. */
    public static UserFile open(byte[] upload, Map<String, String> given) {
        Options options = new Options(given, given.keySet());
        FileFormat named = options.choice(
                "format",
                Arrays.stream(FileFormat.values()).collect(Collectors.toMap(FileFormat::label, format -> format)));
        UserFile file = unpack(upload, null, options.text("file"), List.of(), 0);
        if (options.text("file") != null && file.name == null) {
            throw new InvalidInputException("file", "names a file in a zip archive, but this is not one");
        }
        if (named == null || named == file.format) {
            return file;
        }
        if (isBinary(named) || isBinary(file.format)) {
            throw new InvalidInputException(
                    "format",
                    "says " + named.label() + ", but the file is not " + named.description()
                            + (isBinary(file.format) ? "; it is " + file.format.description() : ""));
        }
        return new UserFile(named, file.bytes, file.name, file.sideFiles, file.notes);
    }

    private static boolean isBinary(FileFormat format) {
        return format == FileFormat.XLSX || format == FileFormat.SHAPEFILE;
    }

    private static UserFile unpack(
            byte[] packed, @Nullable String name, @Nullable String wanted, List<String> notes, int depth) {
        byte[] bytes = Archive.gunzipped(packed);
        if (Archive.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InvalidInputException(
                    "",
                    "this is an old or password-protected workbook; save it as plain .xlsx, or save the sheet as CSV");
        }
        if (Archive.startsWith(bytes, 0, 0, 0x27, 0x0A)) {
            throw new InvalidInputException(
                    "", "this is one part of a shapefile; zip the .shp with its .dbf, .prj and .cpg");
        }
        String start = new String(bytes, 0, Math.min(bytes.length, LONGEST_SIGNATURE), ISO_8859_1);
        FOREIGN_FILES.forEach((signature, remedy) -> {
            if (start.startsWith(signature)) {
                throw new InvalidInputException("", "this is " + remedy);
            }
        });
        if (!Archive.isZip(bytes)) {
            byte[] text = JsonLines.asArray(bytes);
            return new UserFile(FileFormat.ofText(text), text, name, Map.of(), notes);
        }
        if (depth == DEEPEST_NESTING) {
            throw new InvalidInputException("", "archives are nested more than " + DEEPEST_NESTING + " deep");
        }
        Archive archive = new Archive(bytes);
        List<String> names = archive.names();
        if (isWorkbook(archive, names)) {
            return new UserFile(FileFormat.XLSX, bytes, name, Map.of(), notes);
        }
        if (names.contains("[Content_Types].xml") || names.contains("mimetype")) {
            throw new InvalidInputException(
                    "", "this office document is not .xlsx; save it as that, or save the sheet as CSV");
        }
        List<String> candidates = candidates(names);
        String chosen = wanted == null ? mainFile(candidates) : named(wanted, names);
        List<String> others =
                candidates.stream().filter(other -> !other.equals(chosen)).toList();
        List<String> said = others.isEmpty() || wanted != null
                ? notes
                : List.of("Only doc.kml was read, and not " + listed(others) + "; the option file names another.");
        Map<String, byte[]> sideFiles = sideFiles(archive, chosen);
        if (extension(chosen).equals("shp")) {
            return new UserFile(FileFormat.SHAPEFILE, archive.read(chosen), chosen, sideFiles, said);
        }
        UserFile inner = unpack(archive.read(chosen), chosen, null, said, depth + 1);
        return inner.sideFiles.isEmpty()
                ? new UserFile(inner.format, inner.bytes, inner.name, sideFiles, inner.notes)
                : inner;
    }

    /** A workbook's parts may have any names, and its list of contents says what they are. */
    private static boolean isWorkbook(Archive archive, List<String> names) {
        return names.stream().anyMatch(entry -> entry.matches("(?i)xl/workbook\\d*\\.xml"))
                || (names.contains("[Content_Types].xml")
                        && WORKBOOK_TYPE
                                .matcher(new String(archive.read("[Content_Types].xml"), ISO_8859_1))
                                .find());
    }

    private static List<String> candidates(List<String> names) {
        for (String main : List.of("shp", "kml")) {
            List<String> found =
                    names.stream().filter(name -> extension(name).equals(main)).toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return names.stream().filter(name -> !SIDE_FILE.matcher(name).matches()).toList();
    }

    private static String mainFile(List<String> candidates) {
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        if (candidates.contains("doc.kml")) {
            return "doc.kml";
        }
        throw new InvalidInputException(
                "",
                candidates.isEmpty()
                        ? "the archive holds no file of data"
                        : "the archive must hold exactly one file of data, not " + candidates.size() + "; choose among "
                                + listed(candidates) + " with the option file");
    }

    /** By its whole name, or without its folder, or for a shapefile also without its extension. */
    private static String named(String wanted, List<String> names) {
        List<String> found = names.contains(wanted)
                ? List.of(wanted)
                : names.stream()
                        .filter(name -> {
                            String last = name.substring(name.lastIndexOf('/') + 1);
                            return last.equalsIgnoreCase(wanted) || last.equalsIgnoreCase(wanted + ".shp");
                        })
                        .toList();
        if (found.size() != 1) {
            throw new InvalidInputException("file", "must name one of " + listed(candidates(names)));
        }
        return found.get(0);
    }

    private static Map<String, byte[]> sideFiles(Archive archive, String name) {
        String stem = name.substring(0, name.lastIndexOf('.') + 1);
        Map<String, byte[]> parts = new HashMap<>();
        for (String other : archive.names()) {
            if (Stream.of("dbf", "prj", "cpg", "cst", "shx").anyMatch(part -> other.equalsIgnoreCase(stem + part))) {
                parts.put(extension(other), archive.read(other));
            }
        }
        return parts;
    }

    private static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static String listed(List<String> names) {
        return Notes.some(names.stream().map(Notes::quoted).toList());
    }
}
