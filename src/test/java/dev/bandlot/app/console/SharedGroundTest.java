package dev.bandlot.app.console;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Several sites on one lot, or in one place. */
class SharedGroundTest extends BrowserTest {

    private static final String ONE_LOT = """
            'channels': [1, 2, 3, 4, 5, 6, 7], 'mechanism': {'type': 'auto'}, 'maxChannelsPerBroker': 4,
            'interference': {'model': 'lots', 'lots': [{'id': 'north', 'name': 'North', 'area':
              {'type': 'Polygon', 'coordinates': [[[9, 53], [10, 53], [10, 54], [9, 54], [9, 53]]]}}]}""";

    /** Has the map drawn again, and gives the labels and the number of shapes filled in that frame. */
    private static final String FRAME = """
            const done = arguments[0];
            const pen = document.querySelector('canvas').getContext('2d');
            let [labels, fills] = [[], 0];
            pen.scale = (...given) => { [labels, fills] = [[], 0]; Object.getPrototypeOf(pen).scale.apply(pen, given); };
            pen.fill = (...given) => { fills++; Object.getPrototypeOf(pen).fill.apply(pen, given); };
            pen.fillText = (text, ...at) => {
              if (pen.textAlign === 'center') labels.push(text);
              Object.getPrototypeOf(pen).fillText.call(pen, text, ...at);
            };
            document.querySelector('[aria-label="Show everything"]').click();
            requestAnimationFrame(() => requestAnimationFrame(() => done([...labels, `${fills} filled`])));""";

    @Test
    void aLotIsDrawnOnceAndItsHolderBidsForMoreWithAFurtherSite() {
        TestMarket market = TestMarket.create(ONE_LOT);
        String sites = market.path() + "/sites";
        market.bob()
                .post(sites, "[{'id': 'idle', 'lot': 'north'}, {'id': 'b', 'lot': 'north'}]")
                .expect(201);
        market.alice().post(sites, "[{'id': 'a', 'lot': 'north'}]").expect(201);
        String first = market.openLeasingRound();
        market.alice().put(first + "/bids/a", bid("a", 9, 1, 2)).expect(200);
        market.bob().put(first + "/bids/b", bid("b", 9, 3)).expect(200);
        market.clear(first);

        User user = enter(market.alice(), sites).sees(".caption", "3 sites");
        draws(user, "1-3", "3 sites on north", "1 filled");
        user.pointsAt(0, 40, "3 sites on north", "idle: ", "Holds a lease on 1-2", "Holds a lease on 3")
                .looksAt("lot-of-three-sites");
        user.goTo(market.path() + first).sees(".caption", "grey sites");
        draws(user, "1-3", "3 sites on north", "1 filled");

        String second = market.openLeasingRound();
        market.alice().put(second + "/bids/a", bid("a", 9, 4)).expectProblem(409, "on the same lot");
        user.goTo(market.path() + "/lots")
                .sees("table", "You hold a lease here")
                .looksAt("lot-held");
        user.click("Add a site").stillHas("Id", "a-extra").type("Id", "b").click("Add site");
        user.seesBeside("Id", "Another broker has a site “b”").click("Go back");
        user.goTo(market.path() + second + "/bids")
                .sees("table", "A further site on its lot can bid")
                .looksAt("lot-held-bids");
        user.click("Add a site").sees("dialog", "“North”", "cap of 4 channels").click("Add site");
        user.sees("table", "Bid for more channels on its lot with “a-extra”");
        market.alice().put(second + "/bids/a-extra", bid("a-extra", 9, 4, 5)).expect(200);
        market.clear(second);
        assertThat(market.winners(second)).containsExactly("a-extra");
    }

    @Test
    void aSoldLeaseIsNotLabelledWithTheSellersSite() {
        TestMarket market = TestMarket.create(TestMarket.RULES);
        market.register(market.alice(), site("a", 0));
        String round = market.openLeasingRound();
        market.alice().put(round + "/bids/a", bid("a", 9, 2)).expect(200);
        market.clear(round);
        TestLease.of(market, round, "a").sell(market.alice(), market.bob());

        User user = enter(market.regulator(), market.path() + "/sites").sees(".caption", "2 sites");
        draws(user, "2", "2 sites", "1 filled");
        user.clickMap(0, 0).sees(".details", "a-2", "Holds a lease on");
        user.clickMap(0, 0)
                .eventually(() -> assertThat(user.text(".details h2")).isEqualTo("a"));

        // A site that is only near keeps its name from under the others' channels.
        market.register(market.bob(), site("near", 0.00001));
        user.sees(".caption", "3 sites");
        draws(user, "2", "2 sites", "1 filled");
    }

    private static void draws(User user, String... expected) {
        user.eventually(
                () -> assertThat(user.driver().executeAsyncScript(FRAME)).isEqualTo(List.of(expected)));
    }
}
