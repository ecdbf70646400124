package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestLedger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Holds a broker's ledger to its awards and its credit. Rounds are published and leases lapse while it reads. */
final class LedgerCheck {

    private final Stage stage;
    private final boolean requiresCredit;
    private final Set<String> paidInTime = new HashSet<>();

    LedgerCheck(Stage stage, boolean requiresCredit) {
        this.stage = stage;
        this.requiresCredit = requiresCredit;
    }

    /** A correction may make a charge unpaid again. */
    void forgetWhatWasPaid() {
        paidInTime.clear();
    }

    void check(TestLedger ledger) {
        List<JsonNode> awardsBefore = ledger.broker().list("/awards?limit=10000");
        JsonNode page = ledger.broker()
                .get(ledger.path() + "/ledger?limit=10000")
                .expect(200)
                .json();
        List<JsonNode> awardsAfter = ledger.broker().list("/awards?limit=10000");
        List<JsonNode> entries = page.get("items").valueStream().toList();
        List<JsonNode> charges = entries.stream()
                .filter(entry -> entry.get("kind").asString().equals("charge"))
                .toList();
        List<String> charged =
                charges.stream().map(charge -> saleOf(charge, "amount")).toList();
        assertThat(charged)
                .as("one charge for each award")
                .doesNotHaveDuplicates()
                .containsAll(stage.won.getOrDefault(ledger.broker(), List.of()))
                .containsAll(awardsBefore.stream()
                        .map(award -> saleOf(award, "payment"))
                        .toList())
                .isSubsetOf(awardsAfter.stream()
                        .map(award -> saleOf(award, "payment"))
                        .toList());
        stage.count("charges checked", charges.size());

        assertThat(entries)
                .filteredOn(entry -> entry.has("reference"))
                .map(entry -> entry.get("reference").asString())
                .as("the references of payments")
                .doesNotHaveDuplicates();

        long sum = 0;
        for (JsonNode entry : entries) {
            sum += entry.get("amount").asLong();
            assertThat(entry.get("balance").asLong())
                    .as("the balance after " + entry)
                    .isEqualTo(sum);
        }
        assertThat(page.at("/balances/0/balance").asLong(0)).isEqualTo(sum);
        checkOldestIsPaidFirst(entries, charges, sum);
        checkLapses(charges, awardsAfter);
        checkCredit(ledger);
    }

    void checkCredit(TestLedger ledger) {
        if (requiresCredit) {
            long balance = ledger.balance().path("balance").asLong(0);
            // A publication since the ledger was read has only released earmarks.
            long earmarked = ledger.broker().list("/earmarks", "amount").stream()
                    .mapToLong(Long::parseLong)
                    .sum();
            assertThat(earmarked + Math.max(0, balance))
                    .as("the credit in use")
                    .isLessThanOrEqualTo(ledger.credit().get("limit").asLong());
        }
    }

    private static void checkOldestIsPaidFirst(List<JsonNode> entries, List<JsonNode> charges, long balance) {
        Map<String, Long> leftOfRound = entries.stream()
                .filter(entry -> entry.has("roundId"))
                .collect(Collectors.toMap(
                        entry -> entry.get("roundId").asString(),
                        entry -> entry.get("amount").asLong(),
                        Long::sum));
        long owed = Math.max(0, balance);
        for (int i = charges.size() - 1; i >= 0; i--) {
            JsonNode charge = charges.get(i);
            String round = charge.get("roundId").asString();
            long unpaid = Math.min(
                    owed, Math.min(leftOfRound.get(round), charge.get("amount").asLong()));
            assertThat(charge.get("unpaid").asLong())
                    .as("what is unpaid of " + charge)
                    .isEqualTo(unpaid);
            owed -= unpaid;
            leftOfRound.merge(round, -unpaid, Long::sum);
        }
    }

    /** A lease that was running after its charge was seen to be paid never lapses. */
    private void checkLapses(List<JsonNode> charges, List<JsonNode> awardsAfter) {
        Set<String> paid = charges.stream()
                .filter(charge -> charge.get("unpaid").asLong() == 0)
                .map(charge -> saleOf(charge, "amount"))
                .collect(Collectors.toSet());
        for (JsonNode award : awardsAfter) {
            String sale = saleOf(award, "payment");
            if (award.path("removalReason").asString("").contains("not paid")) {
                assertThat(paidInTime).as("the leases that were paid in time").doesNotContain(sale);
                stage.count("lapses checked", 1);
            } else if (paid.contains(sale)) {
                paidInTime.add(sale);
            }
        }
    }

    private static String saleOf(JsonNode awardOrCharge, String moneyField) {
        return saleOf(
                awardOrCharge.get("roundId").asString(),
                awardOrCharge.get("site").asString(),
                awardOrCharge.get(moneyField).asLong());
    }

    static String saleOf(String roundId, String site, long payment) {
        return roundId + " " + site + " " + payment;
    }
}
