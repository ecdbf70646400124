import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.*;
import org.openapitools.client.model.*;

/** Compiled by GeneratedClientTest, against the client that it generates. */
public class PlayRound {
    public static String play(String address, String regulatorKey) throws Exception {
        ApiClient regulator = client(address, regulatorKey);
        ApiClient broker = client(
                address,
                new AccountsApi(regulator)
                        .createBroker(new NewAccount().name("Generated"), null)
                        .getApiKey());
        UUID market = new MarketsApi(regulator)
                .createMarket(
                        new NewMarket()
                                .name("Generated")
                                .channels(List.of(1))
                                .interference(new Interference().model(Interference.ModelEnum.DISK))
                                .mechanism(new Mechanism().type(Mechanism.TypeEnum.VCG)),
                        null)
                .getId();
        new SitesApi(broker)
                .registerSites(market, List.of(site("high"), site("low")), null, null, false, null, null, null);

        RoundsApi rounds = new RoundsApi(regulator);
        UUID round = rounds.createRound(
                        market, new NewRound().closesAt(OffsetDateTime.parse("2999-01-01T00:00Z")), null)
                .getId();
        new BidsApi(broker).placeBid(round, "high", bid(500));
        new BidsApi(broker).placeBids(round, List.of(bid(300).site("low")), false, null);
        rounds.closeRound(round, null);
        for (int polls = 0; polls < 1000 && rounds.getRound(round).getState() == Round.StateEnum.CLEARING; polls++) {
            Thread.sleep(50);
        }

        AwardsApi awards = new AwardsApi(broker);
        Award award = awards.listAwards(round, null, null).getItems().get(0);
        return "%s won %s for %d with probability %s; welfare %d; events %s"
                .formatted(
                        award.getSite(),
                        award.getChannels(),
                        award.getPayment(),
                        awards.getChance(round, "high").getProbability(),
                        new ReportsApi(regulator).getReport(round).getWelfare().getRealised(),
                        rounds.listEvents(market, null, null, null).getItems().stream()
                                .map(Event::getType)
                                .toList());
    }

    private static ApiClient client(String address, String key) {
        ApiClient client = new ApiClient();
        client.updateBaseUri(address);
        return client.setRequestInterceptor(request -> request.header("Authorization", "Bearer " + key));
    }

    private static Site site(String id) {
        return new Site().id(id).position(new Position().lat(47.0).lon(8.0)).rangeMeters(100.0);
    }

    private static Bid bid(long value) {
        return new Bid()
                .language(Bid.LanguageEnum.XOR)
                .addOffersItem(new Offer().channels(List.of(1)).value(value));
    }
}
