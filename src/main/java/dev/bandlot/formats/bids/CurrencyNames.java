package dev.bandlot.formats.bids;

import dev.bandlot.formats.upload.UnreadableValue;
import java.util.Arrays;
import java.util.Currency;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Tells whether a code, a sign or a word stands for a currency. */
final class CurrencyNames {

    /** Kept, since finding them loads the data of every locale. */
    private static final Map<Currency, Set<String>> SYMBOLS = new ConcurrentHashMap<>();

    private final Currency currency;
    private final Set<String> known = new HashSet<>();

    CurrencyNames(Currency currency) {
        this.currency = currency;
    }

    /** Refuses any name but the currency's code, its English name, or its symbol in some locale. */
    void require(String name) {
        if (!known.contains(name) && !stands(name)) {
            throw new UnreadableValue("must be in the market's currency, " + currency.getCurrencyCode());
        }
        known.add(name);
    }

    boolean stands(String name) {
        String word = name.toLowerCase(Locale.ROOT).replaceFirst("s$", "");
        return name.equalsIgnoreCase(currency.getCurrencyCode())
                || name.equals(currency.getSymbol(Locale.US))
                || isOwnDollar(name)
                || (" " + currency.getDisplayName(Locale.US).toLowerCase(Locale.ROOT)).endsWith(" " + word)
                || SYMBOLS.computeIfAbsent(currency, CurrencyNames::symbolsOf).contains(name);
    }

    /** As C$ is for CAD. */
    private boolean isOwnDollar(String name) {
        String code = currency.getCurrencyCode();
        return name.endsWith("$") && name.length() > 1 && code.endsWith("D") && code.startsWith(name.replace("$", ""));
    }

    private static Set<String> symbolsOf(Currency currency) {
        return Arrays.stream(Locale.getAvailableLocales())
                .map(currency::getSymbol)
                .collect(Collectors.toSet());
    }
}
