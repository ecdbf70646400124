package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.trading.award.AwardView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Follows a market's leases by their ids, and holds the service's list of them to what the test has done. */
final class Tenancies {

    private final Stage stage;
    private final Map<String, Tenancy> known = new LinkedHashMap<>();

    Tenancies(Stage stage) {
        this.stage = stage;
    }

    /** Those that the test has not ended. One may have lapsed since {@link #refresh}. */
    List<Tenancy> live() {
        return known.values().stream()
                .filter(lease -> !lease.ended && stage.sites.get(lease.holding.id) == lease.holding)
                .toList();
    }

    void addImported(Tenancy lease) {
        known.put(lease.id, lease);
    }

    /** Learns of new leases and of lapses, which come by themselves. Nothing else may differ. */
    List<Tenancy> refresh() {
        Map<String, AwardView> listed = new LinkedHashMap<>();
        read(stage.market.path() + "/leases")
                .forEach(lease -> listed.put(lease.id().toString(), lease));
        listed.forEach((id, lease) -> known.computeIfAbsent(id, unused -> begin(lease)));
        for (Tenancy lease : live()) {
            AwardView shown = listed.remove(lease.id);
            if (shown == null) {
                assertThat(stage.regulator.get(lease.path).text("status"))
                        .as(lease::toString)
                        .isEqualTo("lapsed");
                assertThat(lease.holding.id)
                        .as("the site of a lapsed lease")
                        .isEqualTo(awardOf(lease.sale, lease.id).site());
                lease.ended = true;
            } else {
                assertThat(List.of(
                                shown.site(),
                                shown.brokerId().toString(),
                                shown.channels(),
                                shown.leaseStartsAt(),
                                shown.leaseEndsAt()))
                        .as(lease::toString)
                        .containsExactly(
                                lease.holding.id,
                                lease.holding.owner.id(),
                                lease.channels(),
                                stage.hour(lease.fromHour),
                                stage.hour(lease.toHour));
                assertThat(shown.powersDbm())
                        .isEqualTo(stage.air == Air.CONTROLLED_POWER ? List.copyOf(lease.powers.values()) : null);
            }
        }
        assertThat(listed).as("the leases that should have ended").isEmpty();
        return live();
    }

    private Tenancy begin(AwardView lease) {
        Sale sale = stage.sales.get("/rounds/" + lease.roundId());
        AwardView award = awardOf(sale, lease.id().toString());
        assertThat(stage.sites).as("the site of " + award).containsKey(award.site());
        return new Tenancy(award, sale, sale.soldTo(award.site(), stage.market), stage.sites.get(award.site()));
    }

    private AwardView awardOf(Sale sale, String id) {
        return read(sale.path + "/awards").stream()
                .filter(award -> award.id().toString().equals(id))
                .findAny()
                .orElseThrow();
    }

    private List<AwardView> read(String path) {
        return stage.regulator.list(path + "?limit=1000").stream()
                .map(item -> StrictJson.read(item.toString(), AwardView.class))
                .toList();
    }
}
