package dev.bandlot.app.console;

import static dev.bandlot.testing.HardRounds.RING;
import static dev.bandlot.testing.HardRounds.RING_BIDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;

/** The console with hostile names, a failing network, lost keys and awkward places. */
class HardTimesTest extends BrowserTest {

    private static final String MARKUP = "=<img src=x onerror=window.ran=1>/a?b#c%d&" + "W".repeat(100);

    private final TestMarket market = TestMarket.create(TestMarket.RULES + ", 'currency': 'USD'");

    @Test
    void hostileNamesStayTextAndAFailingNetworkLosesNothing() throws IOException {
        market.regulator().patch(market.path(), "{'name': '" + MARKUP + "'}").expect(200);
        User regulator = enter(market.regulator(), "/accounts");
        String name = UUID.randomUUID() + MARKUP;
        regulator.losesAnswers(1);
        regulator.click("Add an account").type("Name", name + Keys.ENTER).sees("dialog", MARKUP, "bandlot_");
        Client broker = market.alice().withKey(regulator.text(".secret code"));
        assertThat(market.regulator().list("/brokers", "name")).containsOnlyOnce(name);

        market.register(broker, site(MARKUP, 179.9995));
        market.register(market.bob(), site("west", 179.998), site("east", -179.999));
        String round = market.openLeasingRound();
        market.bob().put(round + "/bids/west", TestMarket.bid("west", 333, 1)).expect(200);
        User user = enter(broker, market.path() + round + "/bids").sees("h1", MARKUP);
        user.set("Language for " + MARKUP, "xor").type("Channels 1 for " + MARKUP, "1");
        String field = "Value 1 for " + MARKUP;

        ChromiumNetworkConditions offline = new ChromiumNetworkConditions();
        offline.setOffline(true);
        user.driver().setNetworkConditions(offline);
        user.type(field, "77.77").click("Submit bids").sees(".submit-bar", "did not answer");
        user.sees("header", "Reconnecting").looksAt("hostile-offline");
        aPhoneKeepsTheTroubleInViewAndItsNoticesSmall(user);
        market.regulator()
                .post(round + "/extend", "{'closesAt': '" + TestMarket.in(Duration.ofHours(5)) + "'}")
                .expect(200);
        user.driver().deleteNetworkConditions();
        user.sees(".countdown", "04:5").stillHas(field, "77.77");

        String nextKey = broker.post("/keys/rotate").text("apiKey");
        user.sees("main", "expired or revoked").signIn(nextKey).stillHas(field, "77.77");
        user.click("Submit bids").seesNo(".submit-bar");
        market.clear(round);

        user.click("Your statement").sees("table", MARKUP, "$3.33");
        assertThat(user.download("Statement (CSV)", "statement-round-1.csv")).contains("\"'=<img");
        user.click("Map")
                .pointsAt(0, 0, MARKUP, "Won 1", "Value $77.77, pays $3.33")
                .clickMap(0, 0);
        user.sees(".details", MARKUP, "2 neighbours").looksAt("hostile-site");
        user.driver().navigate().refresh();
        user.sees(".details", MARKUP, "2 neighbours")
                .click("Leases")
                .sees("table", MARKUP)
                .looksAt("hostile-leases");

        assertThat(
                        user.run(
                                "return [window.ran, document.querySelector('main img'), localStorage.length, document.cookie].some(Boolean)"))
                .isEqualTo(false);
        assertThat(
                        user.run(
                                "return performance.getEntries().map(({ name }) => name).filter((name) => name.includes('://'))"))
                .asInstanceOf(InstanceOfAssertFactories.list(String.class))
                .isNotEmpty()
                .allMatch(url -> url.startsWith(broker.address()) && !url.contains(nextKey));
        assertThat(user.run("return navigation.entries().map(({ url }) => url).join()"))
                .asString()
                .contains("/bids", "/leases")
                .doesNotContain(broker.key(), nextKey);
    }

