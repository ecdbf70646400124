package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** What brokers and the regulator do to sites. */
final class SiteSteps {

    private final Stage stage;

    SiteSteps(Stage stage) {
        this.stage = stage;
    }

    boolean register() {
        Site drawn = stage.air.randomSite(
                stage.random
                        .ints(3, 0, Air.IDS)
                        .mapToObj(number -> "s" + number)
                        .min(Comparator.comparing(stage.sites::containsKey))
                        .orElseThrow(),
                stage.random);
        Client broker = stage.pick(stage.brokers);
        // Half of a network's later sites stand on its first one, as further sectors do.
        Site site = stage.sitesOf(broker).stream()
                .map(Holding::latest)
                .filter(other -> other.network() != null && other.network().equals(drawn.network()))
                .findFirst()
                .filter(other -> stage.random.nextBoolean())
                .map(other -> other.withId(drawn.id()))
                .orElse(drawn);
        return stage.done(broker, broker.post(stage.market.path() + "/sites", List.of(site)), () -> {
            assertThat(stage.sites).doesNotContainKey(site.id());
            note(broker, site);
        });
    }

    boolean change() {
        return stage.withSite(holding -> {
            Site next = stage.random.nextBoolean()
                    ? stage.air.randomSite(holding.id, stage.random)
                    : holding.latest()
                            .withLimits(
                                    stage.pick(Arrays.asList(null, null, 1)),
                                    stage.pick(Arrays.asList(null, null, List.of(1, 2))));
            return stage.done(
                    holding.owner, holding.owner.put(stage.pathOf(holding), next), () -> note(holding.owner, next));
        });
    }

    boolean changeNetwork() {
        return stage.withSite(holding -> {
            Site next = holding.latest().withNetwork(stage.air.randomNetwork(stage.random));
            return !next.equals(holding.latest())
                    && stage.done(
                            holding.owner,
                            holding.owner.put(stage.pathOf(holding), next),
                            () -> note(holding.owner, next));
        });
    }

    boolean sendAgain() {
        Client broker = stage.pick(stage.brokers);
        List<Holding> own = stage.sitesOf(broker);
        List<Site> sent = own.stream()
                .filter(holding -> stage.random.nextInt(6) > 0)
                .map(holding -> stage.random.nextInt(4) == 0
                        ? stage.air.randomSite(holding.id, stage.random)
                        : holding.latest())
                .toList();
        return stage.done(broker, broker.post(stage.market.path() + "/sites?mode=replace", sent), () -> {
            sent.forEach(site -> note(broker, site));
            own.stream()
                    .filter(holding -> sent.stream().noneMatch(site -> site.id().equals(holding.id)))
                    .forEach(stage::forget);
        });
    }

    boolean retire() {
        return stage.withSite(holding ->
                stage.done(holding.owner, holding.owner.delete(stage.pathOf(holding)), () -> stage.forget(holding)));
    }

    boolean decide(boolean approve) {
        List<Holding> waiting = stage.sites.values().stream()
                .filter(holding -> holding.proposal != null && (approve || stage.random.nextBoolean()))
                .toList();
        String body = waiting.stream()
                .map(holding -> "{'site': '" + holding.id + "'}")
                .toList()
                .toString();
        return !waiting.isEmpty()
                && stage.done(
                        stage.regulator,
                        stage.regulator.post(stage.market.path() + (approve ? "/approvals" : "/rejections"), body),
                        () -> waiting.forEach(holding -> {
                            holding.definition = approve ? holding.proposal : holding.definition;
                            holding.proposal = null;
                            if (holding.definition == null) {
                                stage.forget(holding);
                            }
                        }));
    }

    boolean remove(boolean all) {
        return stage.withSite(holding -> {
            List<Holding> removed = all ? stage.sitesOf(holding.owner) : List.of(holding);
            stage.regulator
                    .delete((all
                                    ? stage.market.path() + "/sites?broker=" + holding.owner.id() + "&"
                                    : stage.pathOf(holding) + "?")
                            + "reason=Random")
                    .expect(all ? 200 : 204);
            stage.open.forEach(sale -> sale.drop(removed::contains));
            removed.forEach(stage::forget);
            return true;
        });
    }

    private void note(Client broker, Site site) {
        stage.awaitContours(false);
        stage.sites.computeIfAbsent(site.id(), id -> new Holding(id, broker)).propose(site, stage.needsApproval);
    }
}
