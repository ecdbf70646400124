package dev.bandlot.trading.contour;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.propagation.ContourCalculator;
import dev.bandlot.propagation.Coverage;
import dev.bandlot.trading.market.Antennas;
import dev.bandlot.trading.market.ContourOrigin;
import dev.bandlot.trading.market.ContouredSite;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The contours that have been worked out so far for one site's antennas. */
record ContourDraft(List<Entry> entries) {

    static final ContourDraft EMPTY = new ContourDraft(List.of());

    /** @param warnings about the ground that was assumed */
    record Entry(Transmitter transmitter, List<String> warnings) {

        static Entry of(Transmitter antenna, ContourCalculator calculator) {
            Coverage coverage = calculator.coverageOf(antenna);
            return new Entry(coverage.applyTo(antenna), coverage.warnings());
        }
    }

    Map<Transmitter, Entry> byAntenna() {
        Map<Transmitter, Entry> found = new HashMap<>();
        entries.forEach(entry -> found.put(Antennas.of(entry.transmitter()), entry));
        return found;
    }

    /** The definition with these contours, unless some of them are missing. */
    Optional<ContouredSite> applyTo(Site definition, String basis) {
        Map<Transmitter, Entry> known = byAntenna();
        List<Transmitter> antennas = Antennas.of(definition);
        List<Entry> found =
                antennas.stream().map(known::get).filter(Objects::nonNull).toList();
        if (found.size() < antennas.size()) {
            return Optional.empty();
        }
        String note = found.stream()
                .flatMap(entry -> entry.warnings().stream())
                .distinct()
                .collect(Collectors.joining(" "));
        return Optional.of(new ContouredSite(
                definition.withTransmitters(
                        found.stream().map(Entry::transmitter).toList()),
                new ContourOrigin(basis, note.isEmpty() ? null : note)));
    }
}
