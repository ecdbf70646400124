package dev.bandlot.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.SampleFiles;
import dev.bandlot.testing.TestMarket;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import tools.jackson.databind.JsonNode;

/** A form stores what its user saw and meant, and nothing else. */
class FormsTest extends BrowserTest {

    /** Before the page's next change reaches the service, a colleague's does: this PATCH, with the page's own key. */
    private static final String OVERTAKE = """
            const [real, body] = [fetch, arguments[0]];
            window.fetch = async (url, init) => {
              if (init?.method) {
                window.fetch = real;
                await real(url, { method: 'PATCH', body, headers: { Authorization: init.headers.Authorization, 'Content-Type': 'application/json' } });
              }
              return real(url, init);
            };""";

    private final TestMarket market = TestMarket.create(TestMarket.RULES + ", 'reservePerChannel': 500");
    private final Client regulator = market.regulator();
    private final String schedule = market.path() + "/schedule";

    @Test
    void aColleaguesChangeSurvivesAndARealClashIsPutToTheUser() {
        User user = enter(regulator, market.path() + "/settings").type("Name", "Mine");
        user.run(
                OVERTAKE,
                "{\"reservePerChannel\": 700, \"requiresApproval\": true, \"mechanism\": {\"type\": \"auto\"}}");

        user.click("Save terms").sees("h1", "Mine").stillHas("Reserve per channel", "700");
        assertThat(regulator.get(market.path()).body())
                .contains("\"reservePerChannel\":700", "\"requiresApproval\":true", "\"auto\"");

        user.type("Reserve per channel", "800").run(OVERTAKE, "{\"reservePerChannel\": 900}");
        user.click("Save terms")
                .seesBeside("Reserve per channel", "“900”")
                .sees(".alert", "nothing was saved")
                .looksAt("clash");
        assertThat(regulator.get(market.path()).text("reservePerChannel")).isEqualTo("900");

        user.click("Keep mine").click("Save terms");
        user.eventually(() -> assertThat(regulator.get(market.path()).text("reservePerChannel"))
                .isEqualTo("800"));
    }

    @Test
    void aCurrencyConvertsNothingAndALimitIsClearedAlone() {
        regulator
                .patch(
                        market.path(),
                        "{'siteLimits': {'maxRangeMeters': 1.125, 'maxSitesPerBroker': 9, 'positions': 'lat-lon'}}")
                .expect(200);
        User user = enter(regulator, market.path() + "/settings").type("Currency", "USD");

        user.stillHas("Reserve per channel (USD)", "5.00")
                .click("Save terms")
                .sees("dialog", "The reserve will be $5.00");
        user.click("Save terms")
                .seesNo("dialog")
                .type("Most sites of a broker", "")
                .click("Save limits")
                .sees(".notices", "limits are saved");

        JsonNode saved = regulator.get(market.path()).json();
        assertThat(saved.get("currency").asString()).isEqualTo("USD");
        assertThat(saved.get("reservePerChannel").asLong()).isEqualTo(500);
        assertThat(saved.get("siteLimits")).hasToString("{\"maxRangeMeters\":1.125,\"positions\":\"lat-lon\"}");
        user.type("Widest range (m)", "1.500").click("Save limits").seesBeside("Widest range (m)", "Write 1500 or 1.5");
    }

    @Test
    void aScheduleKeepsWhatIsNotTouchedAndLosesADateThatIsCleared() {
        String plan =
                "{'cron': '0 9 * * *', 'timeZone': 'UTC', 'startsAt': '2090-01-01T00:00:00Z', 'biddingWindow': 'PT2H'";
        regulator.put(schedule, plan + "}").expect(200);
        User user = enter(regulator, schedule)
                .sees(".list", "2090")
                .set("Not before", "")
                .type("Bidding lasts", "1.5 h");
        regulator
                .put(schedule, plan + ", 'leaseLength': 'P1W', 'leaseLead': 'PT3H'}")
                .expect(200);

        user.stillHas("A lease lasts", "1 week").click("Save schedule").sees(".notices", "saved");

        JsonNode saved = regulator.get(schedule).json();
        assertThat(saved.toString())
                .contains("\"PT1H30M\"", "\"P1W\"", "\"PT3H\"")
                .doesNotContain("2090-");
        user.stillHas("Not before", "");

        new Actions(user.driver())
                .click(user.find(".title .actions button"))
                .pause(Duration.ofMillis(250))
                .click()
                .perform();
        user.sees("button[aria-busy=false]", "Resume").click("Rounds").sees(".title", "schedule paused");
        assertThat(regulator.list("/audit-log?subject=" + TestMarket.idOf(market.path()), "action"))
                .endsWith("schedule-set", "schedule-paused");
    }

