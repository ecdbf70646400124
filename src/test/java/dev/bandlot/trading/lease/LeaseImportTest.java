package dev.bandlot.trading.lease;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static dev.bandlot.trading.lease.Licensing.END;
import static dev.bandlot.trading.lease.Licensing.atPower;
import static dev.bandlot.trading.lease.Licensing.licence;
import static dev.bandlot.trading.lease.Licensing.link;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.licences.ExistingLicence;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestLease;
import dev.bandlot.testing.TestMarket;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class LeaseImportTest {
    private static final String FILE =
            "Site;Channels;Valid from;Expires\na;1-2;2020-01-01;31.12.2098\nb;2;2020-01-01;31.12.2098\n";

    private TestMarket market;
    private Licensing licensing;

    private void open(TestMarket created) {
        market = created;
        licensing = new Licensing(created);
    }

    @Test
    void aFileIsPreviewedThenImportedOnceAndItsConflictsStayOnShow() {
        open(TestMarket.withSites());
        Client regulator = market.regulator();
        String leases = market.path() + "/leases";

        market.alice().postCsv(leases, FILE).expectProblem(403);
        JsonNode preview =
                regulator.postCsv(leases + "?dryRun=true", FILE).expect(200).json();
        assertThat(preview.get("conflictCount").asInt()).isEqualTo(1);
        assertThat(preview.at("/leases/0/leaseEndsAt").asString()).isEqualTo(END.toString());
        assertThat(preview.at("/leases/0").has("id")).isFalse();
        assertThat(licensing.holders()).isEmpty();

        Answer imported = regulator.postCsv(leases, FILE).expect(201);
        assertThat(imported.warnings()).singleElement().asString().contains("1 conflict");
        assertThat(licensing.conflicts()).containsExactly("interference a b");
        JsonNode lease = regulator
                .get("/leases/" + imported.json().at("/leases/0/id").asString())
                .expect(200)
                .json();
        assertThat(lease.at("/history/0/kind").asString()).isEqualTo("imported");
        assertThat(lease.has("payment")).isFalse();
        assertThat(market.events(market.alice(), "lease-imported")).hasSize(2);
        assertThat(regulator.list("/accounts/" + market.alice().id() + "/ledger"))
                .isEmpty();

        JsonNode again = regulator
                .postCsv(leases, FILE + "far;3;2020-01-01;2098\n")
                .expect(201)
                .json();
        assertThat(List.of(again.get("count").asInt(), again.get("skipped").asInt()))
                .containsExactly(1, 2);
        assertThat(licensing.holders()).containsExactly("a", "b", "far");

        market.bob().delete(market.path() + "/sites/b").expectProblem(409, "imported lease");
        regulator.delete(market.path() + "/sites/b?reason=Ended").expect(204);
        assertThat(licensing.conflicts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"withdrawn", "surrendered", "removed"})
    void aLicenceThatEndedEarlyComesBackOnlyOnPurpose(String status) {
        open(TestMarket.withSites());
        Client regulator = market.regulator();
        String leases = market.path() + "/leases";
        String lease = licensing.add(licence("a", 1, 2));
        switch (status) {
            case "withdrawn" -> {
                regulator
                        .post(lease + "/withdraw", "{'channels': [1], 'reason': 'Radar'}")
                        .expect(200);
                regulator
                        .post(lease + "/withdraw", "{'channels': [2], 'reason': 'Radar'}")
                        .expect(200);
            }
            case "surrendered" -> {
                new TestLease(market, lease).sell(market.alice(), market.bob());
                market.bob().post(lease + "/surrender", "{'channels': [1, 2]}").expect(200);
            }
            default -> {
                regulator.delete(market.path() + "/sites/a?reason=Unused").expect(204);
                market.register(market.alice(), site("a", 0));
            }
        }

        for (String query : List.of("", "?dryRun=true", "?timeZone=Europe/Berlin")) {
            Answer refused =
                    regulator.postCsv(leases + query, FILE).expectProblem(409, "was " + status, "option revoked");
            assertThat(refused.faultyFields()).containsExactly("row 2");
            assertThat(refused.json().at("/errors/0/code").asString()).isEqualTo("licence-revoked");
        }
        licensing.send(licence("a", 1, 2)).expectProblem(409, "was " + status);
        regulator.postCsv(leases + "?revoked=yes", FILE).expectProblem(422, "skip", "reinstate");
        assertThat(licensing.holders()).isEmpty();

        Answer skipped = regulator.postCsv(leases + "?revoked=skip", FILE).expect(201);
        assertThat(skipped.text("skipped")).isEqualTo("1");
        assertThat(skipped.warnings()).singleElement().asString().endsWith("removed are left out, at 'a'.");
        assertThat(licensing.holders()).containsExactly("b");

        assertThat(regulator
                        .postCsv(leases + "?revoked=reinstate", FILE)
                        .expect(201)
                        .warnings())
                .anyMatch(warning -> warning.endsWith("reinstated as new leases, at 'a'."));
        assertThat(regulator
                        .postCsv(leases, FILE + "a;3;2020;2098\n")
                        .expect(201)
                        .text("count"))
                .isEqualTo("1");
        assertThat(licensing.holders()).containsExactly("b", "a", "a");
        assertThat(regulator.get(lease).text("status")).isEqualTo(status);
    }

    @Test
    void aFaultNamesItsRowAndNothingIsStored() {
        open(TestMarket.withSites());
        Client regulator = market.regulator();
        String leases = market.path() + "/leases";
        regulator.patch(market.path(), "{'requiresApproval': true}").expect(200);
        market.register(market.alice(), site("new", 5000));
        String ended = "far;3;2010;2015\n";

        Answer refused = regulator.postCsv(
                leases, FILE + "nobody;1;2020;2098\nfar;9;2020;2098\nfar;1;2098;2090\nnew;1;2020;2098\n" + ended);

        refused.expectProblem(
                422,
                "unknown site 'nobody'",
                "unknown channel 9",
                "end after it starts",
                "awaits approval",
                "skipEnded");
        assertThat(refused.faultyFields()).containsExactly("row 4", "row 5", "row 6", "row 7", "row 8");
        regulator
                .postCsv(leases, FILE + "a;2 3;2050;2060\n")
                .expectProblem(409, "row 4", "an earlier licence of this import");
        assertThat(licensing
                        .send(licence("a", 1), licence("b"), atPower("far", 1, 20))
                        .expect(422)
                        .faultyFields())
                .containsExactly("[1].channels", "[2].powersDbm");
        regulator.post(leases + "?timeZone=UTC", List.of(licence("a", 1))).expectProblem(422, "timeZone");
        regulator
                .postCsv(leases, FILE + "far;1;9999-12-31;9999-12-31\n")
                .expectProblem(422, "row 4", "must start before 9999-12-31");
        assertThat(licensing.holders()).isEmpty();

        regulator
                .postCsv(leases + "?skipEnded=true", FILE + ended + "far;1;1985-06-01;9999-12-31\n")
                .expect(201);
        assertThat(regulator.list(leases, "leaseEndsAt"))
                .containsExactly(END.toString(), END.toString(), "9999-12-31T00:00:00Z");
    }

    @Test
    void anAccentFindsItsSiteHoweverItIsEncoded() {
        open(TestMarket.create(TestMarket.RULES));
        market.register(market.alice(), site("süd", 0));

        licensing.add(licence(Normalizer.normalize("süd", Normalizer.Form.NFD), 1));

        assertThat(licensing.holders()).containsExactly("süd");
    }

    @Test
    void anOpenRoundProtectsThemAndSetsTheirBidsAside() {
        open(TestMarket.withSites());
        String round = market.openLeasingRound();
        market.alice().put(round + "/bids/a", bid("a", 9, 3)).expect(200);
        market.bob()
                .put(
                        round + "/bids/b",
                        new Bid.Xor("b", List.of(new Bid.Offer(List.of(1), 9), new Bid.Offer(List.of(3), 1))))
                .expect(200);

        assertThat(licensing.send(licence("a", 1)).expect(201).warnings())
                .singleElement()
                .asString()
                .contains("sets aside");
        market.clear(round);

        assertThat(market.winners(round)).containsExactly("b");
        assertThat(market.bob().list(round + "/awards").get(0).get("channels")).hasToString("[3]");
        market.verify(round);
    }

    @Test
    void whatTheMarketSoldOrMayBeAboutToSellIsSafe() {
        open(TestMarket.withSites());
        licensing.sell(market.alice(), bid("a", 9, 1));
        Instant later = TestMarket.in(Duration.ofDays(9));

        licensing
                .send(licence("far", 1), licence("b", 1, 2))
                .expectProblem(409, "[1]", "'b' would interfere", "'a' holds");
        assertThat(licensing
                        .send(licence("a", 1))
                        .expectProblem(409, "holds some of these channels already")
                        .json()
                        .at("/errors/0/values/under")
                        .asString())
                .isEqualTo("own-lease");
        market.whileClearing(market.openLeasingRound(), () -> {
            assertThat(licensing.send(licence("far", 1)).expect(409).text("code"))
                    .isEqualTo("round-undecided");
            licensing.add(new ExistingLicence("b", List.of(1), later, END, null));
        });

        assertThat(licensing.holders()).containsExactly("a", "b");
        assertThat(licensing.conflicts()).isEmpty();
    }

    @Test
    void importedLeasesMayBeOverTheCapButMayNotTakeSoldOnesOverIt() {
        open(TestMarket.create(Licensing.AUTO + ", 'maxChannelsPerBroker': 1"));
        market.register(market.alice(), site("a", 0), site("a2", 50), site("sold", 5000), site("beside", 5050));
        licensing.add(licence("a", 1, 2));
        assertThat(licensing.conflicts()).containsExactly("cap a");

        String round = market.openLeasingRound();
        market.alice()
                .post(round + "/bids", List.of(bid("a2", 9, 3), bid("sold", 9, 1)))
                .expect(200);
        market.clear(round);

        assertThat(market.winners(round)).containsExactly("sold");
        market.verify(round);
        licensing.send(licence("beside", 2)).expectProblem(409, "break the cap", "'sold'");
    }

    @Test
    void anEarlierExcessAmongImportsDoesNotHideOneWithASoldLease() {
        open(TestMarket.create(Licensing.AUTO + ", 'maxChannelsPerBroker': 2"));
        market.register(market.alice(), site("west", -150), site("middle", 0), site("east", 150));
        String round =
                market.openRound("'leaseStartsAt': '2050-01-01T00:00:00Z', 'leaseEndsAt': '2051-01-01T00:00:00Z'");
        market.alice().put(round + "/bids/east", bid("east", 9, 3)).expect(200);
        market.clear(round);
        Instant early = Instant.parse("2040-01-01T00:00:00Z");
        licensing.add(
                new ExistingLicence("west", List.of(2, 3), Licensing.START, early, null),
                new ExistingLicence("west", List.of(2), early, END, null));

        licensing.send(licence("middle", 1)).expectProblem(409, "break the cap", "'east' holds");
    }

    @Test
    void aConflictAmongImportsOnOneChannelDoesNotHideOneWithASoldLeaseOnAnother() {
        open(TestMarket.create(Licensing.sinr("fixed")));
        market.register(market.alice(), link("sold", 0, 30.0), link("weak", 30, 0.0), link("beside", 32, 0.0));
        licensing.sell(market.alice(), bid("sold", 9, 2));

        licensing.send(licence("weak", 1, 2), licence("beside", 1)).expectProblem(409, "'sold' holds");
        licensing.add(licence("weak", 1), licence("beside", 1));
    }

    @Test
    void aLicenceThatWasTransferredIsNotImportedASecondTime() {
        open(TestMarket.withSites());
        TestLease lease = new TestLease(market, licensing.add(licence("a", 1, 2)));
        lease.sell(market.alice(), market.bob());
        licensing.send(licence("a", 2, 3)).expectProblem(409, "has transferred some of these channels", lease.id());

        licensing.add(licence("a", 1, 2), licence("a", 3));

        assertThat(market.bob().list(market.path() + "/leases"))
                .extracting(held -> held.get("site").asString() + held.get("channels"))
                .containsExactly("a-2[1,2]", "a[3]");
    }

    @Test
    void aNewChannelThatAnOpenRoundCouldNotCountWaitsForIt() {
        open(TestMarket.create(Licensing.AUTO).addSites());
        String plain = market.openLeasingRound();
        market.regulator().patch(market.path(), "{'maxChannelsPerBroker': 1}").expect(200);
        String capped = market.openLeasingRound();
        market.regulator().patch(market.path(), "{'channels': [1, 2, 3, 4]}").expect(200);

        licensing
                .send(licence("a", 4))
                .expectProblem(409, TestMarket.idOf(capped).toString(), "before the market gained");
        market.clear(capped);
        licensing.add(licence("a", 4), licence("far", 1, 4));
        market.clear(plain);

        assertThat(market.auction(plain).incumbents())
                .containsExactly(new Incumbent("a", List.of(), null), new Incumbent("far", List.of(1), null));
        market.verify(plain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed", "control"})
    void linksThatDrownEachOtherAreReportedAndLaterRoundsClearRoundThem(String power) {
        open(TestMarket.create(Licensing.sinr(power)));
        Double own = power.equals("fixed") ? 10.0 : null;
        Instant whileSold = TestMarket.in(Duration.ofHours(2));
        Function<String, ExistingLicence> first =
                id -> new ExistingLicence(id, List.of(1), whileSold, END, own == null ? List.of(10.0) : null);
        market.register(
                market.alice(),
                link("a", 0, own),
                link("b", 2, own),
                link("sold", 3000, own),
                link("beside", 3002, own));
        market.register(market.bob(), link("bidder", 6000, own));
        licensing.sell(market.alice(), bid("sold", 9, 1));

        licensing.send(own == null ? licence("a", 1) : atPower("a", 1, 10)).expectProblem(422, "power control");
        licensing.send(first.apply("beside")).expectProblem(409, "'sold' holds");
        licensing.add(first.apply("a"), first.apply("b"));
        assertThat(licensing.conflicts()).containsExactly("interference a b sold", "interference a b sold");

        String round = market.openLeasingRound();
        market.bob()
                .put(
                        round + "/bids/bidder",
                        new Bid.Xor("bidder", List.of(new Bid.Offer(List.of(1), 9), new Bid.Offer(List.of(2), 1))))
                .expect(200);
        market.clear(round);
        assertThat(market.bob().list(round + "/awards").get(0).get("channels")).hasToString("[2]");
        market.verify(round);
    }

    @Test
    void aLaterLicenceAtAnotherPowerLeavesItsSitesSoldLeaseAlone() {
        open(TestMarket.create(Licensing.sinr("control")));
        market.register(market.alice(), link("sold", 0, null));
        licensing.sell(market.alice(), bid("sold", 9, 1));

        JsonNode answer = licensing
                .send(new ExistingLicence("sold", List.of(1), TestMarket.in(Duration.ofDays(9)), END, List.of(-90.0)))
                .expect(201)
                .json();

        // Noise alone drowns the weak licence, and that is the only conflict.
        assertThat(answer.get("conflictCount").asInt()).isEqualTo(1);
        assertThat(answer.at("/conflicts/0/lease/imported").asBoolean()).isTrue();
    }

    @Test
    void aLicenceInAZoneStandsWithAWarning() {
        open(TestMarket.create(TestMarket.RULES));
        market.register(market.alice(), Site.transmitter("a", new Position.Geographic(50, 10), 100));
        market.regulator()
                .postCsv(market.path() + "/zones?channels=1", "name,lat,lon,radius\nradar,50,10,500\n")
                .expect(201);

        assertThat(licensing.send(licence("a", 1)).expect(201).warnings())
                .singleElement()
                .asString()
                .contains("zone", "'a'");
        assertThat(market.regulator().list(market.path() + "/covered-leases", "site"))
                .containsExactly("a");
    }
}
