package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.propagation.ContourCalculator;
import dev.bandlot.propagation.Terrain;
import dev.bandlot.study.generator.Hills;
import dev.bandlot.trading.contour.RoundContours;
import java.util.List;
import java.util.stream.Stream;

/** Changes of the settings and the terrain of a market with propagation. The steps that follow race with the work on them. */
final class GroundSteps {

    static final String SETTINGS = "{'frequencyMHz': 3625, 'maxRangeMeters': 1000, 'interferenceDbm': %d}";

    private static final Hills HILLS = new Hills(3, 600);
    private static final byte[] TILE = HILLS.hgt(0, 0);
    private static final Terrain TERRAIN = Terrain.of(List.of(HILLS.grid(0, 0)));

    private final Stage stage;

    GroundSteps(Stage stage) {
        this.stage = stage;
    }

    boolean change() {
        if (stage.air != Air.CONTOURS) {
            return false;
        }
        String terrain = stage.market.path() + "/terrain";
        List<String> grids = stage.regulator.list(terrain, "digest");
        if (stage.random.nextInt(3) > 0) {
            String settings = SETTINGS.formatted(-84 - stage.random.nextInt(16));
            stage.regulator
                    .patch(stage.market.path(), "{'propagation': " + settings + "}")
                    .expect(200);
        } else if (grids.isEmpty()) {
            stage.regulator
                    .sendRaw("POST", terrain + "?name=N00E000.hgt", TILE, "Content-Type", "application/octet-stream")
                    .expect(201);
        } else {
            stage.regulator.delete(terrain + "/" + grids.get(0)).expect(200);
        }
        return true;
    }

    /** Each contour in a published round must follow from a basis that the round records for its site. */
    static void checkRecord(Stage stage, Sale sale, List<Site> sites) {
        RoundContours recorded = stage.regulator.get(sale.path + "/propagation").as(RoundContours.class);
        for (Site site : sites) {
            List<ContourCalculator> calculators = Stream.concat(
                            Stream.of(recorded.basis()),
                            recorded.exceptions().stream()
                                    .filter(group -> group.sites().contains(site.id()))
                                    .map(RoundContours.SiteGroup::basis))
                    .map(basis -> new ContourCalculator(
                            basis.propagation(), basis.terrain().isEmpty() ? Terrain.SMOOTH : TERRAIN))
                    .toList();
            for (Transmitter transmitter : site.transmitters()) {
                assertThat(calculators)
                        .map(each -> each.coverageOf(transmitter).applyTo(transmitter))
                        .as(sale.path)
                        .contains(transmitter);
            }
        }
        stage.count(
                "rounds with leases on earlier contours", recorded.exceptions().isEmpty() ? 0 : 1);
    }
}
