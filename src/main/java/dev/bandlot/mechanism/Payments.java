package dev.bandlot.mechanism;

import dev.bandlot.mechanism.tile.DisjointSets;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * VCG prices, scaled so that they hold on every ticket. A payer, which is a site or a broker, with expected value V
 * whose presence adds M to the optimum owes V − M in expectation. It pays that fraction of whichever bundles it wins, on
 * top of the reserve.
 */
final class Payments {

    /** One payer's V and M in one tile, with the error that each may have. */
    record Account(int payer, double value, double marginal, double error) {

        Account plus(Account other) {
            return new Account(payer, value + other.value, marginal + other.marginal, error + other.error);
        }
    }

    private final IndexedAuction indexed;
    private final @Nullable Account[] totals;

    /** @param accounts of all tiles in their order, so that the sums do not depend on the threads */
    Payments(IndexedAuction indexed, Stream<Account> accounts) {
        this.indexed = indexed;
        totals = new Account[indexed.payers().length];
        accounts.forEachOrdered(account -> {
            Account before = totals[account.payer()];
            totals[account.payer()] = before == null ? account : before.plus(account);
        });
    }

    /** The tile's sites by payer, for each payer that holds tickets. */
    static List<int[]> winningPayers(IndexedAuction indexed, Tile tile, List<TicketedOffer> ticketed) {
        boolean[] holds = new boolean[tile.size()];
        ticketed.forEach(held -> holds[held.site()] = true);
        return DisjointSets.byLabel(
                        IntStream.range(0, tile.size()).toArray(), site -> indexed.payerOf(tile.sites()[site]))
                .stream()
                .filter(own -> Arrays.stream(own).anyMatch(site -> holds[site]))
                .toList();
    }

    /** Before rounding to a whole unit. */
    double of(int site, Offer offer) {
        Account total = totalOf(site);
        double fraction =
                total.value() > 0 ? Math.max(0, Math.min(1, (total.value() - total.marginal()) / total.value())) : 0;
        return (double) (offer.value() - offer.net()) + fraction * (double) offer.net();
    }

    double errorOf(int site, Offer offer) {
        Account total = totalOf(site);
        return total.value() > 0 ? total.error() * (double) offer.net() / total.value() : 0;
    }

    private Account totalOf(int site) {
        return Objects.requireNonNull(totals[indexed.payerOf(site)]);
    }

    /** Splits a total in proportion to the values, exactly: each part is the step in the rounded running sum. */
    static long[] split(long total, long[] values) {
        BigInteger all = BigInteger.valueOf(Math.max(1, Arrays.stream(values).sum()));
        long[] parts = new long[values.length];
        long valueSoFar = 0;
        long paidSoFar = 0;
        for (int i = 0; i < values.length; i++) {
            valueSoFar += values[i];
            parts[i] = BigInteger.valueOf(total)
                            .multiply(BigInteger.valueOf(valueSoFar))
                            .divide(all)
                            .longValueExact()
                    - paidSoFar;
            paidSoFar += parts[i];
        }
        return parts;
    }
}
