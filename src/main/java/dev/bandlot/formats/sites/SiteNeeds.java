package dev.bandlot.formats.sites;

import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.upload.FaultLocator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a market's model needs of a site, which decides the columns that are looked for.
 *
 * @param place false where the model takes none, as when a site has only its lot
 * @param contours null unless sites have transmitters
 * @param findsNetworks whether a column of networks is found by its title
 */
record SiteNeeds(
        boolean place, boolean power, boolean lot, @Nullable ContourSource contours, boolean findsNetworks) {
    /** Between them they take the options of all markets. */
    static final List<SiteNeeds> ALL = List.of(
            new SiteNeeds(true, true, true, null, true), new SiteNeeds(true, false, false, ContourSource.FILE, true));

    /** Asks the model itself, so that a new or a combined model needs no change here. */
    static SiteNeeds of(Rules rules, ContourSource contours, Map<String, String> options) {
        Interference model = rules.interference();
        Site link = Site.link("probe", new Position.Planar(0, 0), new Position.Planar(1, 0), null);
        return new SiteNeeds(
                model.takesPositions() || model.takesTransmitters(),
                FaultLocator.foundBy(found -> model.checkSite(link, found)).stream()
                        .anyMatch(problem -> problem.field().equals("powerDbm")),
                model.lotIds().isPresent(),
                model.takesTransmitters() ? contours : null,
                !model.weighted() && !options.containsKey("network"));
    }
}
