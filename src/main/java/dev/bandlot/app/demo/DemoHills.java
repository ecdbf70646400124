package dev.bandlot.app.demo;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.interference.Contours;
import dev.bandlot.propagation.BuiltUp;
import dev.bandlot.propagation.Propagation;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Hills;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import tools.jackson.databind.JsonNode;

/** Rival mobile networks on generated hills, as a market whose contours the service works out. Each sector is a site. */
final class DemoHills {
    private static final int NETWORKS = 3;
    private static final int MASTS_PER_NETWORK = 5;
    private static final int SECTORS = 3;
    private static final double BEAMWIDTH_DEGREES = 65;
    private static final double EIRP_DBM = 47;
    private static final long CREDIT_LIMIT = 25_000_000;
    private static final long EARMARK = 10_000_000;

    /** The south-west corner of the terrain's one tile. The masts stand round its middle. */
    private static final int SOUTH = 38;

    private static final int WEST = -81;
    private static final double LATITUDE_SPREAD = 0.075;
    private static final double LONGITUDE_SPREAD = 0.13;
    private static final Hills HILLS = new Hills(7, 400);
    private static final Propagation PROPAGATION =
            Propagation.at(3580).withBuiltUp(BuiltUp.EVERYWHERE).withMaxRangeMeters(10_000);
    private static final Rules RULES = new Rules(
                    List.of(1, 2, 3, 4, 5, 6),
                    new Contours(),
                    new BundleRules(BundleRules.Shape.CONTIGUOUS, 4),
                    DemoMarket.RESERVE,
                    new Mechanism.Auto())
            .withLanguages(List.of(Bid.Language.BY_COUNT));

    private final List<DemoMarket.Broker> operators = new ArrayList<>();
    private final ApiClient regulator;
    private final String name;
    private final String path;
    private final Instant created;

    /** The first few of the brokers register a network each. Their contours are then worked out in the background. */
    DemoHills(ApiClient regulator, List<DemoMarket.Broker> brokers) {
        this.regulator = regulator;
        this.name = DemoMarket.unusedName(regulator, "Demo hills");
        Map<String, Object> fields = DemoMarket.fieldsOf(name, RULES);
        fields.put("mechanism", RULES.mechanism());
        fields.put("languages", List.of(Bid.Language.BY_COUNT));
        fields.put("propagation", PROPAGATION);
        fields.put("requiresCredit", true);
        fields.put("paymentTerm", "P30D");
        JsonNode market = regulator.post("/markets", fields);
        this.path = "/markets/" + market.path("id").asString();
        this.created = Instant.parse(market.path("createdAt").asString());
        regulator.upload(path + "/terrain?name=" + Hills.hgtName(SOUTH, WEST), HILLS.hgt(SOUTH, WEST));
        Random random = new Random(1);
        for (DemoMarket.Broker broker : brokers.subList(0, NETWORKS)) {
            List<Site> sites = network(broker.name().replaceAll(" .*", "").toLowerCase(Locale.ROOT), random);
            broker.client().post(path + "/sites", sites);
            regulator.put("/accounts/" + broker.id() + "/credit", Map.of("currency", "USD", "limit", CREDIT_LIMIT));
            broker.client().put(path + "/earmark", Map.of("amount", EARMARK));
            operators.add(new DemoMarket.Broker(broker.name(), broker.client(), sites));
        }
    }

    String describe() {
        return name + ": " + NETWORKS + " networks of " + MASTS_PER_NETWORK * SECTORS
                + " sectors each bid by count for " + RULES.channels().size()
                + " channels, with contours from power, antenna and terrain. Bids need credit, and winners have 30 days to pay.";
    }

    /** Waits for the contours first. Returns the round's path. */
    String openAndBid() {
        regulator.getUntil(
                path + "/contours", work -> work.path("state").asString().equals("ready"));
        String round = "/rounds/"
                + regulator
                        .post(
                                path + "/rounds",
                                Map.of(
                                        "closesAt",
                                        created.plus(Duration.ofDays(1)),
                                        "leaseEndsAt",
                                        created.plus(Duration.ofDays(365))))
                        .path("id")
                        .asString();
        for (int i = 0; i < operators.size(); i++) {
            DemoMarket.Broker operator = operators.get(i);
            operator.client().post(round + "/bids", Demand.BY_COUNT.bids(RULES, operator.sites(), i));
        }
        return round;
    }

    JsonNode protectionOf(String round) {
        return regulator.getUntil(round + "/protection?limit=1", answer -> !answer.has("progress"));
    }

    private static List<Site> network(String network, Random random) {
        List<Site> sites = new ArrayList<>();
        for (int mast = 1; mast <= MASTS_PER_NETWORK; mast++) {
            Position place = new Position.Geographic(
                    near(SOUTH + 0.5, LATITUDE_SPREAD, random), near(WEST + 0.5, LONGITUDE_SPREAD, random));
            double height = 20 + random.nextInt(21);
            int firstAzimuth = random.nextInt(360 / SECTORS);
            for (int sector = 0; sector < SECTORS; sector++) {
                double azimuth = firstAzimuth + sector * 360.0 / SECTORS;
                Transmitter antenna =
                        new Transmitter(null, place, null, null, height, EIRP_DBM, null, azimuth, BEAMWIDTH_DEGREES);
                sites.add(Site.of(network + "-" + mast + (char) ('a' + sector), List.of(antenna))
                        .withNetwork(network));
            }
        }
        return sites;
    }

    /** To four decimals, as a register would have it. */
    private static double near(double middle, double spread, Random random) {
        return Math.rint(1e4 * (middle + spread * (random.nextDouble() - 0.5))) / 1e4;
    }
}
