package dev.bandlot.app.cli;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.convert.Conversion;
import dev.bandlot.formats.convert.SiteConversion;
import dev.bandlot.formats.convert.SiteConversion.Input;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.upload.Archive;
import dev.bandlot.formats.upload.ChannelList;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Contours;
import dev.bandlot.interference.Disk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description =
                "Turns files of sites, bids and zones (CSV, .xlsx, GeoJSON, KML, a zipped shapefile, CBRS records), a CATS file, a DIMACS graph, or the FCC's Domain and Interference_Paired files into an auction file on standard output.")
final class ConvertCommand extends TerminalCommand {
    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "The sites, another tool's file, or the FCC's two; - is standard input.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = {"--from", "--format"},
            paramLabel = "FORMAT",
            description =
                    "cats, dimacs, fcc, csv, xlsx, geojson, kml, shapefile, cbrs or records. Default: told from the content.")
    private @Nullable String format;

    @Option(
            names = "--scale",
            paramLabel = "N",
            converter = Positive.class,
            description =
                    "Multiplies CATS prices, then rounds. Default: the least power of ten that makes them all whole.")
    private @Nullable Long scale;

    @Option(
            names = {"-o", "--option"},
            paramLabel = "NAME=VALUE",
            description =
                    "An upload's option, such as rangeMeters=100 or crs=EPSG:2272, for FILE or for the only file given.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Option(names = "--bids", paramLabel = "FILE", description = "Bids, as CSV or .xlsx.")
    private @Nullable String bidFile;

    @Option(names = "--bid-option", paramLabel = "NAME=VALUE", description = "An option for the bids.")
    private Map<String, String> bidOptions = new LinkedHashMap<>();

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "For bids or reserves with amounts=major, such as USD.")
    private @Nullable Currency currency;

    @Option(
            names = "--zones",
            paramLabel = "FILE",
            description =
                    "Zones, which bar their channels to the sites that reach them. Alone, they come out as GeoJSON.")
    private @Nullable String zoneFile;

    @Option(names = "--zone-option", paramLabel = "NAME=VALUE", description = "An option for the zones.")
    private Map<String, String> zoneOptions = new LinkedHashMap<>();

    @Option(names = "--transmitters", description = "Reads the sites as transmitters, under the contours model.")
    private boolean transmitters;

    @Option(
            names = "--lots",
            paramLabel = "FILE",
            description = "Lots, which the sites name in a column, under the lots model.")
    private @Nullable String lotFile;

    @Option(names = "--lot-option", paramLabel = "NAME=VALUE", description = "An option for the lots.")
    private Map<String, String> lotOptions = new LinkedHashMap<>();

    @Option(names = "--channels", paramLabel = "LIST", description = "As in 1-4,7. Default: 1-15.")
    private @Nullable String channels;

    @Option(
            names = "--rules",
            paramLabel = "FILE",
            description =
                    "An auction file whose channels, model and mechanism are taken. Default: disks, cleared by VCG.")
    private @Nullable String rulesFile;

    @Override
    int run(Terminal terminal) {
        try {
            Map<String, byte[]> contents = new LinkedHashMap<>();
            files.forEach(file -> contents.put(Terminal.nameOf(file), terminal.readNamed(file, Archive::bytesOf)));
            Conversion.Format named = Arrays.stream(Conversion.Format.values())
                    .filter(each -> each.name().equalsIgnoreCase(format))
                    .findFirst()
                    .orElse(null);
            if (named != null || (format == null && contents.values().stream().anyMatch(Conversion::recognises))) {
                convertAuction(terminal, contents, named);
            } else {
                convertUploads(terminal, contents);
            }
            return 0;
        } catch (InvalidInputException e) {
            e.problems().forEach(terminal.err()::println);
            return Commands.BAD_INPUT;
        }
    }

    private void convertAuction(Terminal terminal, Map<String, byte[]> contents, Conversion.@Nullable Format named) {
        if (contents.isEmpty()
                || !options.isEmpty()
                || transmitters
                || Stream.of(bidFile, zoneFile, lotFile, channels, rulesFile).anyMatch(Objects::nonNull)) {
            throw new InvalidInputException(
                    "", "a CATS, DIMACS or FCC auction takes its own files, and no options but --from and --scale");
        }
        Conversion conversion = Conversion.of(contents, named, scale);
        conversion.notes().forEach(terminal.err()::println);
        terminal.printJson(conversion.auction());
    }

    private void convertUploads(Terminal terminal, Map<String, byte[]> contents) {
        if (contents.size() > 1 || (contents.isEmpty() && (bidFile == null) == (zoneFile == null))) {
            throw new InvalidInputException(
                    "", "name one file of sites, perhaps with --bids and --zones; or one of those two alone");
        }
        if ((transmitters || lotFile != null)
                && (contents.isEmpty() || (transmitters && (lotFile != null || rulesFile != null)))) {
            throw new InvalidInputException(
                    "",
                    "--transmitters and --lots each need a file of sites, and --transmitters cannot stand beside --lots or --rules");
        }
        if (scale != null) {
            throw new InvalidInputException("--scale", "applies only to CATS prices");
        }
        if (format != null) {
            options.put("format", format);
        }
        if (contents.isEmpty()) {
            (bidFile != null ? bidOptions : zoneOptions).putAll(options);
        }
        SiteConversion conversion = new SiteConversion(rules(terminal, contents.isEmpty()));
        if (lotFile != null) {
            conversion.takeLots(input(terminal, lotFile, lotOptions), currency);
        }
        List<Site> sites = contents.entrySet().stream()
                .findFirst()
                .map(file -> conversion.sites(new Input(file.getKey(), file.getValue(), options)))
                .orElse(null);
        List<Zone> zones = zoneFile == null ? List.of() : conversion.zones(input(terminal, zoneFile, zoneOptions));
        List<Bid> bids =
                bidFile == null ? List.of() : conversion.bids(input(terminal, bidFile, bidOptions), currency, sites);
        Object result = sites == null && zoneFile != null
                ? SiteConversion.asGeoJson(zones)
                : conversion.auction(
                        sites != null
                                ? sites
                                : bids.stream()
                                        .map(bid -> Site.named(bid.site()))
                                        .toList(),
                        bids,
                        zones);
        conversion.notes().forEach(terminal.err()::println);
        terminal.printJson(result);
    }

    /** Bidders that have no places all compete with each other. */
    private Rules rules(Terminal terminal, boolean placeless) {
        if (rulesFile != null && channels != null) {
            throw new InvalidInputException("--channels", "cannot stand beside --rules, whose file gives the channels");
        }
        Problems problems = new Problems();
        String list = Objects.requireNonNullElse(channels, "1-15");
        List<Integer> numbers = UnreadableValue.reported(problems.at("--channels"), () -> ChannelList.parse(list));
        problems.throwIfAny();
        Rules rules = rulesFile != null
                ? terminal.readNamed(rulesFile, source -> StrictJson.read(source, Auction.class))
                        .rules()
                : AuctionJson.rulesWithDefaults(
                        Objects.requireNonNull(numbers),
                        placeless ? new Complete() : transmitters ? new Contours() : new Disk(),
                        null,
                        null,
                        new Mechanism.Vcg(null));
        new Validator(rules).checkRules(problems);
        problems.throwIfAny();
        return rules;
    }

    private static Input input(Terminal terminal, String file, Map<String, String> itsOptions) {
        return new Input(Terminal.nameOf(file), terminal.readNamed(file, Archive::bytesOf), itsOptions);
    }
}
