package dev.bandlot.formats.sites;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.table.ColumnChoice;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.upload.Faults;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Options;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads a file of sites, all or nothing. What comes back has passed the {@link Validator}; otherwise an {@link
 * InvalidInputException} names each fault by its place in the file.
 *
 * <p>{@code options} are the user's, by the names in the matching list. {@code owner} is any text that tells one
 * uploader from another: it goes into generated ids, so that two brokers' files never share one.
 */
public final class SiteFiles {
    public static final List<String> CSV_OPTIONS = withDefaults(Table.optionsFor(SiteHeadings.all(false)));
    public static final List<String> GEOJSON_OPTIONS =
            withDefaults(ColumnChoice.optionsFor(SiteHeadings.properties(false)));
    public static final List<String> CBRS_OPTIONS = List.of("rangeMeters", "idPrefix");

    private SiteFiles() {}

    public static Imported<Site> readCsv(byte[] file, Map<String, String> options, Rules rules, String owner) {
        Options chosen = new Options(options, CSV_OPTIONS);
        Table table = Table.ofCsv(file, SiteHeadings.all(needsPower(rules)), chosen, Limits.SITES);
        return new SiteRows(table, chosen).toSites(rules, owner);
    }

    public static Imported<Site> readGeoJson(byte[] file, Map<String, String> options, Rules rules, String owner) {
        Options chosen = new Options(options, GEOJSON_OPTIONS);
        ColumnChoice columns = new ColumnChoice(SiteHeadings.properties(needsPower(rules)), chosen);
        return new SiteRows(SiteFeatures.read(file, columns), chosen).toSites(rules, owner);
    }

    /** Devices carry their own identity, so no id is ever generated. */
    public static Imported<Site> readCbrs(byte[] file, Map<String, String> options, Rules rules) {
        Options chosen = new Options(options, CBRS_OPTIONS);
        return new SiteRows(CbrsDevices.read(file, chosen.text("rangeMeters") == null), chosen).toSites(rules, "");
    }

    private static List<String> withDefaults(List<String> options) {
        return Stream.concat(Stream.of("rangeMeters", "powerDbm", "idPrefix"), options.stream())
                .toList();
    }

    /** Asks the model itself, so that a new model needs no change here. */
    private static boolean needsPower(Rules rules) {
        Site link = Site.link("probe", new Position.Planar(0, 0), new Position.Planar(1, 0), null);
        return Faults.foundBy(found -> rules.interference().checkSite(link, found)).stream()
                .anyMatch(problem -> problem.field().equals("powerDbm"));
    }
}
