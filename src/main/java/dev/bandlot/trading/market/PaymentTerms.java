package dev.bandlot.trading.market;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.CalendarDuration;
import dev.bandlot.platform.domain.Warnings;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a market's awards are secured and paid. A round keeps the terms that it opened with.
 *
 * @param requiresCredit whether a broker's bids in a round must fit its earmark
 * @param paymentTerm the time to pay, from publication
 */
public record PaymentTerms(
        @Nullable String currency,
        boolean requiresCredit,
        @Nullable CalendarDuration paymentTerm) {

    /** The code that ISO 4217 reserves for amounts in no currency. */
    public static final String NO_CURRENCY = "XXX";

    public static final PaymentTerms NONE = new PaymentTerms(null, false, null);

    /** A term that would end later ends then, since RFC 3339 has no later year. */
    private static final Instant LAST_DUE_TIME = Instant.parse("9999-12-31T00:00:00Z");

    /** The code as it is stored. */
    public static String requireCurrency(String code) {
        try {
            return Currency.getInstance(code).getCurrencyCode();
        } catch (IllegalArgumentException unknown) {
            throw new InvalidInputException("currency", "must be an ISO 4217 code in capitals, such as EUR or USD");
        }
    }

    /** The currency in which charges are booked and credit is earmarked. */
    public String ledgerCurrency() {
        return Objects.requireNonNullElse(currency, NO_CURRENCY);
    }

    /** The same terms in the currency that the ledger knows by this code. */
    public PaymentTerms in(String code) {
        return new PaymentTerms(code.equals(NO_CURRENCY) ? null : code, requiresCredit, paymentTerm);
    }

    /** Whether they ask anything of a broker. */
    public boolean isBinding() {
        return requiresCredit || paymentTerm != null;
    }

    /** The end of a term that starts then, on the calendar of UTC. Empty if there is no term. */
    public Optional<Instant> dueAfter(Instant start) {
        if (paymentTerm == null) {
            return Optional.empty();
        }
        if (paymentTerm.longest().compareTo(Duration.ofSeconds(LAST_DUE_TIME.getEpochSecond() - start.getEpochSecond()))
                >= 0) {
            return Optional.of(LAST_DUE_TIME);
        }
        return Optional.of(paymentTerm
                .addDatePart(LocalDateTime.ofInstant(start, ZoneOffset.UTC), 1)
                .toInstant(ZoneOffset.UTC)
                .plus(paymentTerm.timePart())
                .truncatedTo(ChronoUnit.MICROS));
    }

    static void checkTerm(@Nullable CalendarDuration term) {
        if (term != null && term.nominal().compareTo(Duration.ZERO) <= 0) {
            throw new InvalidInputException("paymentTerm", "must be longer than zero, such as P30D");
        }
    }

    void warnOfGaps(Warnings warnings) {
        if (currency == null && isBinding()) {
            warnings.add("The market names no currency, so its credit and its payments are booked under the code "
                    + NO_CURRENCY + ".");
        }
    }
}
