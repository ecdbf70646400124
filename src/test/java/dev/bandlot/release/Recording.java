package dev.bandlot.release;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * The users of a database that is being recorded, and the names by which later tests find things in it. Nothing in that
 * database may fall due or expire, since it is opened on any later day. So all its dates lie far ahead.
 */
final class Recording {

    static final String LEASED = "'closesAt': '2090-01-01T00:00:00Z', 'leaseEndsAt': '2091-01-01T00:00:00Z'";

    private final ObjectNode names = JsonMapper.shared().createObjectNode();
    private final Map<String, Client> users = new LinkedHashMap<>();

    Recording(Client regulator) {
        Client revoked = regulator.newAccount("/brokers");
        users.put("regulator", regulator);
        users.put("alice", revoked.withKey(revoked.post("/keys/rotate", "{}").text("apiKey")));
        users.put("bob", regulator.newAccount("/brokers"));
        users.put("carol", regulator.newAccount("/brokers"));
        users.put("observer", regulator.newAccount("/observers"));
        users.put("auditor", regulator.newAccount("/auditors"));
        users.put("public", regulator.withKey(null));
        ObjectNode keys = names.putObject("keys").put("revoked", revoked.key());
        users.forEach((name, user) -> keys.put(name, user.key()));
        name("sealingKey", TestService.SEALING_KEY);
        name("publicKey", regulator.get("/signing-key").text("publicKey"));
    }

    static Site mast(String id, double lat) {
        return Site.transmitter(id, new Position.Geographic(lat, 9.966), 150);
    }

    void moveTo(TestService restarted) {
        users.replaceAll((name, user) -> user.at(restarted.address()));
    }

    Client user(String name) {
        return users.get(name);
    }

    void name(String field, String value) {
        names.put(field, value);
    }

    String names() {
        return names.toPrettyString() + "\n";
    }

    TestMarket market(String rules) {
        String id = user("regulator")
                .post("/markets", "{'name': 'Kept', " + rules + "}")
                .expect(201)
                .text("id");
        return new TestMarket(user("regulator"), user("alice"), user("bob"), "/markets/" + id);
    }

    void change(TestMarket market, String fields) {
        market.regulator().patch(market.path(), "{" + fields + "}").expect(200);
    }
}
