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
            JsonNode before = StrictJson.toTree(proposal.site().latest());
            JsonNode after = StrictJson.toTree(proposal.next());
            List<String> fields = Stream.concat(before.propertyNames().stream(), after.propertyNames().stream())
                    .distinct()
                    .filter(name -> !before.path(name).equals(after.path(name)))
                    .toList();
            return new Changed(proposal.site().name(), fields, proposal.site().latest(), proposal.next());
        }
    }
}
