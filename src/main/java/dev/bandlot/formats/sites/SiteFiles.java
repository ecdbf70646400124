package dev.bandlot.formats.sites;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.places.Places;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UserFile;
import java.util.List;
import java.util.Map;

/** Reads a file of sites in any {@link FileFormat}, all or nothing. */
public final class SiteFiles {
    private static final List<String> CBRS_OPTIONS = List.of("rangeMeters", "idPrefix", "network");
    private static final List<String> OWN_OPTIONS = List.of(
            "rangeMeters", "rangeUnit", "powerDbm", "powerUnit", "idPrefix", "network", "unplaced", "closedLines");

    private SiteFiles() {}

    /**
     * Returns sites that have passed the {@link Validator}, or throws an {@link InvalidInputException} that names each
     * fault by its place in the file.
     *
     * @param owner any text that tells one uploader from another, so that two brokers never share a generated id
     */
    public static Imported<Site> read(byte[] upload, Map<String, String> options, Rules rules, String owner) {
        UserFile file = UserFile.open(upload, options);
        SiteNeeds needs = SiteNeeds.of(rules, options);
        Options chosen = new Options(options, optionsFor(file.format(), needs));
        Table table = file.format() == FileFormat.CBRS
                ? CbrsDevices.read(file, chosen.text("rangeMeters") == null)
                : Table.read(file, SiteHeadings.of(file.format(), needs), chosen);
        return new SiteRows(table, chosen, rules).toSites(owner);
    }

    /** Those that some market takes. */
    public static List<String> optionsFor(FileFormat format) {
        return optionsFor(format, SiteNeeds.ALL);
    }

    private static List<String> optionsFor(FileFormat format, SiteNeeds needs) {
        List<List<String>> options = format == FileFormat.CBRS
                ? List.of(UserFile.OPTIONS, CBRS_OPTIONS)
                : List.of(
                        OWN_OPTIONS,
                        Places.optionsFor(format),
                        SiteHeadings.of(format, needs).optionsFor(format));
        return options.stream().flatMap(List::stream).toList();
    }
}
