package dev.bandlot.formats.bids;

import static dev.bandlot.formats.table.FieldSpec.Content.AMOUNT;
import static dev.bandlot.formats.table.FieldSpec.Content.TEXT;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.table.FieldSpec;
import dev.bandlot.formats.table.MoneyTitle;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.table.TableSubject;
import dev.bandlot.formats.upload.ChannelList;
import dev.bandlot.formats.upload.FaultLocator;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.formats.upload.UserFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one offer a row of CSV or of a sheet, all or nothing. A site's rows make one XOR bid, or one by count. No message quotes a value. */
public final class BidFiles {
    public static final int MOST_ROWS = 1_000_000;

    private static final int MOST_COUNTS = 4_000_000;

    private static final String COUNT_KEYS =
            "(n|no|nr|nb|num|number|count|qty|quantity|total)(of)?channels|channels?(count|qty|quantity)|quantity|qty";

    private static final Pattern RATE = Pattern.compile("(?i)(/|per)[ _]?(ch|mhz|pop)|unit[ _]?price");

    private BidFiles() {}

    /** @param countsOnly whether the market takes no bundles, so that a count is all that a row can mean */
    private static TableSubject subject(boolean countsOnly) {
        FieldSpec count = FieldSpec.of("count", TEXT, "count");
        return new TableSubject(
                "bid",
                List.of(
                        FieldSpec.of(
                                "site",
                                TEXT,
                                "site(id)?",
                                "(station|cell|tower|node|link|device|cbsd)(id)?|sitename",
                                "id"),
                        FieldSpec.of("channels", TEXT, "channels?", "bundle|package|channel(list|numbers?|ids?)"),
                        countsOnly ? count.or(title -> title.key().matches(COUNT_KEYS)) : count,
                        FieldSpec.of(
                                        "value",
                                        AMOUNT,
                                        "value(cents)?",
                                        "(bid|offer)?(value|amount|price)(cents)?",
                                        "(bid|offer)(in)?(cents)?",
                                        "(bid|offer|(bid|offer)?(value|amount|price))(in)?(usd|eur|gbp|chf|cad|aud|dollars|euros|pounds)")
                                .or(title -> MoneyTitle.saysUnit(title)
                                        && title.key().matches("(bid|offer|value|amount|price).*"))
                                .asEssential(),
                        Amounts.CURRENCY),
                MOST_ROWS);
    }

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
                            + "; send JSON as application/json",
                    ErrorCode.of("bids-not-a-table"));
        }
        Options chosen = new Options(options, optionsFor(file.format()));
        Table table = Table.read(file, subject(!rules.takes(Bid.Language.XOR)), chosen);
        boolean byCount = table.has("count")
                && (!table.has("channels") || chosen.text("countColumn") != null || !rules.takes(Bid.Language.XOR));
        String quantity = byCount ? "count" : "channels";
        requireColumns(table, quantity, rules);
        Problems problems = new Problems();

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
        if (byCount) {
            requireFewCounts(rowsBySite.values());
        }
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
                bids.add(
                        byCount
                                ? byCount(site, rows, amounts, validator, problems)
                                : xor(site, rows, amounts, validator, problems));
            }
        });
        problems.throwIfAny();
        log.took(table.rows().get(0), "site");
        log.took(table.rows().get(0), quantity);
        amounts.finish();
        if (RATE.matcher(table.column("value").title().text()).find()) {
            log.notes()
                    .add("The title of " + table.column("value").description()
                            + " speaks of a rate, yet each value was read as that of all its row's channels together.");
        }
        return log.finish(
                bids,
                rowsBySite.values().stream().map(rows -> rows.get(0).place()).toList(),
                Map.of(
                        "unit",
                        "The option amounts gives the values' unit.",
                        "channel list",
                        "List all of a row's channels in one cell."));
    }

    public static List<String> optionsFor(FileFormat format) {
        return Stream.concat(Stream.of(Amounts.OPTION), subject(false).optionsFor(format).stream())
                .toList();
    }

    private static void requireColumns(Table table, String quantity, Rules rules) {
        Problems problems = new Problems();
        Stream.of("site", "value")
                .filter(field -> !table.has(field))
                .forEach(field ->
                        problems.add("no column holds the " + field + "; name it with the option " + field + "Column"));
        if (quantity.equals("channels") && !rules.takes(Bid.Language.XOR)) {
            if (rules.takes(Bid.Language.BY_COUNT)) {
                problems.add(
                        "this market takes bids for a count of channels, and no column holds the count; name it with the option countColumn");
            } else {
                problems.add(
                        "this market takes only additive bids, which go in as JSON",
                        ErrorCode.of("language-not-taken").with("taken", "additive"));
            }
        } else if (!table.has(quantity)) {
            problems.add(
                    "no column holds the channels; name it with the option channelsColumn, or one that says how many with countColumn");
        }
        problems.throwIfAny();
    }

    /** A bid has a value for every count up to its highest, so a short file of high counts could fill the memory. */
    private static void requireFewCounts(Collection<List<Row>> rowsBySite) {
        Problems reportedLater = new Problems();
        long counts = rowsBySite.stream()
                .mapToInt(rows -> rows.stream()
                        .mapToInt(row ->
                                Objects.requireNonNullElse(row.required("count", BidFiles::count, reportedLater), 0))
                        .max()
                        .orElse(0))
                .sum();
        if (counts > MOST_COUNTS) {
            throw new InvalidInputException(
                    "", "the sites' highest counts add up to " + counts + "; the limit for one file is " + MOST_COUNTS);
        }
    }

    /** A count that no row names is worth nothing. */
    private static Bid byCount(Site site, List<Row> rows, Amounts amounts, Validator validator, Problems problems) {
        List<Long> values = new ArrayList<>();
        Set<Integer> counts = new HashSet<>();
        for (Row row : rows) {
            Integer count = row.required("count", BidFiles::count, problems);
            Long value = value(row, amounts, problems);
            if (count != null && !counts.add(count)) {
                row.at("count", problems).add("is that of an earlier row of this site");
            } else if (count != null && value != null) {
                values.addAll(Collections.nCopies(Math.max(0, count - values.size()), 0L));
                values.set(count - 1, value);
                FaultLocator.foundBy(
                                found -> validator.checkBid(new Bid.ByCount(site.id(), List.of(value)), site, found))
                        .forEach(fault -> row.at(fault.field().startsWith("values") ? "value" : "count", problems)
                                .add(fault.message()));
            }
        }
        return new Bid.ByCount(site.id(), List.copyOf(values));
    }

    private static int count(String text) {
        long count = Numbers.UNKNOWN.parseWhole(text);
        if (count < 1 || count > Limits.CHANNELS) {
            throw new UnreadableValue("must be a number of channels, from 1 to " + Limits.CHANNELS);
        }
        return (int) count;
    }

    private static @Nullable Long value(Row row, Amounts amounts, Problems problems) {
        if (row.text("value").isEmpty()) {
            row.at("value", problems).add("is empty");
        }
        return amounts.read(row, problems);
    }

    private static Bid xor(Site site, List<Row> rows, Amounts amounts, Validator validator, Problems problems) {
        List<Bid.Offer> offers = new ArrayList<>();
        for (Row row : rows) {
            List<Integer> channels = row.required("channels", ChannelList::parse, problems);
            Long value = value(row, amounts, problems);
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
