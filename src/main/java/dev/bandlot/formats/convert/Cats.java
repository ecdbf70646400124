package dev.bandlot.formats.convert;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.interference.Complete;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Converts the format of the Combinatorial Auction Test Suite (CATS). Goods become channels, and bids that share a
 * dummy good become one site's XOR bid. CATS numbers its dummy goods after the real ones, and the generator SATS
 * downwards from -1.
 */
final class Cats {
    private static final Pattern COMMENT = Pattern.compile("%.*");
    private static final Pattern PRICE =
            Pattern.compile("\\+?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][+-]?\\d{1,3})?");

    private final Map<String, Long> counts = new HashMap<>();
    private final Set<Long> ids = new HashSet<>();
    private final List<Entry> entries = new ArrayList<>();

    private final Set<Boolean> dummiesAreNegative = new HashSet<>();

    private record Entry(int line, String site, BigDecimal price, List<Integer> goods) {}

    private Cats() {}

    static Conversion convert(String text, @Nullable Long chosenScale) {
        Cats file = new Cats();
        Problems problems = new Problems();
        Words.forEachLine(text, COMMENT, problems, file::read);
        problems.throwIfAny();
        long declared = file.counts.getOrDefault("bids", (long) file.entries.size());
        if (declared != file.entries.size() || !file.counts.containsKey("goods")) {
            throw new InvalidInputException(
                    "",
                    file.counts.containsKey("goods")
                            ? "the file declares " + declared + " bids but holds " + file.entries.size()
                                    + "; is it cut short?"
                            : "the line 'goods N' is missing");
        }
        return file.toAuction(chosenScale == null ? file.exactScale() : BigDecimal.valueOf(chosenScale));
    }

    private void read(Words line) {
        String keyword = line.keyword();
        if (!List.of("goods", "bids", "dummy").contains(keyword)) {
            readBid(line);
            return;
        }
        boolean goods = keyword.equals("goods");
        long count = line.whole(
                1, "the count", goods ? 1 : 0, goods ? Limits.CHANNELS : Integer.MAX_VALUE - Limits.CHANNELS);
        if (counts.put(keyword, count) != null) {
            throw new UnreadableValue("'" + keyword + "' is declared twice");
        }
    }

    private void readBid(Words line) {
        Long goods = counts.get("goods");
        List<String> words = line.words();
        if (goods == null) {
            throw new UnreadableValue("expected the line 'goods N' before any bid; a comment starts with %");
        }
        if (words.size() < 4 || !words.get(words.size() - 1).equals("#")) {
            throw new UnreadableValue("a bid must be: id, price, at least one good, and #");
        }
        long id = line.whole(0, "the bid's id", 0, Integer.MAX_VALUE);
        if (!ids.add(id)) {
            throw new UnreadableValue("bid " + id + " is listed twice");
        }
        if (!PRICE.matcher(words.get(1)).matches()) {
            throw new UnreadableValue("the price in column 2 must be a number from 0, written with a decimal point");
        }
        SortedSet<Integer> real = new TreeSet<>();
        SortedSet<Integer> dummies = new TreeSet<>();
        for (int i = 2; i < words.size() - 1; i++) {
            int good = (int)
                    (words.get(i).startsWith("-")
                            ? line.whole(i, "the dummy good", -Integer.MAX_VALUE, -1)
                            : line.whole(i, "the good", 0, goods + counts.getOrDefault("dummy", 0L) - 1));
            (good >= 0 && good < goods ? real : dummies).add(good);
        }
        if (dummies.size() > 1) {
            throw new UnreadableValue("a bid may name at most one dummy good, which tells its bidder");
        }
        if (!dummies.isEmpty() && dummiesAreNegative.add(dummies.first() < 0) && dummiesAreNegative.size() > 1) {
            throw new UnreadableValue("dummy goods must be all negative, as in SATS, or all above the real goods");
        }
        String site = dummies.isEmpty() ? "bid-" + id : "bidder-" + Math.abs(dummies.first());
        entries.add(new Entry(line.number(), site, new BigDecimal(words.get(1)), List.copyOf(real)));
    }

    private BigDecimal exactScale() {
        int decimals = entries.stream()
                .mapToInt(entry -> entry.price().stripTrailingZeros().scale())
                .reduce(0, Math::max);
        return BigDecimal.TEN.pow(decimals);
    }

    private Conversion toAuction(BigDecimal scale) {
        Map<String, List<Bid.Offer>> offers = new LinkedHashMap<>();
        int goods = counts.getOrDefault("goods", 0L).intValue();
        Map<String, Integer> ownChannels = new HashMap<>();
        int rounded = 0;
        for (Entry entry : entries) {
            BigDecimal exact = entry.price().multiply(scale);
            BigDecimal value = exact.setScale(0, RoundingMode.HALF_EVEN);
            if (value.compareTo(BigDecimal.valueOf(Limits.MONEY)) > 0) {
                throw new InvalidInputException(
                        "line " + entry.line(),
                        "the price times " + scale + " is above " + Limits.MONEY + "; choose a smaller --scale");
            }
            if (value.signum() < exact.signum()) {
                throw new InvalidInputException(
                        "line " + entry.line(), "the price would round to 0; choose a larger --scale");
            }
            rounded += value.compareTo(exact) == 0 ? 0 : 1;
            List<Bid.Offer> own = offers.computeIfAbsent(entry.site(), unused -> new ArrayList<>());
            if (!entry.goods().isEmpty()) {
                own.add(new Bid.Offer(entry.goods(), value.longValueExact()));
            } else if (value.signum() > 0) {
                // A bundle cannot be empty, so a bid for no goods gets a channel of its own that
                // nobody else bids for.
                ownChannels.putIfAbsent(entry.site(), goods + ownChannels.size());
                own.add(new Bid.Offer(
                        List.of(Objects.requireNonNull(ownChannels.get(entry.site()))), value.longValueExact()));
            }
        }
        List<String> notes = new ArrayList<>(List.of(
                "Prices were multiplied by " + scale + (rounded == 0 ? "." : ", and " + rounded + " were rounded.")));
        if (!ownChannels.isEmpty()) {
            notes.add("Channels from " + goods
                    + " on are no goods: each stands for one bidder's bid on its dummy good alone.");
        }
        return Conversion.of(
                IntStream.range(0, goods + ownChannels.size()).boxed().toList(),
                new Complete(),
                null,
                offers.keySet().stream().map(Site::named).toList(),
                offers.entrySet().stream()
                        .<Bid>map(bidder -> new Bid.Xor(bidder.getKey(), bidder.getValue()))
                        .toList(),
                notes);
    }
}
