package dev.bandlot.formats.sites;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.table.Measures;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.upload.ChannelList;
import dev.bandlot.formats.upload.Faults;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns rows into valid sites, whichever format they came from. */
final class SiteRows {
    private static final Pattern VALIDATOR_PATH = Pattern.compile("\\[(\\d+)]\\.?(\\w*)\\.?(\\w*).*");

    private final Table table;
    private final Problems problems = new Problems();
    private final Map<String, PositionColumns> positions = new HashMap<>();
    private final @Nullable Double defaultRange;
    private final @Nullable Double defaultPower;
    private final String idPrefix;

    SiteRows(Table table, Options options) {
        this.table = table;
        defaultRange = options.number("rangeMeters", 0, Limits.RANGE_METERS);
        defaultPower = options.number("powerDbm", -Limits.DECIBELS, Limits.DECIBELS);
        idPrefix = Objects.toString(options.text("idPrefix"), "");
        if (table.rows().isEmpty()) {
            problems.add("the file holds no sites");
        }
        for (String role : PositionColumns.ROLES) {
            PositionColumns columns = PositionColumns.find(role, table.rows(), options, problems);
            if (columns != null) {
                positions.put(role, columns);
            }
        }
        problems.throwIfAny();
    }

    Imported<Site> toSites(Rules rules, String owner) {
        List<String> notes = new ArrayList<>(table.notes());
        if (positions.values().stream().anyMatch(PositionColumns::planar)) {
            notes.add("Positions were read as x and y on a plane, in metres unless their titles give a unit.");
        }
        List<Integer> unreadable = new ArrayList<>();
        List<Site> unnamed = new ArrayList<>();
        for (Row row : table.rows()) {
            int before = problems.count();
            unnamed.add(read(row));
            if (problems.count() > before) {
                unreadable.add(unnamed.size() - 1);
            }
        }
        List<String> ids = SiteIds.choose(table, unnamed, owner, notes, problems);
        List<Site> sites = IntStream.range(0, ids.size())
                .mapToObj(i -> named(unnamed.get(i), idPrefix + ids.get(i)))
                .toList();
        IntStream.range(0, ids.size()).filter(i -> ids.get(i).isEmpty()).forEach(unreadable::add);
        locate(Faults.foundBy(found -> new Validator(rules).checkSites(sites, found)), unreadable);
        problems.throwIfAny();
        return new Imported<>(sites, table.rows().stream().map(Row::place).toList(), notes);
    }

    private Site read(Row row) {
        Double range = length(row, "rangeMeters");
        Double power = row.optional("powerDbm", Measures::dbm, problems);
        Long widest = row.optional("maxChannels", table.numbers()::parseWhole, problems);
        return new Site(
                "",
                position(row, "position"),
                range == null ? defaultRange : range,
                position(row, "sender"),
                position(row, "receiver"),
                length(row, "senderRangeMeters"),
                length(row, "receiverRangeMeters"),
                power == null ? defaultPower : power,
                widest == null ? null : (int) Math.max(0, Math.min(widest, Integer.MAX_VALUE)),
                row.optional("allowedChannels", ChannelList::parse, problems),
                null);
    }

    private @Nullable Position position(Row row, String role) {
        PositionColumns columns = positions.get(role);
        return columns == null ? null : columns.read(row, table.numbers(), problems);
    }

    private @Nullable Double length(Row row, String field) {
        return row.optional(field, text -> Measures.meters(text, row.title(field), table.numbers()), problems);
    }

    /** Moves the validator's faults from their JSON paths to their cells. A missing column is reported once. */
    private void locate(List<Problem> faults, List<Integer> unreadable) {
        Set<String> missing = new HashSet<>();
        for (Problem fault : faults) {
            Matcher path = VALIDATOR_PATH.matcher(fault.field());
            if (!path.matches()) {
                problems.add(fault.message());
            } else if (!unreadable.contains(Integer.valueOf(path.group(1)))) {
                Row row = table.rows().get(Integer.parseInt(path.group(1)));
                String field = fieldOf(path.group(2), path.group(3));
                if (field.isEmpty() || row.has(field) || field.equals("id")) {
                    row.at(field, problems).add(fault.message());
                } else if (table.rows().stream().anyMatch(other -> other.has(field))) {
                    row.at(field, problems).add(path.group(2) + ": " + fault.message());
                } else if (missing.add(field)) {
                    row.at(field, problems).add(path.group(2) + ": " + fault.message() + remedy(field));
                }
            }
        }
    }

    private String fieldOf(String name, String axis) {
        if (!PositionColumns.ROLES.contains(name)) {
            return name;
        }
        PositionColumns columns = positions.get(name);
        return axis.isEmpty() && columns != null
                ? columns.first()
                : PositionColumns.field(name, axis.isEmpty() ? "lat" : axis);
    }

    private static String remedy(String field) {
        boolean hasDefault = field.equals("rangeMeters") || field.equals("powerDbm");
        return "; no column holds " + field + ": name one with the option " + field + "Column"
                + (hasDefault ? ", or give all sites one value with the option " + field : "");
    }

    private static Site named(Site site, String id) {
        return new Site(
                id,
                site.position(),
                site.rangeMeters(),
                site.sender(),
                site.receiver(),
                site.senderRangeMeters(),
                site.receiverRangeMeters(),
                site.powerDbm(),
                site.maxChannels(),
                site.allowedChannels(),
                site.barredChannels());
    }
}
