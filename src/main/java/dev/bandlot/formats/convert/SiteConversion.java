package dev.bandlot.formats.convert;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.bids.BidFiles;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.sites.LotFiles;
import dev.bandlot.formats.sites.SiteFiles;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Understanding;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.formats.zones.ZoneFiles;
import dev.bandlot.interference.Lots;
import dev.bandlot.interference.Reach;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Makes an auction file of the files of sites, bids and zones that the service takes. Each fault and note names its file. */
public final class SiteConversion {
    private Rules rules;
    private final List<String> notes = new ArrayList<>();

    /** @param options as an upload's query would have them */
    public record Input(String name, byte[] content, Map<String, String> options) {}

    public SiteConversion(Rules rules) {
        this.rules = rules;
    }

    /** What was understood of the files that were read so far, and their notes. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Makes the model that of these lots, so it comes before the sites are read. */
    public void takeLots(Input file, @Nullable Currency currency) {
        rules = rules.withInterference(
                new Lots(read(file, "Lots", () -> LotFiles.read(file.content(), file.options(), currency))));
    }

    /** A network holds only among one broker's sites, so each network gets a broker of its name. */
    public List<Site> sites(Input file) {
        List<Site> sites = read(file, "Sites", () -> SiteFiles.read(file.content(), file.options(), rules, ""));
        if (sites.stream().anyMatch(site -> site.network() != null)) {
            notes.add(file.name() + ": Each network's sites have a broker of its name.");
        }
        return sites.stream().map(site -> site.withBroker(site.network())).toList();
    }

    /** No frequencies are known here, so zones must name their channels. */
    public List<Zone> zones(Input file) {
        return read(file, "Zones", () -> ZoneFiles.read(file.content(), file.options(), rules, Map.of()));
    }

    /** @param sites null if the bids themselves are to say which there are */
    public List<Bid> bids(Input file, @Nullable Currency currency, @Nullable List<Site> sites) {
        Function<Set<String>, Map<String, Site>> findSites =
                ids -> (sites == null ? ids.stream().map(Site::named) : sites.stream())
                        .collect(Collectors.toMap(Site::id, site -> site));
        return read(file, "Bids", () -> BidFiles.read(file.content(), file.options(), rules, currency, findSites));
    }

    /** An auction file has no times, so every zone bars its channels, whenever it holds. */
    public Auction auction(List<Site> sites, List<Bid> bids, List<Zone> zones) {
        UnaryOperator<Site> placing = rules.interference().placing();
        Auction auction = new Auction(
                Conversion.SEED,
                rules,
                sites.stream()
                        .map(site -> barred(site, placing.apply(site), zones))
                        .toList(),
                bids,
                List.of());
        if (sites.stream()
                .flatMap(site -> Stream.ofNullable(site.transmitters()))
                .flatMap(List::stream)
                .allMatch(Transmitter::hasContours)) {
            Validator.requireValid(auction);
        } else if (zones.isEmpty()) {
            notes.add("The transmitters have no contours yet; the command contours works them out.");
        } else {
            throw new InvalidInputException(
                    "--zones", "bar the sites whose contours reach them, and these transmitters have no contours yet");
        }
        return auction;
    }

    /** A FeatureCollection that the service takes as it is. */
    public static JsonNode asGeoJson(List<Zone> zones) {
        ObjectNode collection = JsonNodeFactory.instance.objectNode().put("type", "FeatureCollection");
        collection
                .putArray("features")
                .addAll(zones.stream()
                        .map(zone -> collection
                                .objectNode()
                                .put("type", "Feature")
                                .set("properties", StrictJson.toTree(zone.terms()))
                                .set("geometry", zone.servedGeometry()))
                        .toList());
        return collection;
    }

    /** @param placed the site with the ground of its lot, if it is on one */
    private Site barred(Site site, Site placed, List<Zone> zones) {
        List<Integer> channels = zones.stream()
                .flatMap(zone -> zone.terms().channels().stream()
                        .collect(Collectors.groupingBy(rules.interference()::reachFactor))
                        .entrySet()
                        .stream()
                        .filter(alike -> zone.reach().meets(Reach.of(placed, alike.getKey())))
                        .flatMap(alike -> alike.getValue().stream()))
                .distinct()
                .sorted()
                .toList();
        return channels.isEmpty() ? site : site.withBarredChannels(channels);
    }

    private <T> List<T> read(Input file, String what, Supplier<Imported<T>> reader) {
        Imported<T> read = Conversion.within(file.name(), reader);
        Understanding understood = read.understood();
        List<String> lines = new ArrayList<>(List.of(
                what + " read as " + understood.format() + ": " + read.items().size() + "."));
        understood.fields().forEach(field -> lines.add(describe(field)));
        Understanding.BoundingBox box = understood.boundingBox();
        if (box != null) {
            lines.add("Bounding box: west " + box.west() + ", south " + box.south() + ", east " + box.east()
                    + ", north " + box.north() + ".");
        }
        if (understood.leastRangeMeters() != null) {
            lines.add("Ranges: " + understood.leastRangeMeters() + " to " + understood.greatestRangeMeters() + " m.");
        }
        Stream.concat(lines.stream(), read.notes().stream()).forEach(line -> notes.add(file.name() + ": " + line));
        return read.items();
    }

    private static String describe(Understanding.FieldSource field) {
        String source;
        if (field.column() != null || field.columnNumber() != null) {
            source = field.column() != null ? Notes.quoted(field.column()) : "column " + field.columnNumber();
        } else {
            source = field.option() != null ? "the option" : "the features";
        }
        return field.field() + " from " + source
                + (field.unit() == null ? "" : ", in " + field.unit() + (field.unitAssumed() ? " (assumed)" : ""))
                + ".";
    }
}
