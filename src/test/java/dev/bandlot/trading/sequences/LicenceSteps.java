package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.licences.ExistingLicence;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Imports of licences, variations of sites under lease, and added channels. Some of each race with the rounds that are clearing. */
final class LicenceSteps {

    private record Licence(Holding holding, int fromHour, int toHour, List<Integer> channels, List<Double> powersDbm) {}

    private final Stage stage;
    private final RoundSteps rounds;
    private final LeaseCheck check;

    LicenceSteps(Stage stage, RoundSteps rounds) {
        this.stage = stage;
        this.rounds = rounds;
        check = new LeaseCheck(stage);
    }

    /** A round's auction names only its own channels, so under a cap no lease that binds it may be on another. */
    static void checkThatItsCapCountsEveryLease(Stage stage, Sale closing) {
        if (closing.terms.channels < stage.terms.channels) {
            stage.count("rounds that closed on fewer channels than their market", 1);
            assertThat(stage.leases.live())
                    .filteredOn(lease -> closing.terms.cap != null
                            && (closing.fromHour == closing.toHour
                                    || (lease.fromHour < closing.toHour && closing.fromHour < lease.toHour)))
                    .allSatisfy(lease -> assertThat(lease.channels()).isSubsetOf(closing.terms.channelList()));
        }
    }

    boolean addChannel() {
        if (stage.terms.channels == LeaseCheck.CHANNELS.size()) {
            return false;
        }
        stage.terms.channels++;
        stage.regulator
                .patch(stage.market.path(), "{'channels': " + stage.terms.channelList() + "}")
                .expect(200);
        return true;
    }

    boolean importSome() {
        List<Holding> inForce = stage.sites.values().stream()
                .filter(holding -> holding.definition != null)
                .toList();
        if (inForce.isEmpty()) {
            return false;
        }
        settleMostly();
        int channel = stage.pick(stage.terms.channelList());
        int hour = stage.random.nextInt(LeaseCheck.HOURS);
        List<Licence> licences = Stream.generate(() -> stage.pick(inForce))
                .limit(1 + stage.random.nextInt(3))
                .distinct()
                .map(holding -> randomLicence(holding, hour, channel))
                .toList();
        Answer answer = stage.regulator.post(
                stage.market.path() + "/leases",
                licences.stream()
                        .map(each -> new ExistingLicence(
                                each.holding().id,
                                each.channels(),
                                stage.hour(each.fromHour()),
                                stage.hour(each.toHour()),
                                each.powersDbm()))
                        .toList());
        return done("imports", stage.regulator, answer, () -> noteImport(licences, answer.json()));
    }

    boolean vary() {
        boolean settled = settleMostly();
        List<Tenancy> live = stage.leases.live();
        if (live.isEmpty()) {
            return false;
        }
        Holding holding = stage.pick(live).holding;
        Site next = variedFrom(holding.definition, settled);
        Answer answer = holding.owner.post(stage.pathOf(holding) + "/variations", next);
        return done("variations", holding.owner, answer, () -> {
            holding.proposal = null;
            if (!settled) {
                stage.leases.refresh();
            }
            if (answer.status() == 200 || isApproved(holding)) {
                noteVariation(holding, next);
            }
        });
    }

    /** The licences of one import share an hour and a channel, so that they often conflict. */
    private Licence randomLicence(Holding holding, int hour, int channel) {
        List<Integer> channels = Stream.of(
                        channel, stage.random.nextInt(4) == 0 ? stage.pick(stage.terms.channelList()) : channel)
                .distinct()
                .sorted()
                .toList();
        return new Licence(
                holding,
                hour,
                Math.min(LeaseCheck.HOURS, hour + 1 + stage.random.nextInt(2)),
                channels,
                stage.air == Air.CONTROLLED_POWER
                        ? Collections.nCopies(channels.size(), 20.0 + stage.random.nextInt(15))
                        : null);
    }

