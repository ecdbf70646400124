package dev.bandlot.formats.sites;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.table.Column;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Gives each row its id: from the id column, or else from a column that tells all sites apart, or else a new one. Rows
 * that only repeat a site, as registers do for each frequency, are dropped.
 */
final class SiteIds {
    private static final List<String> SPARE_FIELDS = List.of("site", "objectId", "name");
    private static final int FINGERPRINT_BYTES = 6;

    private final List<SiteEntry> unnamed;
    private final ReadingLog log;

    SiteIds(List<SiteEntry> unnamed, ReadingLog log) {
        this.unnamed = unnamed;
        this.log = log;
    }

    /**
     * Under the option {@code groupBy}, the rows of a group all get its value. An id that cannot be read is reported, and
     * left empty.
     */
    List<SiteEntry> named(String owner, Options options, Problems problems) {
        String prefix = Objects.toString(options.text("idPrefix"), "");
        return (log.table().has(SiteGroups.FIELD) ? namedBy(SiteGroups.FIELD, problems) : choose(owner, problems))
                .stream()
                        .map(entry -> entry.site().id().isEmpty()
                                ? entry
                                : entry.named(prefix + entry.site().id()))
                        .toList();
    }

    private List<SiteEntry> namedBy(String field, Problems problems) {
        unnamed.forEach(entry -> log.took(entry.row(), field));
        return unnamed.stream()
                .map(entry ->
                        entry.named(Objects.toString(entry.row().required(field, log.table()::name, problems), "")))
                .toList();
    }

    private List<SiteEntry> choose(String owner, Problems problems) {
        Table table = log.table();
        // ArcGIS gives every new shapefile a field Id, which stays 0 unless somebody fills it.
        Set<String> unfilled = table.origin().format() == FileFormat.SHAPEFILE ? Set.of("", "0") : Set.of("");
        if (unnamed.stream().anyMatch(entry -> !unfilled.contains(entry.row().text("id")))
                || (table.has("id") && unnamed.size() == 1)) {
            List<SiteEntry> named = namedBy("id", problems);
            // A device has one record, so a second is a mistake.
            return table.origin().format() == FileFormat.CBRS ? named : withoutRepeats(named);
        }
        for (String field : SPARE_FIELDS) {
            // Names that differ only in case or punctuation are one name, typed twice.
            if (suits(field)
                    && unnamed.stream()
                                    .map(entry -> Title.key(entry.row().text(field)))
                                    .distinct()
                                    .count()
                            == unnamed.size()) {
                return spare(field);
            }
        }
        for (String field : table.has("frequency") ? List.of("registerKey", "site", "name") : List.of("registerKey")) {
            if (suits(field)) {
                return numberedWhereShared(withoutRepeats(spare(field)));
            }
        }
        return generated(owner);
    }

    private boolean suits(String field) {
        return unnamed.stream()
                .map(entry -> entry.row().text(field))
                .allMatch(id -> !id.isEmpty()
                        && id.length() <= Limits.SITE_ID_LENGTH
                        && id.chars().noneMatch(Character::isISOControl)
                        && UnreadableValue.reported(
                                        new Problems(), () -> log.table().name(id))
                                != null);
    }

    private List<SiteEntry> spare(String field) {
        Column column = unnamed.get(0).row().column(field);
        log.took(column, "id", null, false, null);
        log.notes()
                .add("There is no id column, so the ids are those under "
                        + Notes.quoted(column.title().text()) + ".");
        return unnamed.stream()
                .map(entry -> entry.named(entry.row().text(field)))
                .toList();
    }

    private List<SiteEntry> withoutRepeats(List<SiteEntry> named) {
        Set<Site> seen = new HashSet<>();
        Map<Boolean, List<SiteEntry>> byNovelty =
                named.stream().collect(Collectors.partitioningBy(entry -> seen.add(entry.site())));
        Notes.listing(
                log.notes(),
                "Rows that repeat an earlier site were skipped",
                byNovelty.getOrDefault(false, List.of()).stream()
                        .map(entry -> entry.row().place())
                        .toList());
        return byNovelty.getOrDefault(true, List.of());
    }

    /** One call sign or licence may cover several masts. */
    private List<SiteEntry> numberedWhereShared(List<SiteEntry> named) {
        Map<String, Long> counts = named.stream()
                .collect(Collectors.groupingBy(entry -> entry.site().id(), LinkedHashMap::new, Collectors.counting()));
        log.advise(
                NoteCodes.of("ids-numbered", "groupBy"),
                "Ids that stand for several sites got ~1, ~2 and so on, where the option groupBy would make one site of each",
                counts.entrySet().stream()
                        .filter(id -> id.getValue() > 1)
                        .map(id -> Notes.quoted(id.getKey()))
                        .toList());
        Map<String, Integer> numbers = new HashMap<>();
        List<SiteEntry> numbered = new ArrayList<>();
        for (SiteEntry entry : named) {
            String id = entry.site().id();
            numbered.add(
                    counts.getOrDefault(id, 1L) == 1
                            ? entry
                            : entry.named(id + "~" + numbers.merge(id, 1, Integer::sum)));
        }
        return numbered;
    }

    private List<SiteEntry> generated(String owner) {
        List<Site> sites = unnamed.stream().map(SiteEntry::site).toList();
        String noun = log.table().subject().noun();
        String stem = noun + "-" + fingerprint(owner, sites) + "-";
        log.notes()
                .add("There is no id column, so the " + noun + "s were numbered in the file's order, from " + stem
                        + "1.");
        long repeats = sites.size() - sites.stream().distinct().count();
        if (repeats > 0 && sites.stream().noneMatch(site -> site.positionKinds().isEmpty())) {
            log.advise(
                    NoteCodes.of("rows-alike", "idColumn"),
                    "Rows that differ from an earlier one in nothing that was read are sites of their own: "
                            + repeats
                            + ". If they are the same site, name the column that shows it with the option idColumn.");
        }
        return IntStream.range(0, sites.size())
                .mapToObj(i -> unnamed.get(i).named(stem + (i + 1)))
                .toList();
    }

    /** The same owner's same sites keep their ids however the file is saved; any other upload gets others. */
    private static String fingerprint(String owner, List<Site> sites) {
        try {
            MessageDigest hash = MessageDigest.getInstance("SHA-256");
            StrictJson.write(List.of(owner, sites), new DigestOutputStream(OutputStream.nullOutputStream(), hash));
            return HexFormat.of().formatHex(hash.digest(), 0, FINGERPRINT_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
