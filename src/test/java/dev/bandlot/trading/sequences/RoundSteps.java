package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Outcome;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.Transcript;
import dev.bandlot.verification.AuditExport;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** The life of rounds, and the checks on those that are published. */
final class RoundSteps {

    static final int MOST_OPEN = 3;

    private final Stage stage;
    private int extensions;

    RoundSteps(Stage stage) {
        this.stage = stage;
    }

    boolean open() {
        if (stage.open.size() == MOST_OPEN) {
            return false;
        }
        int from = stage.random.nextInt(LeaseCheck.HOURS);
        int to = stage.random.nextInt(8) == 0 ? from : Math.min(LeaseCheck.HOURS, from + 1 + stage.random.nextInt(4));
        Sale sale = new Sale(
                to == from
                        ? stage.market.openRound()
                        : stage.market.openRound(
                                "'leaseStartsAt': '" + stage.hour(from) + "'",
                                "'leaseEndsAt': '" + stage.hour(to) + "'"),
                from,
                to,
                stage.terms);
        return add(sale);
    }

    /** Once any change of contours is in force, clears a round with no lease period, which every lease binds. */
    boolean clearBesideAllLeases() {
        if (stage.air != Air.CONTOURS) {
            return false;
        }
        stage.awaitContours(true);
        Sale sale = new Sale(stage.market.openRound(), 0, 0, stage.terms);
        return add(sale) && close(sale) && settle();
    }

    private boolean add(Sale sale) {
        if (stage.regulator.get(sale.path).json().path("requiresCredit").asBoolean(false)) {
            stage.brokers.forEach(broker -> sale.earmarks.put(
                    broker, Long.valueOf(broker.get(sale.path + "/earmark").text("amount"))));
        }
        stage.sites.values().stream()
                .sorted(Comparator.comparingLong(holding -> holding.number))
                .forEach(sale::followStanding);
        stage.sales.put(sale.path, sale);
        return stage.open.add(sale);
    }

    boolean extend() {
        String later = "{'closesAt': '" + TestMarket.in(Duration.ofMinutes(60 + ++extensions)) + "'}";
        return !stage.open.isEmpty()
                && stage.regulator
                                .post(stage.pick(stage.open).path + "/extend", later)
                                .expect(200)
                        != null;
    }

    boolean close() {
        return !stage.open.isEmpty() && close(stage.open.get(stage.random.nextInt(3) == 0 ? stage.open.size() - 1 : 0));
    }

    private boolean close(Sale sale) {
        stage.open.remove(sale);
        stage.regulator.post(sale.path + "/close").expect(202);
        sale.drop(holding -> stage.suspended.contains(holding.owner));
        sale.zonesAtClose = List.copyOf(stage.zones);
        LicenceSteps.checkThatItsCapCountsEveryLease(stage, sale);
        stage.sites.forEach((id, holding) -> sale.ownersAtClose.put(id, holding.owner));
        return stage.closed.add(sale);
    }

    boolean cancel() {
        List<Sale> from = stage.random.nextBoolean() && !stage.closed.isEmpty() ? stage.closed : stage.open;
        return !from.isEmpty()
                && stage.done(
                        stage.regulator,
                        stage.regulator.post(from.get(from.size() - 1).path + "/cancel"),
                        () -> from.remove(from.size() - 1));
    }

    /** Checks the rounds that have been published meanwhile, and all running leases. */
    boolean collect() {
        for (Sale sale : List.copyOf(stage.closed)) {
            JsonNode round = stage.regulator.get(sale.path).expect(200).json();
            if (!round.get("state").asString().equals("clearing")) {
                assertThat(round.get("state").asString()).as(round::toString).isEqualTo("published");
                AuditExport export = stage.market.verify(sale.path);
                export.outcome().awards().forEach(award -> noteAward(sale, award));
                sale.check(round.get("bidRoot").asString(), export);
                new TermsCheck(stage, sale, export).check();
                stage.count(
                        "bids where a language is barred",
                        sale.terms.languages.equals(Terms.LANGUAGES) ? 0 : sale.bidCount());
                stage.count(
                        Stage.bidsUnder(export.auction().rules().mechanism()),
                        export.auction().bids().size());
                stage.count("bids in " + stage.air, export.auction().bids().size());
                if (stage.air == Air.CONTOURS) {
                    GroundSteps.checkRecord(stage, sale, export.auction().sites());
                }
                stage.count("awards", export.outcome().awards().size());
                stage.count("rounds verified", 1);
                stage.count("bids under a root", sale.bidCount());
                stage.count("bids dropped", sale.dropCount());
                stage.closed.remove(sale);
            }
        }
        new LeaseCheck(stage).check(stage.leases.refresh());
        return true;
    }

    private void noteAward(Sale sale, Outcome.Award award) {
        Transcript.note("  " + sale.path + " published " + award);
        stage.won
                .computeIfAbsent(sale.ownersAtClose.get(award.site()), winner -> new ArrayList<>())
                .add(LedgerCheck.saleOf(TestMarket.idOf(sale.path).toString(), award.site(), award.payment()));
    }

    boolean settle() {
        stage.closed.forEach(sale -> stage.market.awaitState(sale.path, "published"));
        return collect();
    }
}
