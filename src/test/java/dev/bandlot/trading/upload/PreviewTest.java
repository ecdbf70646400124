package dev.bandlot.trading.upload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestMarket;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PreviewTest {

    private final TestMarket market = TestMarket.withSites();

    @Test
    void aFilesSitesAreShownAsTheyWouldBeStoredAndAreNot() {
        String file = "id,x,y,reach\nnew,5000,2000,0.25\n";
        String path = market.path() + "/site-previews?rangeMetersColumn=reach&rangeUnit=km";

        JsonNode preview =
                market.alice().postCsv(path + "&mode=replace", file).expect(200).json();

        assertThat(preview.at("/sites/0/rangeMeters").asDouble()).isEqualTo(250);
        assertThat(preview.at("/changes/retired/0").asString()).isEqualTo("a");
        assertThat(market.alice().list(market.path() + "/sites", "id")).containsExactly("a", "b", "far");
        market.alice().postCsv(path, file.replace("new", "b")).expectProblem(409, "row 2", "another broker");
    }

    @Test
    void aFilesBidsAreShownAndNotPlacedAndReceiptsAreListedToTheirBrokerAlone() {
        String round = market.openRound();
        String file = "site,channels,value\na,1 2,900\n";

        JsonNode bids = market.alice()
                .postCsv(market.path() + "/bid-previews", file)
                .expect(200)
                .json()
                .get("bids");
        assertThat(bids.at("/0/offers/0/value").asLong()).isEqualTo(900);
        assertThat(market.alice().list(round + "/receipts")).isEmpty();
        market.bob().postCsv(market.path() + "/bid-previews", file).expectProblem(422, "unknown site");

        JsonNode placed = market.alice().post(round + "/bids", bids).expect(200).json();
        assertThat(market.alice().list(round + "/receipts")).containsExactly(placed.at("/receipts/0"));
        assertThat(market.bob().list(round + "/receipts")).isEmpty();
    }
}
