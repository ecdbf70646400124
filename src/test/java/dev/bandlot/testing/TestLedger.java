package dev.bandlot.testing;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** One broker's money in euros, as the regulator books and reads it. */
public record TestLedger(Client regulator, Client broker) {

    public String path() {
        return "/accounts/" + broker.id();
    }

    public Answer pay(long amount, String reference) {
        return regulator.post(
                path() + "/payments",
                "{'currency': 'EUR', 'amount': " + amount + ", 'reference': '" + reference + "'}");
    }

    public Answer refund(long amount) {
        return regulator.post(
                path() + "/refunds", "{'currency': 'EUR', 'amount': " + amount + ", 'reason': 'Paid twice'}");
    }

    /** @param round its path, or null */
    public Answer correct(long amount, String round) {
        return regulator.post(
                path() + "/corrections",
                "{'currency': 'EUR', 'amount': " + amount + ", 'reason': 'A mistake'"
                        + (round == null ? "" : ", 'round': '" + TestMarket.idOf(round) + "'") + "}");
    }

    public Answer setCredit(long limit) {
        return regulator.put(path() + "/credit", "{'currency': 'EUR', 'limit': " + limit + "}");
    }

    /** @param roundOrMarket its path */
    public Answer earmark(String roundOrMarket, long amount) {
        return broker.put(roundOrMarket + "/earmark", "{'amount': " + amount + "}");
    }

    public JsonNode credit() {
        return regulator.list(path() + "/credit").get(0);
    }

    public List<JsonNode> entries() {
        return regulator.list(path() + "/ledger?limit=1000");
    }

    public JsonNode balance() {
        return regulator.get(path() + "/ledger").expect(200).json().at("/balances/0");
    }

    /** What is left of each charge, oldest first. */
    public List<Long> unpaid() {
        return entries().stream()
                .filter(entry -> entry.has("unpaid"))
                .map(entry -> entry.get("unpaid").asLong())
                .toList();
    }
}
