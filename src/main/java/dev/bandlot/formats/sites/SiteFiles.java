package dev.bandlot.formats.sites;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.places.Places;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UserFile;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads a file of sites in any {@link FileFormat}, all or nothing. */
public final class SiteFiles {
    private static final List<String> OWN_OPTIONS = List.of("idPrefix", "network");

    private SiteFiles() {}

    /** As below, with transmitters whose contours the file may give or leave for later. */
    public static Imported<Site> read(byte[] upload, Map<String, String> options, Rules rules, String owner) {
        return read(upload, options, rules, ContourSource.EITHER, owner);
    }

    /** As below, by the system's clock. */
    public static Imported<Site> read(
            byte[] upload, Map<String, String> options, Rules rules, ContourSource contours, String owner) {
        return read(upload, options, rules, contours, owner, Clock.systemUTC().instant());
    }

    /**
     * Returns sites that have passed the {@link Validator}, or throws an {@link InvalidInputException} that names each
     * fault by its place in the file.
     *
     * @param contours matters only under a model whose sites have transmitters
     * @param owner any text that tells one uploader from another, so that two brokers never share a generated id
     * @param now decides only the note on CBRS grants that have expired
     */
    public static Imported<Site> read(
            byte[] upload,
            Map<String, String> options,
            Rules rules,
            ContourSource contours,
            String owner,
            Instant now) {
        UserFile file = UserFile.open(upload, options);
        SiteNeeds needs = SiteNeeds.of(rules, contours, options);
        if (file.format() == FileFormat.CBRS && needs.lot()) {
            throw new InvalidInputException(
                    "", "CBRS records name no lot; in this market, send a table with a column of lots");
        }
        Options chosen = new Options(options, optionsFor(file.format(), needs));
        Table table = file.format() == FileFormat.CBRS
                ? CbrsDevices.read(file, needs, chosen, now)
                : Table.read(file, SiteHeadings.of(file.format(), needs), chosen);
        return new SiteRows(table, chosen, rules, needs).toSites(owner);
    }

    /** Those that some market takes. */
    public static List<String> optionsFor(FileFormat format) {
        return SiteNeeds.ALL.stream()
                .flatMap(needs -> optionsFor(format, needs).stream())
                .distinct()
                .toList();
    }

    private static List<String> optionsFor(FileFormat format, SiteNeeds needs) {
        boolean transmitters = needs.contours() != null;
        List<String> options = new ArrayList<>(OWN_OPTIONS);
        if (format == FileFormat.CBRS) {
            options.addAll(UserFile.OPTIONS);
            options.add("networkColumn");
            options.addAll(transmitters ? TransmitterColumns.DEFAULT_OPTIONS : List.of("rangeMeters"));
            options.addAll(transmitters ? List.of("groupBy") : List.of());
            return options;
        }
        if (needs.place()) {
            options.addAll(List.of("unplaced", "closedLines"));
            options.addAll(transmitters ? TransmitterColumns.DEFAULT_OPTIONS : RangeColumns.OPTIONS);
            options.addAll(transmitters ? TransmitterColumns.UNIT_OPTIONS : List.of());
            options.addAll(Places.optionsFor(format));
        }
        options.addAll(SiteHeadings.of(format, needs).optionsFor(format));
        return options;
    }
}
