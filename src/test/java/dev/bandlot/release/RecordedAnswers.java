package dev.bandlot.release;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Asks every route that reads, and keeps the answers that hold something. */
final class RecordedAnswers {

    private static final List<String> BROKERS = List.of("alice", "bob", "carol");

    private final Recording recording;
    private final Client regulator;
    private final List<ObjectNode> answers = new ArrayList<>();

    RecordedAnswers(Recording recording) {
        this.recording = recording;
        regulator = recording.user("regulator");
        askOfAccounts();
        regulator.list("/markets", "id").forEach(id -> askOfMarket("/markets/" + id));
        regulator.list("/rounds", "id").forEach(id -> askOfRound("/rounds/" + id));
        askOfLeases();
        ask("public", "/public", "/markets");
        for (String id : regulator.list("/public/markets", "id")) {
            ask(
                    "public",
                    "/public/markets/" + id,
                    " /leases /leases.csv /leases.geojson /prices /availability?lat=50&lon=9.966 /availability?lot=west");
        }
    }

    String lines() {
        return answers.stream().map(answer -> answer + "\n").collect(joining());
    }

    /** The routes of the OpenAPI document that read, and have no answer here. */
    List<String> unanswered(JsonNode document) {
        List<String> paths = answers.stream()
                .map(answer -> "/api/v1" + answer.get("path").asString().split("\\?")[0])
                .toList();
        return document.get("paths")
                .propertyStream()
                .filter(route -> route.getValue().has("get"))
                .map(Map.Entry::getKey)
                .filter(route -> paths.stream().noneMatch(path -> path.matches(route.replaceAll("\\{\\w+}", "[^/]+"))))
                .toList();
    }

    private void askOfAccounts() {
        ask(
                "regulator",
                "",
                "/brokers /observers /auditors /regulators /markets /rounds /awards /awards.csv /signing-key");
        ask(
                "regulator",
                "",
                "/audit-log?limit=1000 /events?after=0&limit=1000 /bills /ledger.csv /earmarks /transfers");
        ask(
                "regulator",
                "/audit-log/latest",
                "?concerning=" + recording.user("carol").id());
        ask("observer", "", "/me /keys");
        ask("auditor", "", "/me /keys /earmarks");
        ask("bob", "", "/events?after=0&limit=1000");
        for (String broker : BROKERS) {
            String account = "/accounts/" + recording.user(broker).id();
            ask(broker, "", "/me /me/access /keys /awards /statements");
            ask(broker, account, "/ledger /ledger.csv /credit /credit/EUR");
            ask("auditor", account, " /keys");
        }
    }

    private void askOfMarket(String market) {
        ask("regulator", market, " /sites /zones /leases /schedule /reports /sites.geojson /conflicts.geojson /grants");
        ask("regulator", market, "/non-compliant-sites /covered-leases /lease-conflicts /next-lease-end /earmarks");
        ask(
                "regulator",
                market,
                "/lots /lots.geojson /lots/west /lot-reserves /terrain /contours /contours.geojson?site=hill");
        BROKERS.forEach(broker -> ask(broker, market, "/standing-bids /earmark"));
        ask("alice", market, "/reserves /rounds?state=open /standing-bids/a");
        String site = regulator.list(market + "/sites", "id").get(0);
        ask("alice", market + "/sites/" + site, " /channels");
        // On the plane, since the last digit of a distance on the earth may differ between platforms.
        ask("alice", market, "/sites/b/neighbours");
    }

    private void askOfRound(String round) {
        ask(
                "regulator",
                round,
                "/rules /zones /closing /awards /audit-export /report /report/brokers /verification /allocation.geojson /dropped-bids");
        ask("auditor", round, "/propagation /protection?limit=2&waitSeconds=30 /protection.geojson?limit=2");
        // These repeat much of the audit export, so one round with lots and one with contours are enough.
        if (regulator.get(round + "/rules").body().matches("(?s).*\"model\":\"(lots|contours)\".*")) {
            ask(
                    "auditor",
                    round,
                    "/sites /reserves /lot-reserves /auction /outcome /awards.csv /conflicts.geojson /contours.geojson?site=hill");
            ask("alice", round, "/receipts");
        }
        for (String broker : BROKERS) {
            if (regulator.get(round).json().path("requiresCredit").asBoolean(false)) {
                ask(broker, round, " /earmark");
            }
            Answer bids = recording.user(broker).get(round + "/bids");
            List<String> sites = bids.json().path("items").findValuesAsString("site");
            if (!sites.isEmpty() || bids.status() == 410) {
                ask(broker, round, "/bids /chances /statement /grants");
            }
            if (!sites.isEmpty()) {
                ask(broker, round + "/bids/" + sites.get(0), " /receipt /proof");
                ask(broker, round, "/chances/" + sites.get(0));
            }
        }
    }

    private void askOfLeases() {
        Set<String> leases = new LinkedHashSet<>(regulator.list("/awards", "id"));
        regulator
                .list("/markets", "id")
                .forEach(id -> leases.addAll(regulator.list("/markets/" + id + "/leases", "id")));
        // An imported lease that has ended is in neither list.
        leases.addAll(regulator.list("/events?after=0", "leaseId"));
        leases.remove("");
        leases.forEach(id -> ask("auditor", "/leases/" + id, " /certificate"));
        ask("bob", "/transfers/", regulator.list("/transfers", "id").get(0));
    }

    /** A space before the first route stands for the prefix itself. Routes that do not apply in this state are left out. */
    private void ask(String user, String prefix, String routes) {
        for (String route : routes.split(" ")) {
            Answer answer = recording.user(user).get(prefix + route);
            assertThat(answer.status()).as(prefix + route).isIn(200, 403, 404, 409, 410, 422);
            ObjectNode line =
                    JsonMapper.shared().createObjectNode().put("user", user).put("path", prefix + route);
            if (answer.status() == 200 && route.endsWith(".csv")) {
                answers.add(line.put("csv", answer.body()));
            } else if (answer.status() == 200 && !answer.body().startsWith("{\"items\":[],")) {
                // Warnings are sentences for people, which a later release may word anew.
                answers.add(line.set("json", ((ObjectNode) answer.json()).without("warnings")));
            }
        }
    }
}
