package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The changes that an upload made to a broker's sites or, in a dry run, would make. */
public record SiteChanges(List<String> added, List<Changed> changed, List<String> retired, int unchanged) {

    /** @param fields those that differ */
    public record Changed(String site, List<String> fields, Site before, Site after) {

        static Changed of(SiteProposal proposal) {
            Site before = proposal.site().latest();
            return new Changed(proposal.site().name(), fieldsChanged(before, proposal.next()), before, proposal.next());
        }
    }

    public static List<String> fieldsChanged(Site earlier, Site later) {
        JsonNode before = StrictJson.toTree(earlier);
        JsonNode after = StrictJson.toTree(later);
        return Stream.concat(before.propertyNames().stream(), after.propertyNames().stream())
                .distinct()
                .filter(name -> !before.path(name).equals(after.path(name)))
                .toList();
    }
}