    /** In 2089 Berlin's clocks go forward on 27 March, and New York's on 13 March. */
    @Test
    void aScheduleKeepsItsLocalTimeAcrossAChangeOfTheClocks() {
        User user =
                enter(regulator, schedule).set("Not before", "2089-03-27T02:30").click("Save schedule");
        user.seesBeside("Not before", "no such time in Europe/Berlin");

        user.set("Not before", "2089-03-26T00:00").click("Save schedule");
        user.sees(
                ".list",
                "Bidding 26 Mar 2089, 09:00 CET to 26 Mar 2089, 11:00 CET",
                "Lease 26 Mar 2089, 11:00 CET to 27 Mar 2089, 11:00 CEST",
                "Bidding 27 Mar 2089, 09:00 CEST");
        assertThat(regulator.get(schedule).json().findValuesAsString("opensAt"))
                .startsWith("2089-03-26T08:00:00Z", "2089-03-27T07:00:00Z");

        user.type("Time zone", "America/New_York")
                .set("Not before", "2089-03-12T00:00")
                .click("Save schedule");
        user.sees(".list", "Bidding 12 Mar 2089, 15:00 CET", "Bidding 13 Mar 2089, 14:00 CET");
    }

    @Test
    void lengthsAreReadAsPeopleWriteThem() {
        User user = enter(market.alice(), "/markets/new").sees("main", "This page is for a regulator");

        assertThat(user.driver().executeAsyncScript("""
                Promise.all([import('./console/core/time.js'), import('./console/core/parse.js')]).then(([{ parseLength }, { attempt, quantity }]) => {
                  const read = (parse, texts) => texts.map((text) => attempt(parse, text) ?? 'no').join(' ');
                  arguments[0]([
                    read(parseLength, ['1 week', '1.5 h', '1,5 days', '2 hrs, 5 mins', '1.5 years', '1.5 months', '1.500 h', '0 h', '5']),
                    read(quantity, ['1500', '1.5', '1,5', '0.500', '1.5000', '1234.567', '1.500', '1,500', '999.000']),
                  ]);
                });"""))
                .isEqualTo(List.of(
                        "P1W PT1H30M P1DT12H PT2H5M P1Y6M no no no no", "1500 1.5 1.5 0.5 1.5 1234.567 no no no"));
        assertThat(
                        user.run(
                                "return import('./console/core/words.js').then(({ distance }) => [999.4, 999.6, 1234].map(distance))"))
                .isEqualTo(List.of("999 m", "1 km", "1.23 km"));
    }

    @Test
    void eachFileStartsAfreshAndARefusedOneOffersItsTitles() throws IOException {
        User user = enter(market.alice(), market.path() + "/sites/import").drop("id,lat,lon,range\na,47,8,2");
        user.set("Unit of range", "km").sees(".reading", "2 km");

        user.drop("id,lat,lon,Range (m)\nb,47,8,200")
                .sees(".reading", "range 200 m")
                .stillHas("Unit of range", "");

        user.upload(
                "masts.xlsx",
                SampleFiles.workbook(book -> SampleFiles.sheet(book, "Masts", "id|lat|lon|Footprint", "c|47|8|300")));
        user.seesBeside("Range column", "No column was found");
        user.eventually(() -> assertThat(user.run(
                        "return [...arguments[0].list.options].map(({ value }) => value)", user.field("Range column")))
                .isEqualTo(List.of("id", "lat", "lon", "Footprint", "none")));
    }

    @Test
    void theKeyboardPlacesAPointAtTheRingAndATakenIdIsExplained() {
        market.register(market.alice(), site("taken", 10));
        User user = enter(market.alice(), market.path() + "/sites/edit").sees(".coordinates", "16.00000°S");

        user.find(".leaflet-container").sendKeys(Keys.ARROW_UP, "+", Keys.ARROW_DOWN, Keys.ENTER);

        user.pointsAtNothing(0, 0).eventually(() -> {
            String[] underRing = user.text(".coordinates").split("°. ?", -1);
            assertThat(Double.parseDouble(
                            "0" + user.field("Latitude").getDomProperty("value").replace("-", "")))
                    .isCloseTo(Double.parseDouble(underRing[0]), within(3e-5))
                    .isLessThan(15.9995);
        });
        user.type("Id", "taken")
                .click("Save site")
                .seesBeside("Id", "You have a site “taken” already. Choose another id");
    }

    @Test
    void aNewKeyOutlastsEscapeAndAReloadAndTheOldOneEndsAtOnce() {
        User user = enter(market.alice(), "/key")
                .losesAnswers(1)
                .click("Rotate key")
                .click("Make a new key");
        String key = user.sees(".secret", "bandlot_").text(".secret code");
        user.eventually(() -> market.alice().get("/me").expect(401));

        user.press(Keys.ESCAPE).press(Keys.ESCAPE).sees("dialog[open]", key);
        user.reload().sees("dialog[open]", key).click("I have saved it").seesNo("dialog");

        assertThat(market.alice().withKey(key).get("/me/access").json().get("keys"))
                .hasSize(1);
        assertThat(user.reload().text("body")).doesNotContain(key);
    }
}
