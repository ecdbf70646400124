package dev.bandlot.app.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.study.generator.Town;
import dev.bandlot.testing.TestMarket;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Screenshots are left in target/screenshots. */
class DashboardTest {
    private static final String MARKUP = "<script>window.ran=1</script><img src=x>";

    private static Browser browser;
    private static TestMarket market;

    /** Alice's site stands in the middle of the map, and Bob's two on either side, one across the antimeridian. */
    @BeforeAll
    static void publishARound() {
        browser = new Browser();
        market = TestMarket.create(TestMarket.RULES);
        market.regulator()
                .send("PATCH", market.path(), "{'name': '" + MARKUP + "'}")
                .expect(200);
        market.register(market.alice(), site(MARKUP, 179.9995));
        market.register(market.bob(), site("west", 179.998), site("east", -179.999));
        String round = market.openRound();
        market.alice()
                .post(round + "/bids", List.of(TestMarket.bid(MARKUP, 7777, 1, 2)))
                .expect(200);
        market.bob()
                .post(round + "/bids", List.of(TestMarket.bid("west", 333, 2), TestMarket.bid("east", 1000, 3)))
                .expect(200);
        market.clear(round);
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void theRegulatorSeesEverythingAndNamesStayText() throws IOException {
        browser.signIn(market, market.regulator().key());

        browser.awaitText("#figures", "8,777", "333");
        browser.awaitText("#verification", "verified");
        browser.awaitText("#history", "Welfare", "Concentration");
        browser.awaitText("#heading", MARKUP, "VCG");
        browser.awaitText(".caption", "3 sites");
        browser.pointAt(0, 0);
        browser.awaitText(".tooltip", MARKUP, "Won 1, 2", "Value 7,777, pays 333");
        browser.saveScreenshot("regulator");
        assertThat(browser.run("return [window.ran, document.querySelector('main script, main img')].some(Boolean)"))
                .isEqualTo(false);
        assertThat(browser.complaints()).isEmpty();
        assertThat(
                        browser.run(
                                "return performance.getEntriesByType('resource').every(({ name }) => name.startsWith(location.origin))"))
                .isEqualTo(true);
    }

    @Test
    void aRivalSeesWhoWonButNoMoneyExceptItsOwn() {
        browser.signIn(market, market.bob().key());

        browser.awaitText("#figures", "Your value", "1,000");
        browser.awaitText("#history", "Your payment");
        browser.awaitText(".caption", "3 sites");
        browser.drag(60, 40);
        browser.pointAt(60, 40);
        browser.awaitText(".tooltip", "Won 1, 2");
        assertThat(browser.find("body").getText()).doesNotContain("7,777", "8,777", "pays", "Welfare");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aChannelCanBeShownAlone() {
        browser.signIn(market, market.alice().key());
        browser.awaitText("#history", "Your value");
        browser.awaitText(".caption", "3 sites");
        long both = browser.paintedPixels();

        browser.find(".channel:last-child").click();

        assertThat(browser.paintedPixels()).isBetween(both / 3, both * 2 / 3);
    }

    @Test
    void aWrongKeyShowsNothing() {
        browser.signIn(market, "not-a-key");

        browser.awaitText("#error", "unknown");
        assertThat(browser.find("#desk").isDisplayed()).isFalse();
        assertThat(browser.find("#key").isDisplayed()).isTrue();
    }

    @Test
    void anObserverWatchesARoundBeingPublished() {
        TestMarket live = TestMarket.withSites();
        String round = live.openRound();
        live.alice().put(round + "/bids/a", TestMarket.bid("a", 4321, 1)).expect(200);
        browser.signIn(live, live.regulator().newAccount("/observers").key());
        browser.awaitText("#figures", "Sealed");

        live.clear(round);

        browser.awaitText("#rounds", "published");
        browser.awaitText("#verification", "verified");
        assertThat(browser.find("body").getText()).doesNotContain("4,321");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void twentyThousandSitesCanBeExplored() throws IOException {
        TestMarket city = TestMarket.create(TestMarket.RULES);
        city.register(
                city.alice(),
                Town.clustered(20_000, new Position.Geographic(50, 10))
                        .generate(1)
                        .sites()
                        .toArray(Site[]::new));
        browser.signIn(city, city.alice().key());
        browser.awaitText(".caption", "20,000 sites");
        long whole = browser.paintedPixels();

        browser.find("[data-zoom='2']").click();
        browser.find("[data-zoom='2']").click();
        browser.pointAt(0, 0);

        browser.awaitText(".tooltip", "site-", "Range");
        assertThat(whole).isGreaterThan(20_000).isNotEqualTo(browser.paintedPixels());
        browser.saveScreenshot("city");
        assertThat(browser.complaints()).isEmpty();
    }

    /** A square frame across the antimeridian fills the map, with a network's masts in its hole. */
    @Test
    void areasAreDrawnWithTheirHolesAndCanBePointedAt() throws IOException {
        TestMarket coast = TestMarket.create(TestMarket.RULES);
        coast.alice().post(coast.path() + "/sites", """
                [{'id': 'frame', 'rangeMeters': 300, 'area': {'type': 'Polygon', 'coordinates': [
                   [[179.9, -0.1], [-179.9, -0.1], [-179.9, 0.1], [179.9, 0.1], [179.9, -0.1]],
                   [[179.95, -0.05], [-179.95, -0.05], [-179.95, 0.05], [179.95, 0.05], [179.95, -0.05]]]}},
                 {'id': 'network', 'area': {'type': 'MultiPoint', 'coordinates': [[179.97, 0.03], [180, 0]]},
                  'pointRangesMeters': [400, 900]}]""").expect(201);
        String round = coast.openRound();
        coast.alice()
                .post(round + "/bids", List.of(TestMarket.bid("frame", 9, 1, 2), TestMarket.bid("network", 9, 1)))
                .expect(200);
        coast.clear(round);

        browser.signIn(coast, coast.alice().key());
        browser.awaitText(".caption", "2 sites · grey");
        int height = browser.find("canvas").getSize().getHeight();
        browser.pointAt(0, 0);
        browser.awaitText(".tooltip", "network", "2 masts");
        browser.pointAt(height / 8, height / 8);
        assertThat(browser.find(".tooltip").isDisplayed()).isFalse();
        browser.pointAt(-height / 3, height / 5);
        browser.awaitText(".tooltip", "frame", "Won 1, 2");
        browser.saveScreenshot("areas");

        assertThat((double) browser.paintedPixels() / height / height).isBetween(0.6, 0.75);
        assertThat(browser.complaints()).isEmpty();
    }

    private static Site site(String id, double longitude) {
        return Site.transmitter(id, new Position.Geographic(-16, longitude), 100);
    }
}
