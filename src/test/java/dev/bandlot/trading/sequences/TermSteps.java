package dev.bandlot.trading.sequences;

import dev.bandlot.interference.Lots;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Changes of the cap, the group, the languages, the reserves and the lots. Open rounds must keep their own. */
final class TermSteps {

    private final Stage stage;
    private final Terms terms;

    TermSteps(Stage stage) {
        this.stage = stage;
        terms = stage.terms;
    }

    /** A market of lots has every rule from the start, so that each surely meets some bids. */
    void setUp() {
        if (stage.air == Air.LOTS) {
            while (terms.lots.size() < Air.LOT_COUNT - 1) {
                addLot();
            }
            changeLotReserve();
            changeReserves();
            setLanguages(List.of("by-count", "xor"));
            capOneGroupOfAll();
        }
    }

    boolean capOneGroupOfAll() {
        if (!stage.air.isPairwise()) {
            return false;
        }
        stage.brokers.forEach(broker -> setGroup(broker, true));
        return setCap(1);
    }

    /** Every round that prices brokers lists all groups, and the service is shared. */
    void dissolveGroup() {
        List.copyOf(terms.grouped).forEach(broker -> setGroup(broker, false));
    }

    boolean changeCap() {
        return stage.air.isPairwise() && setCap(stage.pick(Arrays.asList(null, 1, 1, 2, 2)));
    }

    boolean regroup() {
        return setGroup(stage.pick(stage.brokers), stage.random.nextInt(4) > 0);
    }

    boolean changeLanguages() {
        int from = stage.random.nextInt(Terms.LANGUAGES.size());
        return setLanguages(Terms.LANGUAGES.subList(from, from + 1 + stage.random.nextInt(3 - from)));
    }

    boolean changeReserves() {
        terms.perTransmitter = stage.random.nextInt(20);
        terms.perSquareKm = stage.air.knowsAreas() ? stage.random.nextInt(200) : 0;
        terms.periodHours = stage.random.nextInt(4);
        return patch(
                stage.market.path(),
                "{'reservePerTransmitter': %d, 'reservePerSquareKm': %d, 'reservePeriod': %s}"
                        .formatted(
                                terms.perTransmitter,
                                terms.perSquareKm,
                                terms.periodHours == 0 ? null : "'PT" + terms.periodHours + "H'"));
    }

    boolean addLot() {
        if (stage.air != Air.LOTS || terms.lots.size() == Air.LOT_COUNT) {
            return false;
        }
        String id = "lot" + terms.lots.size();
        stage.regulator
                .post(
                        stage.market.path() + "/lots",
                        List.of(new Lots.Lot(id, null, Patch.ofLot(id).rectangle(), null)))
                .expect(201);
        terms.lots.put(id, null);
        return true;
    }

    boolean changeLotReserve() {
        if (terms.lots.isEmpty()) {
            return false;
        }
        String id = stage.pick(List.copyOf(terms.lots.keySet()));
        terms.lots.put(id, stage.pick(Arrays.asList(null, 0, 40, 90)));
        return patch(stage.market.path() + "/lots/" + id, "{'reservePerChannel': " + terms.lots.get(id) + "}");
    }

    private boolean setCap(Integer cap) {
        terms.cap = cap;
        return patch(stage.market.path(), "{'mechanism': {'type': 'auto'}, 'maxChannelsPerBroker': " + cap + "}");
    }

    private boolean setLanguages(List<String> languages) {
        terms.languages = languages;
        return patch(
                stage.market.path(), languages.stream().collect(Collectors.joining("', '", "{'languages': ['", "']}")));
    }

    private boolean setGroup(Client broker, boolean joins) {
        if (joins) {
            terms.grouped.add(broker);
        } else {
            terms.grouped.remove(broker);
        }
        String group = joins ? "'" + TestMarket.idOf(stage.market.path()) + "'" : null;
        return patch("/accounts/" + broker.id(), "{'group': " + group + "}");
    }

    private boolean patch(String path, String change) {
        return stage.regulator.patch(path, change).expect(200) != null;
    }
}
