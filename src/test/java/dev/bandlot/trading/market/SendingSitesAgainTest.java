package dev.bandlot.trading.market;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SendingSitesAgainTest {
    private static final String EDITED = "id,x,y,range\nb,50,0,70\nnew,900,0,100\n";

    private final TestMarket market = TestMarket.withSites();
    private final Client bob = market.bob();
    private final String sites = market.path() + "/sites";

    @Test
    void aDryRunShowsWhatTheUploadThenDoes() {
        String round = market.openRound();
        bob.post(round + "/bids", List.of(bid("b", 5, 1), bid("far", 5, 1))).expect(200);

        JsonNode changes = bob.postCsv(sites + "?mode=replace&dryRun=true", EDITED)
                .expect(200)
                .json()
                .get("changes");

        assertThat(changes.get("added")).hasToString("[\"new\"]");
        assertThat(changes.get("retired")).hasToString("[\"far\"]");
        assertThat(changes.at("/changed/0/fields")).hasToString("[\"rangeMeters\"]");
        assertThat(changes.at("/changed/0/before/rangeMeters").asInt()).isEqualTo(100);
        assertThat(bob.list(sites, "rangeMeters")).containsExactly("100", "100", "100");
        assertThat(bob.list(round + "/bids")).hasSize(2);

        assertThat(bob.postCsv(sites + "?mode=replace", EDITED)
                        .expect(200)
                        .json()
                        .get("changes"))
                .isEqualTo(changes);
        assertThat(bob.list(sites, "id")).containsExactly("a", "b", "new");
        assertThat(bob.get(sites + "/b").text("rangeMeters")).isEqualTo("70");
        assertThat(bob.list(round + "/bids", "site")).containsExactly("b");
        assertThat(bob.postCsv(sites + "?mode=replace", EDITED)
                        .json()
                        .at("/changes/unchanged")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void anUpdateKeepsWhatIsLeftOutAndIsAllOrNothing() {
        String round = market.openLeasingRound();
        bob.put(round + "/bids/b", bid("b", 5, 1)).expect(200);
        market.clear(round);

        bob.postCsv(sites + "?mode=update&dryRun=true", EDITED).expectProblem(409, "'b' holds");
        bob.postCsv(sites + "?mode=update", EDITED).expectProblem(409, "'b' holds");
        bob.post(sites + "?mode=replace", List.of(site("far", 10_000))).expectProblem(409, "'b' holds");
        bob.post(sites + "?mode=update", List.of(site("far", 1))).expect(200);

        assertThat(bob.list(sites, "id")).containsExactly("a", "b", "far");
    }

    @Test
    void aCollisionNamesTheWayOut() {
        bob.postCsv(sites + "?mode=replace", "id,x,y,range\na,900,0,5").expectProblem(409, "row 2", "idPrefix");
        bob.post(sites, List.of(site("a", 0))).expectProblem(409, "idPrefix");
        bob.post(sites, List.of(site("b", 0))).expectProblem(409, "mode=update");

        bob.postCsv(sites + "?idPrefix=csv-", "id,x,y,range\na,900,0,5").expect(201);
        bob.post(sites + "?idPrefix=json-", List.of(site("a", 0))).expect(201);
        assertThat(bob.list(sites, "id")).endsWith("csv-a", "json-a");
    }
}
