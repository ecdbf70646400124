package dev.bandlot.formats.bids;

import static dev.bandlot.formats.table.FieldSpec.Content.AMOUNT;
import static dev.bandlot.formats.table.FieldSpec.Content.TEXT;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.table.FieldSpec;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.table.TableSubject;
import dev.bandlot.formats.upload.ChannelList;
import dev.bandlot.formats.upload.FaultLocator;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UserFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one offer a row of CSV or of a sheet, all or nothing. A site's rows make one XOR bid. No message quotes a value. */
public final class BidFiles {
    public static final int MOST_ROWS = 1_000_000;

    private static final TableSubject OFFERS = new TableSubject(
            "bid",
            List.of(
                    FieldSpec.of(
                            "site",
                            TEXT,
                            "site(id)?",
                            "(station|cell|tower|node|link|device|cbsd)(id)?|sitename",
                            "id"),
                    FieldSpec.of("channels", TEXT, "channels?", "bundle|package|channel(list|numbers?|ids?)"),
                    FieldSpec.of(
                                    "value",
                                    AMOUNT,
                                    "value(cents)?",
                                    "(bid|offer)?(value|amount|price)(cents)?",
                                    "bid|offer",
                                    "(bid|offer|(bid|offer)?(value|amount|price))(in)?(usd|eur|gbp|chf|cad|aud|dollars|euros|pounds)")
                            .asEssential(),
                    Amounts.CURRENCY),
            MOST_ROWS);

    private BidFiles() {}

    /**
     * Returns bids that have passed the {@link Validator}, or throws {@link InvalidInputException}.
     *
     * @param findSites given the ids in the file, returns those of the sites that the uploader may bid for
     * @param currency the market's, which the option {@code amounts=major} needs
     */
    public static Imported<Bid> read(
            byte[] upload,
            Map<String, String> options,
            Rules rules,
            @Nullable Currency currency,
            Function<Set<String>, Map<String, Site>> findSites) {
        UserFile file = UserFile.open(upload, options);
        if (!file.format().isTable()) {
            throw new InvalidInputException(
                    "",
                    "a file of bids must be CSV or .xlsx, not " + file.format().description()
                            + "; send JSON as application/json");
        }
        Options chosen = new Options(options, optionsFor(file.format()));
        Table table = Table.read(file, OFFERS, chosen);
        Problems problems = new Problems();
        OFFERS.specs().stream()
                .filter(spec -> !table.has(spec.field()) && !spec.field().equals("currency"))
                .forEach(spec -> problems.add(
                        "no column holds the " + spec.field() + "; name it with the option " + spec.option()));
        problems.throwIfAny();

        ReadingLog log = new ReadingLog(table);
        Amounts amounts = new Amounts("value", chosen, currency, log);
        Map<String, List<Row>> rowsBySite = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            String site = row.required("site", table::name, problems);
            if (site != null) {
                rowsBySite.computeIfAbsent(site, unused -> new ArrayList<>()).add(row);
            }
        }
        Map<String, Site> sites = findSites.apply(Collections.unmodifiableSet(rowsBySite.keySet()));
        Validator validator = new Validator(rules);
        List<Bid> bids = new ArrayList<>();
        rowsBySite.forEach((id, rows) -> {
            Site site = sites.get(id);
            if (site == null) {
                // The cell is not quoted: in a file with shifted columns it may hold a value.
                rows.get(0).at("site", problems).add("unknown site");
            } else if (rows.size() > Limits.OFFERS_PER_BID) {
                rows.get(Limits.OFFERS_PER_BID)
                        .at("site", problems)
                        .add("too many offers for one site; the limit is " + Limits.OFFERS_PER_BID);
            } else {
                bids.add(bid(site, rows, amounts, validator, problems));
            }
        });
        problems.throwIfAny();
        log.took(table.rows().get(0), "site");
        log.took(table.rows().get(0), "channels");
        amounts.finish();
        return log.finish(
                bids,
                rowsBySite.values().stream().map(rows -> rows.get(0).place()).toList(),
                Map.of("unit", "The option amounts gives the values' unit."));
    }

    public static List<String> optionsFor(FileFormat format) {
        return Stream.concat(Stream.of(Amounts.OPTION), OFFERS.optionsFor(format).stream())
                .toList();
    }

    private static Bid bid(Site site, List<Row> rows, Amounts amounts, Validator validator, Problems problems) {
        List<Bid.Offer> offers = new ArrayList<>();
        for (Row row : rows) {
            List<Integer> channels = row.required("channels", ChannelList::parse, problems);
            if (row.text("value").isEmpty()) {
                row.at("value", problems).add("is empty");
            }
            Long value = amounts.read(row, problems);
            if (channels != null && value != null) {
                Bid.Offer offer = new Bid.Offer(channels, value);
                offers.add(offer);
                for (Problem fault : FaultLocator.foundBy(
                        found -> validator.checkBid(new Bid.Xor(site.id(), List.of(offer)), site, found))) {
                    row.at(fault.field().endsWith("value") ? "value" : "channels", problems)
                            .add(fault.message());
                }
            }
        }
        return new Bid.Xor(site.id(), List.copyOf(offers));
    }
}
