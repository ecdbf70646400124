package dev.bandlot.app.console;

import java.util.Currency;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Needs no key. */
@RestController
class ConsoleController {

    /** @param currencyDecimals as the service reads files of bids; a browser's own table differs for some currencies */
    record PageSettings(String tileUrl, String tileAttribution, Map<String, Integer> currencyDecimals) {}

    private final PageSettings settings;

    ConsoleController(ConsoleSettings settings) {
        this.settings = new PageSettings(
                settings.tileUrl(),
                settings.tileAttribution(),
                Currency.getAvailableCurrencies().stream()
                        .collect(Collectors.toMap(
                                Currency::getCurrencyCode,
                                currency -> Math.max(0, currency.getDefaultFractionDigits()))));
    }

    @GetMapping("/console/settings.json")
    PageSettings getSettings() {
        return settings;
    }

    /** Where release 1.0.0 had it. */
    @GetMapping(path = "/dashboard/logo.svg", produces = "image/svg+xml")
    Resource getLogo() {
        return new ClassPathResource("static/console/logo.svg");
    }
}
