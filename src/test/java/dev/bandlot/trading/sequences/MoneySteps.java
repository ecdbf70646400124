package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestLedger;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Credit, earmarks, payments, refunds and corrections, with the checks on them. Two markets in three require credit. */
final class MoneySteps {

    /** At first credit is ample, so that every market's opening steps place bids. */
    private static final int FIRST_EARMARK = 20_000;

    private final Stage stage;
    private final boolean requiresCredit;
    private final LedgerCheck ledgers;

    MoneySteps(Stage stage, int seed) {
        this.stage = stage;
        requiresCredit = seed % 3 != 0;
        ledgers = new LedgerCheck(stage, requiresCredit);
        stage.regulator
                .patch(
                        stage.market.path(),
                        "{'currency': 'EUR', 'requiresCredit': " + requiresCredit
                                + (seed % 4 == 1 ? ", 'paymentTerm': 'PT1S'}" : "}"))
                .expect(200);
        for (Client broker : stage.brokers) {
            ledgerOf(broker).setCredit(3 * FIRST_EARMARK).expect(200);
            ledgerOf(broker).earmark(stage.market.path(), FIRST_EARMARK).expect(200);
        }
    }

    boolean earmark() {
        if (!requiresCredit || stage.open.isEmpty()) {
            return false;
        }
        Client broker = stage.pick(stage.brokers);
        Sale sale = stage.pick(stage.open);
        long amount = Math.max(0, sale.exposureOf(broker) + stage.random.nextInt(1500) - 300);
        return stage.done(broker, ledgerOf(broker).earmark(sale.path, amount), () -> sale.earmarks.put(broker, amount));
    }

    boolean earmarkEachRound() {
        Client broker = stage.pick(stage.brokers);
        return stage.done(broker, ledgerOf(broker).earmark(stage.market.path(), stage.random.nextInt(3000)), () -> {});
    }

    boolean setCredit() {
        TestLedger ledger = ledgerOf(stage.pick(stage.brokers));
        JsonNode credit = ledger.credit();
        long inUse = credit.get("limit").asLong() - credit.get("available").asLong();
        return done(ledger.setCredit(Math.max(0, inUse + stage.random.nextInt(6000) - 1000)));
    }

    /** Asks for a limit that is too low by one, and an earmark that is too high by one. A publication may make room for either. */
    boolean overdraw() {
        if (!requiresCredit) {
            return false;
        }
        Client broker = stage.pick(stage.brokers);
        TestLedger ledger = ledgerOf(broker);
        JsonNode credit = ledger.credit();
        long available = credit.get("available").asLong();
        if (!stage.open.isEmpty()) {
            Sale sale = stage.pick(stage.open);
            long amount = sale.earmarks.get(broker) + available + 1;
            stage.done(broker, ledger.earmark(sale.path, amount), () -> sale.earmarks.put(broker, amount));
            ledgers.checkCredit(ledger);
            stage.count("requests past the credit", 1);
        }
        long inUse = credit.get("limit").asLong() - available;
        if (inUse > 0) {
            done(ledger.setCredit(inUse - 1));
            ledgers.checkCredit(ledger);
            stage.count("requests past the credit", 1);
        }
        return inUse > 0 || !stage.open.isEmpty();
    }

    /** There are few references and amounts, so that some repeat. */
    boolean pay() {
        return done(ledgerOf(stage.pick(stage.brokers))
                .pay(stage.pick(List.of(3, 400)), "bank " + stage.random.nextInt(4)));
    }

    boolean correct() {
        TestLedger ledger = ledgerOf(stage.pick(stage.brokers));
        int amount = 1 + stage.random.nextInt(stage.random.nextBoolean() ? 3 : 300);
        List<String> rounds = ledger.broker().list("/bills", "roundId");
        String round = rounds.isEmpty() || stage.random.nextBoolean() ? null : stage.pick(rounds);
        int choice = stage.random.nextInt(3);
        if (choice == 0) {
            return done(ledger.refund(amount));
        }
        // The regulator may book a debt past the limit. This test does not, so that any overdraft is the service's
        // fault.
        if (choice == 1 || amount > ledger.credit().get("available").asLong()) {
            return done(ledger.correct(-amount, round));
        }
        ledgers.forgetWhatWasPaid();
        return done(ledger.correct(amount, round));
    }

    /** Afterwards no warning or lapse can change what an onlooker reads. */
    void payEverything() {
        for (Client broker : stage.brokers) {
            long owed = ledgerOf(broker).balance().path("balance").asLong(0);
            if (owed > 0) {
                ledgerOf(broker)
                        .pay(owed, "all that is owed " + stage.random.nextLong())
                        .expect(201);
            }
        }
    }

    boolean check() {
        stage.brokers.forEach(broker -> ledgers.check(ledgerOf(broker)));
        for (Sale sale : requiresCredit ? stage.open : List.<Sale>of()) {
            for (Client broker : stage.brokers) {
                JsonNode earmark =
                        broker.get(sale.path + "/earmark").expect(200).json();
                assertThat(earmark.get("exposure").asLong())
                        .as("the exposure in " + sale.path)
                        .isEqualTo(sale.exposureOf(broker))
                        .isLessThanOrEqualTo(earmark.get("amount").asLong());
            }
        }
        return true;
    }

    private boolean done(Answer ofRegulator) {
        return stage.done(stage.regulator, ofRegulator, () -> {});
    }

    private TestLedger ledgerOf(Client broker) {
        return new TestLedger(stage.regulator, broker);
    }
}
