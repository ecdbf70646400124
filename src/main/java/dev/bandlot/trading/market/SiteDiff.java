package dev.bandlot.trading.market;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.FlatMap;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The difference between the sites that a broker has and those that it sent. */
record SiteDiff(List<Site> added, List<SiteProposal> changed, List<RegisteredSite> retired, int unchanged) {

    /** Refuses ids that are taken, naming each by its place in the list. A site that was refused may be sent again as it is. */
    static SiteDiff of(Caller broker, List<RegisteredSite> existing, List<Site> sent, UploadMode mode) {
        Map<String, RegisteredSite> unsent = new LinkedHashMap<>();
        existing.forEach(site -> unsent.put(site.name(), site));
        List<Site> added = new ArrayList<>();
        List<SiteProposal> changed = new ArrayList<>();
        ConflictException.throwIfAny(problems -> {
            for (int i = 0; i < sent.size(); i++) {
                Site site = sent.get(i);
                RegisteredSite before = unsent.remove(site.id());
                String taken = "'" + site.id() + "' is already registered in this market";
                if (before == null) {
                    added.add(site);
                } else if (!before.belongsTo(broker)) {
                    problems.at(i)
                            .add(
                                    "id",
                                    taken
                                            + ", by another broker; set idPrefix to put a text of your own before each id",
                                    ErrorCode.of("id-taken-by-rival").with("site", site.id()));
                } else if (before.contours().isRefused() && (mode != UploadMode.ADD || before.definition() == null)) {
                    changed.add(new SiteProposal(before, site));
                } else if (mode == UploadMode.ADD) {
                    problems.at(i)
                            .add(
                                    "id",
                                    taken + ", by you; set mode=update to change your own sites",
                                    ErrorCode.of("id-taken-by-you").with("site", site.id()));
                } else if (!site.equals(before.latest()) && !isAsMapped(site, before.latest())) {
                    changed.add(new SiteProposal(before, site));
                }
            }
        });
        List<RegisteredSite> retired = unsent.values().stream()
                .filter(site -> mode == UploadMode.REPLACE && site.belongsTo(broker))
                .toList();
        return new SiteDiff(added, changed, retired, sent.size() - added.size() - changed.size());
    }

    /**
     * Whether the sent site is the stored one as the service's maps export it, with its rings wound as GeoJSON
     * requires. Uploading an exported map therefore counts as no change.
     */
    private static boolean isAsMapped(Site sent, Site stored) {
        Area area = stored.area();
        return area != null && sent.equals(stored.withArea(FlatMap.drawn(area), stored.pointRangesMeters()));
    }

    /** The new definitions, of added and changed sites alike. */
    List<Site> definitions() {
        return Stream.concat(added.stream(), changed.stream().map(SiteProposal::next))
                .toList();
    }

    SiteChanges describe() {
        return new SiteChanges(
                added.stream().map(Site::id).toList(),
                changed.stream().map(SiteChanges.Changed::of).toList(),
                RegisteredSite.namesOf(retired),
                unchanged);
    }
}