    private void noteImport(List<Licence> licences, JsonNode answer) {
        List<Tenancy> added = new ArrayList<>();
        for (JsonNode made : answer.get("leases")) {
            Licence sent = licences.stream()
                    .filter(each -> each.holding().id.equals(made.get("site").asString()))
                    .findAny()
                    .orElseThrow();
            added.add(new Tenancy(
                    made.get("id").asString(),
                    null,
                    withContours(sent.holding()),
                    sent.holding(),
                    sent.fromHour(),
                    sent.toHour(),
                    sent.channels(),
                    sent.powersDbm()));
        }
        added.forEach(stage.leases::addImported);
        // Read first, since a lapse between the two readings may end a conflict.
        Set<String> listed = stage.regulator.list(stage.market.path() + "/lease-conflicts?limit=1000").stream()
                .flatMap(conflict -> conflict.findValuesAsString("id").stream())
                .collect(Collectors.toSet());
        List<Tenancy> leases = stage.leases.refresh();

        Set<LeaseCheck.Harm> brought = check.harmsAmong(leases);
        brought.removeAll(stage.importedHarms);
        for (LeaseCheck.Harm harm : brought) {
            assertThat(harm.victim().sale)
                    .as("the round that sold the victim of " + harm)
                    .isNull();
            assertThat(harm.cause() == null ? null : harm.cause().sale)
                    .as("the round that sold the cause of " + harm)
                    .isNull();
            assertThat(listed).as("the leases that are reported to conflict").contains(harm.victim().id);
        }
        stage.importedHarms.addAll(brought);

        Map<List<Object>, Set<Integer>> before = check.channelsRound(
                leases.stream().filter(lease -> !added.contains(lease)).toList());
        Map<List<Object>, Set<Integer>> after = check.channelsRound(leases);
        // Only an imported lease may be newly over the cap, and then it must be reported.
        after.keySet()
                .removeIf(place -> listed.contains(place.get(0))
                        && leases.stream().anyMatch(lease -> lease.sale == null && lease.id.equals(place.get(0))));
        check.checkCap(before, after);
        assertThat(brought.isEmpty() || answer.get("conflictCount").asInt() > 0)
                .as("the import tells of " + brought)
                .isTrue();
        stage.count("imports with conflicts", brought.isEmpty() ? 0 : 1);
        stage.count("imports in " + stage.air, 1);
    }

    /** @param settled whether the test knows all of the site's leases, as it must before their powers change */
    private Site variedFrom(Site site, boolean settled) {
        if (stage.air == Air.GRAPH || stage.air == Air.WEIGHTED_GRAPH) {
            return site.withIndoor(site.indoor() == null ? true : null)
                    .withNetwork(stage.air.randomNetwork(stage.random));
        }
        if (stage.random.nextInt(3) > 0) {
            return stage.air.randomSite(site.id(), stage.random);
        }
        if (stage.air == Air.FIXED_POWER || (stage.air == Air.CONTROLLED_POWER && settled)) {
            return Site.link(site.id(), site.sender(), site.receiver(), 15.0 + stage.random.nextInt(20));
        }
        return site.rangeMeters() == null ? site.withNetwork(null) : site.withRangeMeters(0.8 * site.rangeMeters());
    }

    /** An import comes between the request and the decision, which must take account of it. */
    private boolean isApproved(Holding holding) {
        importSome();
        rounds.settle();
        String decision = "[{'site': '" + holding.id + "'}]";
        if (stage.random.nextInt(5) > 0
                && done(
                        "approvals of variations",
                        stage.regulator,
                        stage.regulator.post(stage.market.path() + "/approvals", decision),
                        () -> {})) {
            return true;
        }
        stage.regulator.post(stage.market.path() + "/rejections", decision).expect(200);
        return false;
    }

    private void noteVariation(Holding holding, Site next) {
        Map<List<Object>, Set<Integer>> before = check.channelsRound(stage.leases.live());
        List<Tenancy> own = stage.leases.live().stream()
                .filter(lease -> lease.holding == holding)
                .toList();
        for (Tenancy lease : own) {
            lease.zones = stage.zones.stream()
                    .filter(zone -> !stage.air.reaches(lease.site(), zone.centre(), zone.radius()))
                    .toList();
            if (stage.air == Air.CONTROLLED_POWER
                    && next.powerDbm() != null
                    && !next.powerDbm().equals(holding.definition.powerDbm())) {
                lease.powers.replaceAll((channel, power) -> next.powerDbm());
            }
            lease.changes++;
        }
        holding.definition = next;
        Site contoured = withContours(holding);
        own.forEach(lease -> lease.sold = contoured);

        List<Tenancy> leases = stage.leases.refresh();
        check.check(leases);
        check.checkCap(before, check.channelsRound(leases));
        stage.count("variations in " + stage.air, 1);
        stage.count("variations under a cap", stage.terms.cap == null ? 0 : 1);
    }

    /** Returns whether the closed rounds were waited for. Contours always are, so that the test can read those that a lease gets. */
    private boolean settleMostly() {
        stage.awaitContours(true);
        return stage.random.nextInt(4) > 0 && rounds.settle();
    }

    private Site withContours(Holding holding) {
        return stage.air != Air.CONTOURS
                ? holding.definition
                : holding.definition.withTransmitters(stage.regulator
                        .get(stage.pathOf(holding))
                        .expect(200)
                        .json()
                        .get("transmitters")
                        .valueStream()
                        .map(each -> StrictJson.read(each.toString(), Transmitter.class))
                        .toList());
    }

    /** Counts the answers, the refusals by their codes. */
    private boolean done(String what, Client who, Answer answer, Runnable onSuccess) {
        JsonNode body = answer.json();
        stage.count(
                what
                        + (answer.status() < 300
                                ? " taken"
                                : " refused: "
                                        + body.at("/errors/0/code")
                                                .asString(body.path("code").asString())),
                1);
        return stage.done(who, answer, onSuccess);
    }
}