    /** A square frame across the antimeridian fills the map, with a network's masts in its hole. */
    @Test
    void anObserverOnAnOldLinkWatchesAreasBeingSoldAndSeesNoMoney() {
        market.alice().post(market.path() + "/sites", """
                [{'id': 'frame', 'rangeMeters': 300, 'area': {'type': 'Polygon', 'coordinates': [
                   [[179.9, -0.1], [-179.9, -0.1], [-179.9, 0.1], [179.9, 0.1], [179.9, -0.1]],
                   [[179.95, -0.05], [-179.95, -0.05], [-179.95, 0.05], [179.95, 0.05], [179.95, -0.05]]]}},
                 {'id': 'network', 'area': {'type': 'MultiPoint', 'coordinates': [[179.97, 0.03], [180, 0]]},
                  'pointRangesMeters': [400, 900]}]""").expect(201);
        String round = market.openRound();
        market.alice()
                .post(round + "/bids", List.of(TestMarket.bid("frame", 4321, 1, 2), TestMarket.bid("network", 9, 3)))
                .expect(200);
        User user = browser.open(market.regulator().address() + "/#" + TestMarket.idOf(market.path()));
        user.type("API key", "not-a-key" + Keys.ENTER).seesBeside("API key", "unknown");
        user.signIn(market.regulator().newAccount("/observers").key()).sees(".figures", "Sealed");

        market.clear(round);

        user.sees("main", "published", "verified", "grey sites").pointsAt(0, 0, "network", "2 masts");
        int height = user.find(".map").getSize().getHeight();
        user.pointsAt(-height / 3, height / 5, "frame", "Won 1-2").pointsAtNothing(height / 8, height / 8);
        assertThat(user.looksAt("areas").text("body")).containsOnlyOnce("$").contains("Reserve $0.00");
        user.eventually(() -> assertThat(user.colouredPixels()).isGreaterThan(50_000));
        user.click("Channel 3, 1 site").seesNo("tbody tr + tr").sees("tbody", "network");
        user.eventually(() -> assertThat(user.colouredPixels()).isBetween(100L, 5_000L));
    }

