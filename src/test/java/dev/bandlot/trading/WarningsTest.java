package dev.bandlot.trading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

/** Requests that are doubtful but valid are carried out, and their answers say what is doubtful. */
class WarningsTest {
    private final TestMarket market = TestMarket.create(TestMarket.RULES);
    private final Client regulator = market.regulator();

    private Answer schedule(String cron, String more) {
        return regulator
                .put(
                        market.path() + "/schedule",
                        "{'cron': '" + cron
                                + "', 'timeZone': 'UTC', 'startsAt': '2090-01-01T00:00:00Z', 'biddingWindow': 'PT1H'"
                                + more + "}")
                .expect(200);
    }

    @Test
    void editingAPausedScheduleWithoutSayingSo() {
        assertThat(schedule("0 9 * * *", ", 'paused': true").json().has("warnings"))
                .isFalse();
        Answer resumed = schedule("0 10 * * *", "");

        assertThat(resumed.text("paused")).isEqualTo("false");
        assertThat(resumed.warnings()).singleElement().asString().contains("resumed");
        assertThat(schedule("0 11 * * *", "").warnings()).isEmpty();
    }

    @Test
    void aCronThatMeansOtherDaysInACrontab() {
        assertThat(schedule("0 9 * * */2", "").warnings())
                .singleElement()
                .asString()
                .contains(
                        "are Monday, Wednesday, Friday, Sunday", "are Tuesday, Thursday, Saturday, Sunday", "'0-6/2'");
        Answer advised = schedule("0 9 * * 0-6/2", "");
        assertThat(advised.warnings()).isEmpty();
        assertThat(advised.json().findValuesAsString("opensAt"))
                .map(time -> Instant.parse(time)
                        .atZone(ZoneOffset.UTC)
                        .getDayOfWeek()
                        .getValue())
                .containsOnly(2, 4, 6, 7);
        assertThat(schedule("0 9 13 * FRI", "").warnings())
                .singleElement()
                .asString()
                .contains("both");
        assertThat(schedule("0 9 */2 * *", "").warnings()).isEmpty();
    }

    @Test
    void timesThatHavePassed() {
        String times = "{'closesAt': '2090-01-01T00:00:00Z', 'leaseEndsAt': '2090-02-01T00:00:00Z'";
        String rounds = market.path() + "/rounds";

        assertThat(regulator.post(rounds, times + "}").expect(201).warnings()).isEmpty();
        assertThat(regulator
                        .post(rounds, times + ", 'leaseStartsAt': '2001-01-01T00:00:00Z'}")
                        .expect(201)
                        .warnings())
                .singleElement()
                .asString()
                .contains("leaseStartsAt");
        assertThat(regulator
                        .post(rounds, times + ", 'opensAt': '2001-01-01T00:00:00Z'}")
                        .expect(201)
                        .warnings())
                .singleElement()
                .asString()
                .contains("opensAt");
    }

    @Test
    void aFilterThatAListDoesNotHave() {
        assertThat(regulator.get(market.path() + "/sites?brokr=x").expect(200).warnings())
                .singleElement()
                .asString()
                .contains("'brokr'", "broker, pending");
        assertThat(regulator
                        .get(market.path() + "/rounds?state=open&limit=5&after=0")
                        .json()
                        .has("warnings"))
                .isFalse();
    }

    @Test
    void rulesThatWouldSellLittleAndAChangedCurrency() {
        assertThat(regulator.patch(market.path(), "{'currency': 'EUR'}").warnings())
                .isEmpty();
        assertThat(regulator.patch(market.path(), "{'currency': 'JPY'}").warnings())
                .singleElement()
                .asString()
                .contains("was EUR");
        assertThat(regulator
                        .patch(market.path(), "{'mechanism': {'type': 'lavi-swamy', 'range': 'tight'}}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("tight range");
        assertThat(regulator
                        .post("/markets", "{'name': 'Wide', 'channels': [1, 2, 3], 'interference': {'model': 'disk'}}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("tight range");
    }
}
