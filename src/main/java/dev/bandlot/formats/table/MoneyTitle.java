package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Numbers;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the title of a column of money says of its amounts. */
public final class MoneyTitle {
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());

    private static final Pattern CURRENCY = Pattern.compile(
            "(?<!\\p{L})[A-Z]{1,2}\\$|[\\p{Sc}&&[^¢]]|(?<!\\p{L})(?:zł|Kč|(?i:usd|eur|gbp|chf|cad|aud|nzd|sek|nok|dkk|pln|czk|huf"
                    + "|jpy|cny|inr|brl|mxn|zar|dollars?|euros?|pounds|yen|rupees|francs|pesos))(?!\\p{L})");

    private static final Pattern SMALLEST_UNIT = Pattern.compile("(?i)cents?|cts?|pence|centimes|centavos|¢");

    /** Splits at a camel's humps too, as in bidInThousands, but leaves kHz and mAGL whole. */
    private static final Pattern WORD_PART = Pattern.compile("(\\p{Lu}+\\p{Ll}|\\p{Ll}{2})\\p{Ll}*|\\p{L}+|¢");

    /** Some codes are also words, such as TOP and ALL, so one counts only where it stands as a unit does. */
    private static final Pattern CODE = Pattern.compile("(?<=[(\\[]|\\p{Ll}[ ,_]{0,2}|[ _]IN[ _])[A-Z]{3}(?!\\p{L})");

    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    private static final Pattern MULTIPLE_SIGN =
            Pattern.compile("(?i)(?<!\\d)1?000+(?!\\d)|[x×*] ?10|10 ?[\\^³⁶⁹]|(?<!\\d)1e\\+?\\d|[千万萬億亿천만억]"
                    + "|(?<!\\d)(00s|100 ?(\\p{Sc}|usd|eur|gbp))|(\\p{Sc}|usd|eur|gbp) ?(b|tn)(?!\\p{L})");

    private static final Pattern MULTIPLE_WORD =
            Pattern.compile("[km]|mm|mn|bn|cr|[tm]kr|ths?|thou|tsd|tys|tis|mio|mia|ml[dn]|mrd"
                    + "|mil|mill|mila|miles|(thousand|hundred|tausend|tusen|duizend|tysi|tisic|migliai|millier|millar|milhar|milho"
                    + "|mill?[ij]?[oa][enr]|bill?ion|trillion|lakh|lacs|crore|тыс|тис|млн|млрд).*");

    /** As kEUR, TEUR, MSEK and USDm. */
    private static final Pattern MULTIPLE_OF_CODE =
            Pattern.compile("[kKTmM]([A-Z]{3})|([A-Z]{3})(?:[kKmM]|mn|bn)|[kKTmM]((?i:eur|usd|gbp|chf))");

    /** A digit that is no part of a multiple such as 000. A cell such as $1,000 is an amount too. */
    private static final Pattern AMOUNT = Pattern.compile("[2-9]|(?<![x×] ?)1|(?<!0)0{1,2}(?!0)");

    private MoneyTitle() {}

    /** The currencies that it speaks of. */
    public static List<String> currencies(Title title) {
        return Stream.concat(
                        CURRENCY.matcher(title.text()).results().map(MatchResult::group),
                        CODE.matcher(title.text())
                                .results()
                                .map(MatchResult::group)
                                .filter(CODES::contains))
                .distinct()
                .toList();
    }

    /** Whether it has a currency or a multiple, and no word beyond those for an amount. */
    public static boolean saysUnit(Title title) {
        List<String> currencies = currencies(title);
        return (!currencies.isEmpty() || namesMultiple(title.text()))
                && WORD.matcher(title.text())
                        .results()
                        .map(MatchResult::group)
                        .allMatch(word -> currencies.contains(word)
                                || isMultiple(word)
                                || word.matches("(?i)bid|offer|value|amount|price|in|of|s|x|us"));
    }

    /** Whether a cell under a title gives only a unit of money, as USD, cents or $000. */
    static boolean isUnit(String cell) {
        return !Numbers.isNumber(cell)
                && !AMOUNT.matcher(cell).find()
                && (cell.matches("(?i)\\W*(in |euro ?|us )?(cents?|pence)\\W*")
                        || saysUnit(Title.of("(" + cell + ")")));
    }

    /** Whether it says that the amounts are thousands, millions or the like. */
    public static boolean namesMultiple(String text) {
        return MULTIPLE_SIGN.matcher(text).find()
                || Stream.of(WORD, WORD_PART)
                        .flatMap(words -> words.matcher(text).results())
                        .map(MatchResult::group)
                        .anyMatch(MoneyTitle::isMultiple);
    }

    /** Whether it says that the amounts are cents or the like. */
    public static boolean namesSmallestUnit(Title title) {
        return title.key().endsWith("cents")
                || WORD_PART
                        .matcher(title.text())
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(SMALLEST_UNIT.asMatchPredicate());
    }

    /** Whether a heading or a footnote says what amounts count in. */
    static boolean explainsAmounts(String text) {
        Title title = Title.of(text);
        return namesMultiple(text)
                || namesSmallestUnit(title)
                || !currencies(title).isEmpty();
    }

    private static boolean isMultiple(String word) {
        Matcher coded = MULTIPLE_OF_CODE.matcher(word);
        return MULTIPLE_WORD.matcher(Title.key(word)).matches()
                || (coded.matches()
                        && Stream.of(coded.group(1), coded.group(2), coded.group(3))
                                .anyMatch(code -> code != null && CODES.contains(code.toUpperCase(Locale.ROOT))));
    }
}
