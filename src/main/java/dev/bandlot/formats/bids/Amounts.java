package dev.bandlot.formats.bids;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.table.Column;
import dev.bandlot.formats.table.FieldSpec;
import dev.bandlot.formats.table.MoneyTitle;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.table.Title;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column of money. A cell whose possible readings differ by a factor of 100 or more is refused rather than
 * guessed.
 */
public final class Amounts {
    /** The option that says whether amounts are in the currency's main unit or its smallest. */
    public static final String OPTION = "amounts";

    /** A column that names each row's currency. */
    public static final FieldSpec CURRENCY = FieldSpec.of("currency", FieldSpec.Content.TEXT, "currency(code)?|ccy")
            .firstOfSeveral();

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d[.,]\\d+E\\+\\d+");
    private static final Pattern SIGNED = Pattern.compile(
            "([\\p{L}\\p{Sc}]{1,4}\\.?)? ?([-+.,\\d][\\d.,'’ ]*+(?:[eE][-+]?\\d+)?) ?([\\p{L}\\p{Sc}]{1,4}\\.?)?");
    private static final Pattern DECIMALS = Pattern.compile("[.,]\\d\\d?$");

    private final String field;
    private final Column column;
    private final ReadingLog log;
    private final Numbers numbers;
    /** The currency, if amounts are in its major unit (euros); null if they are in its smallest (cents). */
    private final @Nullable Currency major;

    private final boolean told;
    private final boolean markNamed;
    /** Null in a market that has no currency. */
    private final @Nullable CurrencyNames names;

    private boolean looksMajor;

    /** @param field one that the table has */
    public Amounts(String field, Options options, @Nullable Currency currency, ReadingLog log) {
        this.field = field;
        this.log = log;
        numbers = log.table().numbers();
        column = log.table().column(field);
        Title title = column.title();
        Boolean inMajor = options.choice(OPTION, Map.of("major", true, "minor", false));
        told = inMajor != null;
        markNamed = options.text("decimal") != null;
        major = Objects.equals(inMajor, true) ? currency : null;
        names = currency == null ? null : new CurrencyNames(currency);
        looksMajor = !MoneyTitle.currencies(title).isEmpty() && !title.key().contains("cent");
        if (Objects.equals(inMajor, true) && currency == null) {
            throw new InvalidInputException(
                    "amounts",
                    "can be major only in a market that has a currency, and not in a round that counts without one");
        }
        if (major != null && MoneyTitle.namesSmallestUnit(title)) {
            throw new InvalidInputException(
                    "amounts", "is major, but the column's title says cents", ErrorCode.of("title-says-cents"));
        }
        if (MoneyTitle.namesMultiple(title.text())) {
            throw new InvalidInputException(
                    column.description(),
                    "counts in thousands or another multiple, to judge by its title; write the amounts in full, under a title that names no multiple");
        }
        Problems problems = new Problems();
        for (String name : MoneyTitle.currencies(title)) {
            UnreadableValue.reported(problems.at(column.description()), () -> requireCurrency(name));
        }
        problems.throwIfAny();
    }

    /** In the currency's smallest unit. Null for a blank cell, and after reporting a fault. */
    public @Nullable Long read(Row row, Problems problems) {
        row.optional(CURRENCY.field(), this::requireCurrency, problems);
        return row.optional(field, this::parse, problems);
    }

    /** Records how the column was read, once all its cells have been. */
    public void finish() {
        log.took(column, field, major == null ? "minor" : "major", !told, OPTION);
        if (names != null && log.table().has(CURRENCY.field())) {
            log.took(log.table().column(CURRENCY.field()), CURRENCY.field(), null, false, null);
        }
        noteOtherCurrency();
        if (looksMajor && !told) {
            log.advise(
                    NoteCodes.of("amounts-minor", "amounts"),
                    "Values were read as whole numbers of the currency's smallest unit, so one written with .00 is that many cents and not dollars or euros."
                            + " In a market with a currency, the option amounts=major reads them as its main unit.");
        }
    }

    /** A note and no refusal, since a spreadsheet's button for money puts the sign of its user's country on any amount. */
    private void noteOtherCurrency() {
        String shown = column.number() == null
                ? null
                : log.table().origin().shownCurrencies().get(column.number());
        if (names != null && shown != null && !names.stands(shown)) {
            log.notes()
                    .add("The cells of " + column.description() + " are formatted as " + Notes.quoted(shown)
                            + ", yet were read in the market's currency. If they are in another, convert them first.");
        }
    }

    private long parse(String text) {
        Currency currency = major;
        if (currency == null && text.codePoints().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)) {
            throw new UnreadableValue(
                    "must be a whole number of the currency's smallest unit, with no currency sign; in a market with a currency, the option amounts=major reads such amounts",
                    ErrorCode.of("amount-has-sign"));
        }
        String number = currency == null ? text : withoutSign(Numbers.tidy(text));
        if (SCIENTIFIC.matcher(number).matches() && Numbers.parseSmall(number).scale() < 0) {
            throw new UnreadableValue("is in scientific notation that may have dropped digits; write it in full");
        }
        boolean mayBeThousands = numbers != Numbers.UNKNOWN
                && number.matches("[1-9]\\d{0,2}" + (numbers == Numbers.COMMA ? "," : "\\.")
                        + (currency == null ? "000" : "\\d{3}"));
        if (mayBeThousands && !(currency != null && markNamed)) {
            throw new UnreadableValue("could be a decimal or thousands; write it without the mark"
                    + (currency == null ? "" : ", or set the option decimal"));
        }
        if (currency == null) {
            looksMajor |= DECIMALS.matcher(number).find();
            return numbers.parseWhole(number);
        }
        BigDecimal smallest = numbers.parse(number)
                .movePointRight(Math.max(0, currency.getDefaultFractionDigits()))
                .stripTrailingZeros();
        if (smallest.scale() > 0) {
            throw new UnreadableValue("has more decimals than " + currency.getCurrencyCode() + " has");
        }
        return Numbers.POINT.parseWhole(Numbers.written(smallest));
    }

    /** Refuses a code or a sign that is not of the market's currency, and returns any other. */
    private String requireCurrency(String name) {
        if (names != null) {
            names.require(name);
        }
        return name;
    }

    private String withoutSign(String text) {
        Matcher parts = SIGNED.matcher(text);
        if (!parts.matches()) {
            return text;
        }
        Stream.of(parts.group(1), parts.group(3)).filter(Objects::nonNull).forEach(this::requireCurrency);
        return parts.group(2).strip();
    }
}
