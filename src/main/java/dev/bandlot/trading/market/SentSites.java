package dev.bandlot.trading.market;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.auction.Validator;
import dev.bandlot.platform.domain.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Validates the sites that a broker sends. In a market with {@code propagation} it drops the contours that they came with,
 * so that a broker may send back what it has read, and puts on those that the service has for the same antennas.
 */
final class SentSites {

    private final Validator validator;
    private final boolean propagates;

    SentSites(Market market, Rules rules) {
        this.propagates = market.contourBasis() != null;
        this.validator = propagates ? new Validator(rules).withContoursOptional() : new Validator(rules);
    }

    /** Errors name a site by its index. */
    void requireValid(List<Site> sent) {
        Problems problems = new Problems();
        validator.checkSites(
                propagates ? sent.stream().map(Antennas::withoutContours).toList() : sent, problems);
        problems.throwIfAny();
        for (int i = 0; propagates && i < sent.size(); i++) {
            Antennas.check(sent.get(i), problems.at(i));
        }
        problems.throwIfAny();
    }

    void requireValid(Site sent) {
        Problems problems = new Problems();
        validator.checkSite(propagates ? Antennas.withoutContours(sent) : sent, problems);
        problems.throwIfAny();
        if (propagates) {
            Antennas.check(sent, problems);
        }
        problems.throwIfAny();
    }

    /** The same sites in the same order, each with the service's contours or with none. */
    List<Site> withKnownContours(List<Site> sent, List<RegisteredSite> existing, Warnings warnings) {
        if (!propagates) {
            return sent;
        }
        Map<String, RegisteredSite> byName =
                existing.stream().collect(Collectors.toMap(RegisteredSite::name, site -> site));
        List<Site> taken = new ArrayList<>();
        List<String> overruled = new ArrayList<>();
        for (Site site : sent) {
            Site known = withKnownContours(site, byName.get(site.id()));
            taken.add(known);
            if (!site.equals(known) && !site.equals(Antennas.withoutContours(site))) {
                overruled.add(site.id());
            }
        }
        if (!overruled.isEmpty()) {
            warnings.add("This market works out each transmitter's contours itself, so those sent with "
                    + Warnings.quoteSome(overruled) + " were not used.");
        }
        return taken;
    }

    private static Site withKnownContours(Site sent, @Nullable RegisteredSite stored) {
        List<Transmitter> antennas = Antennas.of(sent);
        return Stream.ofNullable(stored)
                .flatMap(site -> Stream.of(site.definition(), site.awaitsApproval() ? site.proposal() : null))
                .filter(known -> known != null && Antennas.of(known).equals(antennas))
                .findFirst()
                .map(known -> sent.withTransmitters(known.transmitters()))
                .orElseGet(() -> sent.withTransmitters(antennas));
    }
}
