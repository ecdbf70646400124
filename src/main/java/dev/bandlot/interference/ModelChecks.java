package dev.bandlot.interference;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.geometry.PolygonValidity;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The checks that several models share. */
final class ModelChecks {

    private ModelChecks() {}

    static void require(@Nullable Object value, String field, Site site, Model model, Problems problems) {
        if (value == null) {
            problems.add(
                    field,
                    "site '" + site.id() + "' needs this field under the " + Models.nameOf(model) + " model",
                    ErrorCode.of("site-needs-field").with("site", site.id()).with("field", field));
        }
    }

    static void requireTransmitter(Site site, Model model, Problems problems) {
        if (site.area() != null) {
            PolygonValidity.check(site.area(), problems.at("area"));
        } else {
            require(site.position(), "position", site, model, problems);
            require(site.rangeMeters(), "rangeMeters", site, model, problems);
        }
    }

    /** Returns the link's length, or 0 after reporting why it has none. */
    static double requireLink(Site site, Model model, Problems problems) {
        Position sender = site.sender();
        Position receiver = site.receiver();
        require(sender, "sender", site, model, problems);
        require(receiver, "receiver", site, model, problems);
        if (sender == null || receiver == null) {
            return 0;
        }
        double length = Geometry.distance(sender, receiver);
        if (length == 0) {
            problems.add("receiver", "link '" + site.id() + "' has zero length: its receiver is at its sender");
        }
        return length;
    }

    static void requirePair(List<String> sites, Problems problems) {
        if (sites.size() != 2) {
            problems.add("must name exactly two sites");
        } else if (sites.get(0).equals(sites.get(1))) {
            problems.add("names site '" + sites.get(0) + "' twice; a site does not interfere with itself");
        }
    }

    static void requireKnown(String site, Map<String, Site> sites, Problems problems) {
        if (!sites.containsKey(site)) {
            problems.add("unknown site '" + site + "'");
        }
    }

    static void requireKnown(int channel, Set<Integer> channels, Problems problems) {
        if (!channels.contains(channel)) {
            problems.add("unknown channel " + channel);
        }
    }
}
