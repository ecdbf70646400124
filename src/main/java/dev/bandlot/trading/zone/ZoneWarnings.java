package dev.bandlot.trading.zone;

import dev.bandlot.formats.json.NameSuggestions;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Understanding;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.platform.domain.Warnings;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;

/** Finds signs that a file's zones do not hold where or when their author meant them to. */
final class ZoneWarnings {

    private static final List<String> TERMS = List.of("from", "until", "channels", "radiusMeters");
    private static final Pattern AN_END =
            Pattern.compile("(?i)expir|until|\\btill?\\b|^(end|stop)s?[ _-]?(at|on|date|time)");

    private ZoneWarnings() {}

    static void warn(Imported<Zone> file, Instant now, Warnings warnings) {
        warnings.addAll(file.warnings());
        warnOfUnreadTerms(file.understood(), warnings);
        List<String> over = file.items().stream()
                .filter(zone -> !zone.holdsDuring(now, Instant.MAX))
                .map(zone -> zone.terms().name())
                .toList();
        if (!over.isEmpty()) {
            warnings.add("These zones have ended already, so they protect nothing from now on: "
                    + Warnings.quoteSome(over) + ".");
        }
    }

    /** Files carry all kinds of properties, so only those that look like a zone's own are named. */
    private static void warnOfUnreadTerms(Understanding understood, Warnings warnings) {
        List<String> read = understood.fields().stream()
                .map(Understanding.FieldSource::column)
                .toList();
        for (String term : TERMS) {
            List<String> alike = understood.columns().stream()
                    .filter(column -> !read.contains(column))
                    .filter(column -> NameSuggestions.resembles(column, term)
                            || (term.equals("until") && AN_END.matcher(column).find()))
                    .map(NameSuggestions::shortened)
                    .toList();
            if (!alike.isEmpty()) {
                warnings.add("Nothing was read from " + Warnings.quoteSome(alike) + ". If you meant '" + term
                        + "', rename it or name it in the option " + term
                        + "Column, and add the zones in place of these.");
            }
        }
    }
}
