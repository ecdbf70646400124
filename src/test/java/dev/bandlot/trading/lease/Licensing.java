package dev.bandlot.trading.lease;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.licences.ExistingLicence;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shorthands for importing licences into a market, and for varying its sites. */
public record Licensing(TestMarket market) {
    public static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
    public static final Instant END = Instant.parse("2099-01-01T00:00:00Z");

    static final String AUTO =
            "'channels': [1, 2, 3], 'interference': {'model': 'disk'}, 'mechanism': {'type': 'auto'}";

    /** A link of 10 m bears an equally strong sender that is more than about 15 m from its receiver. */
    static String sinr(String power) {
        return "'channels': [1, 2], 'mechanism': {'type': 'vcg'}, 'interference': {'model': 'sinr', 'pathLossExponent': 3,"
                + " 'thresholdDb': 5, 'noiseDbm': -60, 'power': '" + power + "'}";
    }

    static Site link(String id, double x, Double powerDbm) {
        return Site.link(id, new Position.Planar(x, 0), new Position.Planar(x, 10), powerDbm);
    }

    public static ExistingLicence licence(String site, Integer... channels) {
        return new ExistingLicence(site, List.of(channels), START, END, null);
    }

    static ExistingLicence atPower(String site, int channel, double powerDbm) {
        return new ExistingLicence(site, List.of(channel), START, END, List.of(powerDbm));
    }

    public Answer send(ExistingLicence... licences) {
        return market.regulator().post(market.path() + "/leases", List.of(licences));
    }

    /** Returns the path of the first lease. */
    public String add(ExistingLicence... licences) {
        return "/leases/" + send(licences).expect(201).json().at("/leases/0/id").asString();
    }

    public Answer vary(Client broker, Site next) {
        return broker.post(market.path() + "/sites/" + next.id() + "/variations", next);
    }

    /** Clears a round with a lease period, in which each of the broker's bids wins. */
    String sell(Client broker, Bid... bids) {
        String round = market.openLeasingRound();
        broker.post(round + "/bids", List.of(bids)).expect(200);
        market.clear(round);
        assertThat(market.winners(round)).hasSize(bids.length);
        return round;
    }

    List<String> holders() {
        return market.regulator().list(market.path() + "/leases", "site");
    }

    /** Each as its kind and its sites, as in {@code cap a b}. */
    public List<String> conflicts() {
        return market.bob().list(market.path() + "/lease-conflicts").stream()
                .map(conflict -> conflict.get("kind").asString() + " "
                        + Stream.concat(
                                        Stream.of(conflict.get("lease")),
                                        conflict.get("others").valueStream())
                                .map(lease -> lease.get("site").asString())
                                .sorted()
                                .collect(Collectors.joining(" ")))
                .toList();
    }
}
