package dev.bandlot.formats.sites;

import dev.bandlot.auction.Limits;
import dev.bandlot.formats.places.PlaceHeadings;
import dev.bandlot.formats.places.PlaceRole;
import dev.bandlot.formats.table.FieldSpec;
import dev.bandlot.formats.table.FieldSpec.Content;
import dev.bandlot.formats.table.TableSubject;
import dev.bandlot.formats.table.Unit;
import dev.bandlot.formats.upload.FileFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The fields of a table of sites, with the column titles by which each is recognised. */
final class SiteHeadings {
    private static final String THING = "(site|station|cell|tower|node|link|device|cbsd|transmitter)";
    /**
     * The titles of the keys that regulators' registers use for stations. One key may cover several masts, or repeat
     * for each frequency.
     */
    private static final List<String> REGISTER_KEYS = List.of(
            "sup(port)?id|idstacji|num(ero)?(da)?estacao|standort(id|nr|nummer)|numsite|fssnumber|facilityid|mast(id|no|number)",
            "stanmanfr|callsign|rufzeichen|indicati(f|vo)|registrationnumber",
            "licen[cs]e(id|no|number)|(new)?licno",
            "geoid(10|20)?|fips");

    static final String LOT = "lot(id|code|number|no|nr|ref)?";

    /** What groups rows, and the columns from which ids may come where there is no id column. */
    static final List<FieldSpec> KEYS = List.of(
            FieldSpec.of(SiteGroups.FIELD, Content.TEXT).withOption("groupBy"),
            FieldSpec.spare("site", THING),
            FieldSpec.spare("objectId", "objectid|fid"),
            FieldSpec.spare("registerKey", REGISTER_KEYS.toArray(String[]::new)));

    private static final Set<String> RANGE = Set.of("range", "radius");
    private static final Set<String> RANGE_QUALIFIERS = Set.of(
            "coverage",
            "site",
            "operation",
            "max",
            "nominal",
            "effective",
            "signal",
            "interference",
            "licensed",
            "buffer");
    private static final Set<String> POWER_QUALIFIERS = Set.of("sender", "site", "output", "max", "rf", "radiated");

    private SiteHeadings() {}

    static TableSubject of(FileFormat format, SiteNeeds needs) {
        List<FieldSpec> specs = new ArrayList<>();
        for (PlaceRole role : format.isTable() && needs.place() ? PlaceRole.values() : new PlaceRole[0]) {
            specs.addAll(PlaceHeadings.of(role));
        }
        specs.addAll(List.of(
                id(needs),
                FieldSpec.spare("name", THING + "?name"),
                FieldSpec.spare("frequency").or(title -> title.has("freq", "mhz", "band") && !title.has("eirp", "erp")),
                // A shapefile cuts its titles to ten letters.
                FieldSpec.of("maxChannels", Content.NUMBER, "max(imum)?channels|channellimit", "maxchannel"),
                FieldSpec.of(
                        "allowedChannels",
                        Content.TEXT,
                        "(allowed|permitted)channels|channelsallowed",
                        "allowedcha?")));
        if (needs.place()) {
            specs.addAll(needs.contours() == null ? ranges(needs.power()) : TransmitterHeadings.of(needs.contours()));
        }
        specs.addAll(KEYS);
        specs.add(
                needs.findsNetworks()
                        ? FieldSpec.of("network", Content.TEXT, "network(id|name|code)?")
                        : FieldSpec.of("network", Content.TEXT));
        if (needs.lot()) {
            specs.add(FieldSpec.of("lot", Content.TEXT, LOT).asEssential());
        }
        return new TableSubject("site", specs, Limits.SITES);
    }

    private static FieldSpec id(SiteNeeds needs) {
        FieldSpec id = FieldSpec.of("id", Content.TEXT, "siteid", "id", THING + "(id|code|number|no|ref)|identifier");
        return needs.contours() == null ? id : id.or(title -> title.key().matches("(sector|antenna)(id|code|name)"));
    }

    private static List<FieldSpec> ranges(boolean needsPower) {
        return List.of(
                FieldSpec.of("rangeMeters", Content.NUMBER)
                        .or(title -> title.names(RANGE, Set.of(), Unit.Kind.LENGTH))
                        .or(title -> title.names(RANGE, Set.of("coverage", "site"), Unit.Kind.LENGTH))
                        .or(title -> title.names(RANGE, RANGE_QUALIFIERS, Unit.Kind.LENGTH))
                        .unlessUnitIsHidden(),
                FieldSpec.unitOf("rangeMeters", "rangeUnit", Unit.Kind.LENGTH),
                FieldSpec.of("pointRangesMeters", Content.TEXT, "pointranges(meters|metres|m)"),
                endRange(PlaceRole.SENDER),
                endRange(PlaceRole.RECEIVER),
                power(needsPower),
                FieldSpec.unitOf("powerDbm", "powerUnit", Unit.Kind.POWER));
    }

    private static FieldSpec endRange(PlaceRole end) {
        return FieldSpec.of(end.field("rangeMeters"), Content.NUMBER)
                .or(title -> title.has(end.label()) && title.names(RANGE, Set.of(end.label()), Unit.Kind.LENGTH));
    }

    /** A bare "Power" may be the mains supply, so it counts only if the model needs a power. */
    private static FieldSpec power(boolean needed) {
        FieldSpec spec = FieldSpec.of("powerDbm", Content.NUMBER, "powerdbm");
        for (String word : needed ? List.of("power", "eirp", "erp") : List.<String>of()) {
            spec = spec.or(title -> title.names(Set.of(word), Set.of("sender"), Unit.Kind.POWER))
                    .or(title -> title.names(Set.of(word), POWER_QUALIFIERS, Unit.Kind.POWER));
        }
        return spec;
    }
}
