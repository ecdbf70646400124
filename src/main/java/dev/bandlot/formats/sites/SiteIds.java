package dev.bandlot.formats.sites;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.Spelling;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.table.Heading;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.upload.UnreadableValue;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Gives each row its id: from the id column, or else from a column that tells all rows apart, or else a new one. */
final class SiteIds {
    private static final List<String> SPARE_FIELDS = List.of("site", "objectId", "name");
    private static final int FINGERPRINT_BYTES = 6;

    private SiteIds() {}

    /** @param unnamed the rows' sites, which a generated id depends on */
    static List<String> choose(Table table, List<Site> unnamed, String owner, List<String> notes, Problems problems) {
        List<Row> rows = table.rows();
        if (rows.stream().anyMatch(row -> row.has("id"))) {
            return rows.stream()
                    .map(row -> Objects.toString(row.required("id", table::name, problems), ""))
                    .toList();
        }
        for (String field : SPARE_FIELDS) {
            List<String> ids = rows.stream()
                    .map(row -> row.text(field))
                    .filter(id -> suits(id, table))
                    .toList();
            // Names that differ only in case or punctuation are one name, typed twice.
            if (ids.stream().map(Heading::key).distinct().count() == rows.size()) {
                notes.add("There is no id column, so the ids are those under '"
                        + Spelling.shortened(rows.get(0).title(field)) + "'.");
                return ids;
            }
        }
        String stem = "site-" + fingerprint(owner, unnamed) + "-";
        notes.add("There is no id column, so the sites were numbered in the file's order, from " + stem + "1.");
        return IntStream.rangeClosed(1, rows.size())
                .mapToObj(number -> stem + number)
                .toList();
    }

    private static boolean suits(String id, Table table) {
        return !id.isEmpty()
                && id.length() <= Limits.SITE_ID_LENGTH
                && id.chars().noneMatch(Character::isISOControl)
                && UnreadableValue.reported(new Problems(), () -> table.name(id)) != null;
    }

    /** The same owner's same sites keep their ids however the file is saved; any other upload gets others. */
    private static String fingerprint(String owner, List<Site> sites) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(StrictJson.toBytes(List.of(owner, sites)));
            return HexFormat.of().formatHex(hash, 0, FINGERPRINT_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
