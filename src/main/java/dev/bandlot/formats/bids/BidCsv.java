package dev.bandlot.formats.bids;

import static dev.bandlot.formats.table.Heading.Content.NUMBER;
import static dev.bandlot.formats.table.Heading.Content.TEXT;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.table.Heading;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Table;
import dev.bandlot.formats.upload.ChannelList;
import dev.bandlot.formats.upload.Faults;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads one offer a row, all or nothing. A site's rows make one XOR bid. No message quotes a value. */
public final class BidCsv {
    public static final int MOST_ROWS = 1_000_000;

    private static final List<Heading> HEADINGS = List.of(
            Heading.of("site", TEXT, "site(id)?", "(station|cell|tower|node|link|device|cbsd)(id)?|sitename", "id"),
            Heading.of("channels", TEXT, "channels?", "bundle|package|channel(list|numbers?|ids?)"),
            Heading.of("value", NUMBER, "value(cents)?", "(bid|offer)?(value|amount|price)(cents)?", "bid|offer"));
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d[.,]\\d+E\\+\\d+");

    public static final List<String> OPTIONS = Table.optionsFor(HEADINGS);

    private BidCsv() {}

    /**
     * Returns bids that have passed the {@link Validator}, or throws {@link InvalidInputException}.
     *
     * @param findSites given the ids in the file, returns those of the sites that the uploader may bid for
     */
    public static Imported<Bid> read(
            byte[] file, Map<String, String> options, Rules rules, Function<Set<String>, Map<String, Site>> findSites) {
        Table table = Table.ofCsv(file, HEADINGS, new Options(options, OPTIONS), MOST_ROWS);
        Problems problems = new Problems();
        HEADINGS.stream()
                .filter(heading -> !table.rows().get(0).has(heading.field()))
                .forEach(heading -> problems.add(
                        "no column holds the " + heading.field() + "; name it with the option " + heading.option()));
        problems.throwIfAny();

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
                bids.add(bid(site, rows, table.numbers(), validator, problems));
            }
        });
        problems.throwIfAny();
        return new Imported<>(
                bids,
                rowsBySite.values().stream().map(rows -> rows.get(0).place()).toList(),
                table.notes());
    }

    private static Bid bid(Site site, List<Row> rows, Numbers numbers, Validator validator, Problems problems) {
        List<Bid.Offer> offers = new ArrayList<>();
        for (Row row : rows) {
            List<Integer> channels = row.required("channels", ChannelList::parse, problems);
            Long value = row.required("value", text -> money(text, numbers), problems);
            if (channels != null && value != null) {
                Bid.Offer offer = new Bid.Offer(channels, value);
                offers.add(offer);
                for (Problem fault : Faults.foundBy(
                        found -> validator.checkBid(new Bid.Xor(site.id(), List.of(offer)), site, found))) {
                    row.at(fault.field().endsWith("value") ? "value" : "channels", problems)
                            .add(fault.message());
                }
            }
        }
        return new Bid.Xor(site.id(), List.copyOf(offers));
    }

    /** Where a slip would change a bid a hundredfold or more, the cell is refused rather than guessed. */
    private static long money(String text, Numbers numbers) {
        if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)) {
            throw new UnreadableValue("must be a whole number of the currency's smallest unit, with no currency sign");
        }
        if (SCIENTIFIC.matcher(text).matches() && Numbers.parseSmall(text).scale() < 0) {
            throw new UnreadableValue("is in scientific notation that may have dropped digits; write it in full");
        }
        if (text.matches("[1-9]\\d{0,2}" + (numbers == Numbers.COMMA ? "," : "\\.") + "000")
                && numbers != Numbers.UNKNOWN) {
            throw new UnreadableValue("could be a decimal or thousands; write it without the mark");
        }
        return numbers.parseWhole(text);
    }
}
