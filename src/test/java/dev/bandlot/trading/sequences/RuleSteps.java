package dev.bandlot.trading.sequences;

import dev.bandlot.testing.Client;
import tools.jackson.databind.JsonNode;

/** Zones, suspensions and the mechanism. */
final class RuleSteps {

    private final Stage stage;

    RuleSteps(Stage stage) {
        this.stage = stage;
    }

    boolean addZone() {
        Spot centre = Spot.anywhere(stage.random);
        int radius = 50 + stage.random.nextInt(300);
        int channel = stage.pick(stage.terms.channelList());
        int from = stage.random.nextInt(LeaseCheck.HOURS / 2);
        int to = from + 1 + stage.random.nextInt(LeaseCheck.HOURS);
        JsonNode added = stage.regulator
                .post(stage.market.path() + "/zones", """
                {'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [%s, %s]},
                 'properties': {'channels': [%s], 'radiusMeters': %s, 'from': '%s', 'until': '%s'}}""".formatted(
                                centre.position().lon(),
                                centre.position().lat(),
                                channel,
                                radius,
                                stage.hour(from),
                                stage.hour(to)))
                .expect(201)
                .json();
        return stage.zones.add(new Sale.Zone(added.at("/ids/0").asLong(), centre, radius, channel, from, to));
    }

    boolean removeZone() {
        return !stage.zones.isEmpty()
                && stage.regulator
                                .delete(stage.market.path() + "/zones/"
                                        + stage.zones.remove(0).id())
                                .expect(204)
                        != null;
    }

    boolean suspend(boolean suspend) {
        if (!suspend && stage.suspended.isEmpty()) {
            return false;
        }
        Client broker = stage.brokers.stream()
                .filter(each -> !suspend && stage.suspended.contains(each))
                .findFirst()
                .orElse(stage.pick(stage.brokers));
        stage.regulator
                .post("/accounts/" + broker.id() + (suspend ? "/suspend" : "/reinstate"), "{'reason': 'Random'}")
                .expect(200);
        return suspend ? stage.suspended.add(broker) : stage.suspended.remove(broker);
    }

    boolean changeMechanism() {
        stage.terms.cap = null;
        return stage.regulator
                        .patch(
                                stage.market.path(),
                                "{'maxChannelsPerBroker': null, 'mechanism': " + stage.pick(Stage.MECHANISMS) + "}")
                        .expect(200)
                != null;
    }
}
