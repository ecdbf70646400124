package dev.bandlot.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestMarket;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The service's refusals reach a user in the console's own terms. */
class ErrorWordsTest extends BrowserTest {

    /** The service carries out the page's next change, but says so many times that the first request is still running. */
    private static final String STILL_RUNNING = """
            let [real, left] = [fetch, arguments[0]];
            window.fetch = async (url, init) => {
              const answer = await real(url, init);
              return init?.method && left-- > 0 ? Response.json({ code: 'request-running', detail: 'Idempotency-Key' }, { status: 409 }) : answer;
            };""";

    private final TestMarket market = TestMarket.create(TestMarket.RULES);

    @Test
    void aFilesFaultsNameTheFieldsOnShow() {
        User user = enter(market.alice(), market.path() + "/sites/import");

        user.drop("id,lat,lon,range\na,47,8,200\nb,47.1,8,").sees("form", "“b” needs its range in this market.");
        user.drop("id,lat,lon,range,range\na,47,8,200,300")
                .seesBeside("Range column", "Both column 4 (range) and column 5 (range) could be meant");
        user.drop("id,X_ITM,Y_ITM,range\na,179384,665268,200")
                .sees("form", "easting and northing under “X column” and “Y column”");
        user.type("X column", "X_ITM").type("Y column", "Y_ITM").sees(".reading", "1 site");
    }

    @Test
    void aLicenceThatMeetsASoldLeaseNamesTheRoundByItsNumber() {
        String round = market.addSites().openLeasingRound();
        market.bob().put(round + "/bids/b", TestMarket.bid("b", 5, 1)).expect(200);
        market.clear(round);

        enter(market.regulator(), market.path() + "/leases/import")
                .drop("Site,Channels,Valid from,Expires\na,1,2020-01-01,2098-01-01")
                .sees("form", "licence of 'a' would interfere with the lease that round 1 sold, which 'b' holds.");
    }

    @Test
    void aChangeThatIsStillRunningIsNotDoneTwice() {
        User user = enter(market.regulator(), market.path() + "/rounds/new");
        user.run(STILL_RUNNING, 3);

        user.click("Open round").sees(".alert", "safe to try again");
        user.click("Open round").sees("main", "Round 1", "Close");

        assertThat(market.regulator().list(market.path() + "/rounds", "id")).hasSize(1);
    }

    @Test
    void codesAndStoredReasonsAreWorded() {
        User user = enter(market.alice(), market.path() + "/sites");

        assertThat(user.run("""
                return Promise.all([import('./console/core/errors.js'), import('./console/leases/words.js')]).then(([{ worded, withWordedReason }, { remarkOn }]) => [
                  worded({ code: 'storage-used-up', values: { most: '1073741824' } }),
                  worded({ code: 'language-not-taken', values: { taken: 'xor by-count' } }),
                  worded({ message: 'must be a time with its offset, such as 2027-03-28T09:30:00Z' }),
                  withWordedReason({ type: 'contours-refused', reason: "site 'quayNorth' reaches 700 m; siteLimits.maxRangeMeters is 500" }).reason,
                  withWordedReason({ type: 'sites-rejected', reason: 'see siteLimits.region' }).reason,
                  remarkOn({ kind: 'varied', reason: 'Changed: rangeMeters, maxChannels. It moved from McLean to b.' }),
                ]);"""))
                .isEqualTo(List.of(
                        "Your account may store 1,024 MiB a day, and too little of that is left. It comes back evenly over the day.",
                        "Here a bid must be for exact bundles, or for a count of channels.",
                        "Must be a time with its offset, such as 2027-03-28T09:30:00Z.",
                        "Site 'quayNorth' reaches 700 m; the widest range allowed is 500.",
                        "see siteLimits.region",
                        "Changed: range, max channels. It moved from McLean to b."));
    }
}
