package dev.bandlot.formats.sites;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.places.PlaceRole;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.upload.FaultLocator;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Notes;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the validator, and moves its faults from their JSON paths to their cells. A missing column is reported once. */
final class SiteFaults {
    private static final Pattern VALIDATOR_PATH =
            Pattern.compile("\\[(\\d+)](?:\\.transmitters\\[\\d+])?\\.?(\\w*)\\.?(\\w*).*");

    private static final int MOST_SUGGESTED = 5;

    private final Validator validator;
    private final SiteShapes shapes;
    private final ReadingLog log;
    private final Problems problems;
    private final Set<String> unreadable = new HashSet<>();
    private final Set<String> missing = new HashSet<>();

    SiteFaults(Validator validator, SiteShapes shapes, ReadingLog log, Problems problems) {
        this.validator = validator;
        this.shapes = shapes;
        this.log = log;
        this.problems = problems;
    }

    /** For a row whose fault is already reported, and would only bring on others. */
    void leaveOut(Row row) {
        unreadable.add(row.place());
    }

    /** For rows that are yet to be joined, and so may share their ids. */
    void checkEach(List<SiteEntry> entries) {
        check(
                entries,
                found -> IntStream.range(0, entries.size())
                        .forEach(i -> validator.checkSite(entries.get(i).site(), found.at(i))));
    }

    void checkTogether(List<SiteEntry> entries) {
        check(
                entries,
                found -> validator.checkSites(
                        entries.stream().map(SiteEntry::site).toList(), found));
    }

    private void check(List<SiteEntry> entries, Consumer<Problems> check) {
        for (Problem fault : FaultLocator.foundBy(check)) {
            Matcher path = VALIDATOR_PATH.matcher(fault.field());
            SiteEntry entry = path.matches() ? entries.get(Integer.parseInt(path.group(1))) : null;
            if (entry == null) {
                problems.add(fault.at(""));
            } else if (!unreadable.contains(entry.row().place())
                    && !entry.site().id().isEmpty()) {
                report(entry, path.group(2), path.group(3), fault);
            }
        }
        problems.throwIfAny();
    }

    private void report(SiteEntry entry, String name, String axis, Problem fault) {
        Row row = entry.row();
        String message = fault.message();
        ErrorCode code = new ErrorCode(fault.code(), Objects.requireNonNullElse(fault.values(), Map.of()));
        PlaceRole role = Arrays.stream(PlaceRole.values())
                .filter(each -> each.label().equals(name))
                .findFirst()
                .orElse(
                        name.equals("area")
                                        || (name.equals("transmitters")
                                                && entry.site().transmitters() == null)
                                ? PlaceRole.POSITION
                                : null);
        String field = role == null ? name : shapes.field(role, axis.equals("lon") || axis.equals("x"));
        if (role != null && field != null) {
            boolean blank = entry.site().positionKinds().isEmpty();
            row.at(field, problems)
                    .add(
                            (row.has(field) ? "" : (axis.isEmpty() ? name : axis) + ": ")
                                    + message
                                    + (blank ? "; the option unplaced=skip leaves out rows with no position" : ""),
                            code);
        } else if (role != null) {
            reportMissing(row, name, role.field("lat"), message, code);
        } else if (name.isEmpty() || name.equals("transmitters") || row.has(name) || name.equals("id")) {
            row.at(name, problems)
                    .add(
                            message
                                    + (name.equals("id")
                                                    && message.endsWith("is used twice")
                                                    && log.table().origin().format() != FileFormat.CBRS
                                            ? ", for sites that differ; the option groupBy makes one site of such rows, and idColumn names another column or none"
                                            : ""),
                            code);
        } else if (log.table().has(name)) {
            row.at(name, problems).add(name + ": " + message, code);
        } else {
            reportMissing(row, name, name, message, code);
        }
    }

    private void reportMissing(Row row, String name, String field, String message, ErrorCode cause) {
        if (!missing.add(field)) {
            return;
        }
        boolean hasDefault = field.equals("rangeMeters") || field.equals("powerDbm");
        if (!hasDefault && !log.table().origin().format().isTable()) {
            row.at("", problems).add(name + ": " + message, cause);
            return;
        }
        String kind = field.equals("powerDbm")
                ? "power"
                : field.endsWith("angeMeters") ? "range" : field.equals("lot") ? "lot" : "position";
        String remedy = howToName(field, kind, log);
        List<String> axes = kind.equals("position")
                ? List.of(
                        field.replace("lat", "x").replace("Lat", "X") + "Column",
                        field.replace("lat", "y").replace("Lat", "Y") + "Column")
                : List.of();
        if (hasDefault) {
            remedy += ", or give all sites one value with the option " + field;
        } else if (!axes.isEmpty()) {
            remedy += ", or name a grid's easting and northing with the options " + String.join(" and ", axes);
        }
        String likely = unread(kind, log).limit(MOST_SUGGESTED).collect(Collectors.joining(", "));
        ErrorCode code = ErrorCode.of("column-missing")
                .with("field", field)
                .with("kind", kind)
                .with("option", field + "Column")
                .with("gridOptions", String.join(" ", axes))
                .with("likely", likely);
        row.at("", problems).add(name + ": " + message + "; no column holds " + field + ": " + remedy, code);
    }

    private static Stream<String> unread(String kind, ReadingLog log) {
        return log.unread(Set.of(kind)).stream().map(ReadingLog::describe);
    }

    /** @param kind of the unread columns to suggest */
    static String howToName(String field, String kind, ReadingLog log) {
        List<String> likely = unread(kind, log).toList();
        return "name one" + (likely.isEmpty() ? "" : " (" + Notes.some(likely) + "?)") + " with the option " + field
                + "Column";
    }
}
