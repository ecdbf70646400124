package dev.bandlot.app.demo;

import dev.bandlot.auction.Mechanism;
import java.io.PrintStream;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** The demo's rounds, and what is printed about them. */
final class Story {
    private static final Mechanism AUTO = new Mechanism.Auto();
    private static final String ROUND_COLUMNS = "%-6s %-36s %8s %12s %12s %9s %12s%n";
    private static final String BROKER_COLUMNS = "  %-18s %6s %8s %9s %12s %12s%n";

    private final DemoMarket market;
    private final DemoHills hills;
    private final PrintStream out;
    private int number;

    Story(DemoMarket market, DemoHills hills, PrintStream out) {
        this.market = market;
        this.hills = hills;
        this.out = out;
    }

    void play() {
        playTown();
        playHills();
        out.printf("%n%s%n", market.payAndOffer());
    }

    private void playTown() {
        out.printf("%n%s Rounds 1 to 4 have the same bids. Money is in cents.%n%n", market.describe());
        out.printf(ROUND_COLUMNS, "Round", "Mechanism", "Winners", "Welfare", "Upper bound", "Of bound", "Revenue");
        playRound("Lavi-Swamy, the paper's range", new Mechanism.LaviSwamy(Mechanism.Range.PAPER, null), 1);
        playRound("Lavi-Swamy, tight range (default)", Mechanism.DEFAULT, 1);
        playRound(
                "Lavi-Swamy, tight range, by broker",
                new Mechanism.LaviSwamy(Mechanism.Range.TIGHT, null, Mechanism.Bidders.BROKERS),
                1);
        playRound("auto (recommended)", AUTO, 1);
        market.protectRadar();
        String last = playRound("auto, new bids, a protection zone", AUTO, 3);
        market.openAndBid(AUTO, 4);
        out.printf("%-6d is open for a day, and its bids are sealed.%n", number + 1);

        out.printf("%nThe winners of round %d:%n", number);
        out.printf(BROKER_COLUMNS, "Broker", "Bids", "Winners", "Channels", "Value", "Payment");
        for (DemoMarket.Broker broker : market.brokers()) {
            JsonNode own = broker.client().get(last + "/statement");
            out.printf(
                    BROKER_COLUMNS,
                    broker.name(),
                    whole(own, "/bids"),
                    whole(own, "/awards"),
                    whole(own, "/channels"),
                    whole(own, "/value"),
                    whole(own, "/payment"));
        }
    }

    private void playHills() {
        out.printf("%n%s%n", hills.describe());
        String round = hills.openAndBid();
        JsonNode report = market.clear(round);
        JsonNode protection = hills.protectionOf(round);
        out.printf(
                "%s sectors win. Of %s points on their service contours, %s get more than %s dBm from all rivals together.%n",
                whole(report, "/participation/winners"),
                whole(protection, "/points"),
                whole(protection, "/pointsOver"),
                whole(protection, "/thresholdDbm"));
    }

    private String playRound(String title, Mechanism mechanism, long demand) {
        String round = market.openAndBid(mechanism, demand);
        JsonNode report = market.clear(round);
        number++;
        out.printf(
                ROUND_COLUMNS,
                number,
                title,
                whole(report, "/participation/winners"),
                whole(report, "/welfare/realised"),
                whole(report, "/welfare/upperBound"),
                String.format(
                        Locale.ROOT,
                        "%.1f%%",
                        100 * report.requiredAt("/welfare/realisedShare").asDouble()),
                whole(report, "/revenue/realised"));
        return round;
    }

    private static String whole(JsonNode figures, String pointer) {
        return String.format(Locale.ROOT, "%,d", figures.requiredAt(pointer).asLong());
    }
}
