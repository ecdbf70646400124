package dev.bandlot.testing;

import java.util.List;
import tools.jackson.databind.JsonNode;

/**
 * Shorthands for one lease.
 *
 * @param path as in {@code /leases/ID}
 */
public record TestLease(TestMarket market, String path) {

    /** The lease that the site won in a published round. */
    public static TestLease of(TestMarket market, String round, String site) {
        return market.regulator().list(round + "/awards").stream()
                .filter(award -> award.get("site").asString().equals(site))
                .map(award -> new TestLease(market, "/leases/" + award.get("id").asString()))
                .findAny()
                .orElseThrow();
    }

    public String id() {
        return TestMarket.idOf(path).toString();
    }

    public JsonNode seenBy(Client reader) {
        return reader.get(path).expect(200).json();
    }

    /** The kinds of the steps in its history. */
    public List<String> history(Client reader) {
        return seenBy(reader).get("history").findValuesAsString("kind");
    }

    public Answer offer(Client seller, Client buyer) {
        return seller.post(path + "/transfers", "{'to': '" + buyer.id() + "'}");
    }

    /** Offers and accepts it, and returns the transfer's path. */
    public String agree(Client seller, Client buyer) {
        String transfer = "/transfers/" + offer(seller, buyer).expect(201).text("id");
        buyer.post(transfer + "/accept").expect(200);
        return transfer;
    }

    /** Returns the id of the buyer's site. */
    public String sell(Client seller, Client buyer) {
        return market.regulator()
                .post(agree(seller, buyer) + "/approve")
                .expect(200)
                .text("newSite");
    }
}