    @Test
    void aPlaneIsExploredByKeyboardAndByTouch() {
        market.register(market.alice(), TestMarket.site("site-10", -900), TestMarket.site("site-9", 0));
        market.register(market.bob(), TestMarket.site("site-100", 900));
        User user = enter(market.alice(), market.path() + "/sites")
                .sees(".map", "3 sites", "x 0 m")
                .looksAt("plane");

        user.click("Site")
                .sees("tbody tr:first-child", "site-9")
                .type("Search sites", "E-10")
                .sees(".pager", "2 sites");
        user.find(".leaflet-container").sendKeys(Keys.ENTER);
        user.sees(".details h2:focus", "site-9")
                .press(Keys.TAB, Keys.TAB, Keys.ENTER)
                .sees("dialog", "Retire");
        user.press(Keys.ESCAPE).seesNo("dialog").click("← All sites").usePhone().seesNo(".details");

        user.eventually(() -> {
            Object middle = user.run("""
                    document.querySelector('.map').scrollIntoView();
                    const { x, y, width, height } = document.querySelector('.map').getBoundingClientRect();
                    return { x: x + width / 2, y: y + height / 2 };""");
            user.driver()
                    .executeCdpCommand(
                            "Input.dispatchTouchEvent", Map.of("type", "touchStart", "touchPoints", List.of(middle)));
            user.driver()
                    .executeCdpCommand(
                            "Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
            assertThat(user.text(".details")).contains("site-9");
        });
    }

    @Test
    void aFailedRoundIsRetriedAndAnotherCancelled() {
        market.register(market.alice(), RING.toArray(Site[]::new));
        String round = market.openRound("'workBudget': 1");
        market.alice().post(round + "/bids", RING_BIDS).expect(200);
        User user = enter(market.regulator(), market.path() + round)
                .click("Close now")
                .click("Close round");
        user.sees("main", "failed", "budget").looksAt("failed-round");
        user.click("Retry").type("Work budget", "1000000" + Keys.ENTER).sees(".badge", "published");

        user.click("Rounds")
                .click("New round")
                .eventually(() -> user.field("Leases start").sendKeys("1"));
        user.click("Open round").seesBeside("Leases start", "Complete it");
        user.click("Cancel").click("New round").click("Open round").sees("h2", "Round 2");
        user.click("Cancel round").type("Reason (optional)", "Wrong dates.").click("Cancel round");
        user.sees("main", "cancelled", "Wrong dates.");
    }

    @Test
    void sitesAreDroppedInChangedAndRetired() {
        User user = enter(market.alice(), market.path() + "/sites/import");
        user.drop("id,lat,lon,range\nrangeMeters,47,8,0.5\nspare,47.1,8,0.5")
                .sees(".reading", "2 sites", "“Unit of range” overrides that");
        user.click("Save 2 sites")
                .click("spare")
                .click("Retire")
                .click("Retire site")
                .seesNo("dialog, .details");
        user.click("rangeMeters")
                .click("Change")
                .type("Range (m)", Keys.DELETE + "")
                .click("Save site");
        user.seesBeside("Range (m)", "“rangeMeters” needs its range");
        user.type("Range (m)", "650" + Keys.ENTER).sees(".details", "650 m");

        assertThat(market.alice().list(market.path() + "/sites", "id")).containsExactly("rangeMeters");
    }

    @Test
    void aBrokerWithAReplacedKeyLearnsThatItsHiddenBidsCount() {
        String name = UUID.randomUUID().toString();
        Client old = market.alice()
                .withKey(market.regulator()
                        .post("/brokers", "{'name': '" + name + "'}")
                        .text("apiKey"));
        market.register(old, TestMarket.site("a", 0));
        String round = market.openRound();
        old.put(round + "/bids/a", TestMarket.bid("a", 900, 1)).expect(200);

        User user = enter(market.regulator(), "/accounts").type("Search accounts", name);
        user.clickIn(name, "Lock out").click("Lock account out").sees(".notices", "locked out");
        old.get("/me").expectProblem(401);
        user.clickIn(name, "New key").click("Replace key").sees(".secret", "bandlot_");

        User broker = enter(old.withKey(user.text(".secret code")), market.path() + round + "/bids");
        broker.sees(".callout", "still count")
                .click("Withdraw all")
                .click("Withdraw all bids")
                .seesNo("dialog");
        market.clear(round);
        assertThat(market.winners(round)).isEmpty();
    }

    @Test
    void moneyIsReadAndShownExactly() {
        User user = enter(market.alice(), "/key");

        assertThat(user.driver().executeAsyncScript("""
                import('./console/core/money.js').then(({ moneyIn }) => {
                  const read = (currency) => (text) => {
                    try { return `${moneyIn(currency).parse(text)}`; } catch { return 'no'; }
                  };
                  arguments[0]([
                    ['0.29', '1.15', '$1,234.5', '1 234,50', '1.200,00', '.5', '10000000000'].map(read('USD')),
                    ['1.005', '1.20,00', '0,125', '-1', '1e3', '€5', '.', '10000000000.01'].map(read('USD')),
                    ['1,250', '1.250', '1,250.5', '0,125', '1.250,500'].map(read('KWD')),
                    ['1,250', '1.5', '1.000', '1.000.000'].map(read('JPY')),
                    [moneyIn('USD').show(250000000000000001n), moneyIn('IQD').plain(5), moneyIn().show(1234)],
                  ].map((texts) => texts.join(' ')));
                });"""))
                .isEqualTo(List.of(
                        "29 115 123450 123450 120000 50 1000000000000",
                        "no no no no no no no no",
                        "no 1250 1250500 125 1250500",
                        "1250 no no 1000000",
                        "$2,500,000,000,000,000.01 0.005 1,234"));
    }

    @Test
    void theScheduleFormShowsAndKeepsCalendarLengths() {
        String schedule = market.path() + "/schedule";
        market.regulator().put(schedule, """
                {'period': 'P1M', 'startsAt': '2090-01-31T00:00:00Z', 'biddingWindow': 'PT1M', 'leaseLength': 'P1Y2M1W3DT4H5M'}""").expect(200);

        User user = enter(market.regulator(), schedule);
        user.stillHas("Interval", "1 month").stillHas("Time zone", "UTC").stillHas("Bidding lasts", "1 min");
        user.stillHas("A lease lasts", "1 year 2 months 1 week 3 days 4 h 5 min");
        user.type("Bidding lasts", "2 weeks").click("Save schedule").sees(".list", "14 Feb 2090");

        assertThat(market.regulator().get(schedule).body())
                .contains("\"period\":\"P1M\"", "\"biddingWindow\":\"P2W\"", "\"leaseLength\":\"P1Y2M1W3DT4H5M\"");
    }

    @Test
    void theSiteFormShowsAndSetsIndoor() {
        market.register(market.alice(), site("hall", 10));

        User user =
                enter(market.alice(), market.path() + "/sites").click("hall").click("Change");
        user.click("Power and channel limits")
                .click("It is indoors")
                .click("Save site")
                .sees(".notices", "saved");

        assertThat(market.alice().get(market.path() + "/sites/hall").body()).contains("\"indoor\":true");
    }

    private static void aPhoneKeepsTheTroubleInViewAndItsNoticesSmall(User user) {
        user.usePhone();
        user.run("scrollTo(0, document.body.scrollHeight)");
        user.sees(".trouble", "service")
                .eventually(() -> assertThat(user.run(
                                "return Math.round(document.querySelector('.trouble').getBoundingClientRect().top)"))
                        .isEqualTo(0L));
        assertThat(user.run("""
                return import('./console/parts/notices.js').then(async ({ notify, retract }) => {
                  [1, 2, 3, 4].forEach((each) => notify(`Warning ${each}. `.repeat(50), 'warning', 'long'));
                  await new Promise(requestAnimationFrame);
                  const share = document.querySelector('.notices').offsetHeight / innerHeight;
                  retract('long');
                  return share;
                });""")).asInstanceOf(InstanceOfAssertFactories.DOUBLE).isBetween(0.02, 0.15);
        user.useDesktop();
    }
}
