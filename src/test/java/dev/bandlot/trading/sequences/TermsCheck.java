package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import dev.bandlot.verification.AuditExport;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds a published round to the cap and the reserves that it opened with. {@link Sale} holds it to its languages. */
final class TermsCheck {

    /** The test measures areas on the flat. */
    private static final double AREA_SLACK = 1e-3;

    private final Stage stage;
    private final Sale sale;
    private final Auction auction;
    private final List<Outcome.Award> awards;

    TermsCheck(Stage stage, Sale sale, AuditExport export) {
        this.stage = stage;
        this.sale = sale;
        auction = export.auction();
        awards = export.outcome().awards();
    }

    void check() {
        assertThat(auction.rules().channels())
                .as("the channels of " + sale.path)
                .isEqualTo(sale.terms.channelList());
        awards.forEach(this::checkReserve);
        if (sale.terms.cap != null) {
            Map<String, List<Integer>> leased = new HashMap<>();
            auction.incumbents().forEach(each -> leased.put(each.site(), each.channels()));
            Map<String, List<Integer>> held = new HashMap<>(leased);
            awards.forEach(award -> held.put(award.site(), award.channels()));
            held.keySet().forEach(site -> checkCap(siteOf(site), held, leased));
        }
    }

    private void checkReserve(Outcome.Award award) {
        Site site = siteOf(award.site());
        double squareKm = stage.air.knowsAreas() ? stage.air.squareKmOf(site) : 0;
        int hours = sale.toHour - sale.fromHour;
        long least = sale.terms.reserveOf(site, squareKm * (1 - AREA_SLACK), hours);
        assertThat(auction.rules().reserves().applyAsLong(site))
                .as("the reserve of %s in %s", site.id(), sale.path)
                .isBetween(least, sale.terms.reserveOf(site, squareKm * (1 + AREA_SLACK), hours));
        assertThat(award.payment())
                .as("%s in %s", award, sale.path)
                .isBetween(least * award.channels().size(), award.value());
        stage.count("awards with a reserve of their own", least == sale.terms.perChannel ? 0 : 1);
    }

    private void checkCap(Site site, Map<String, List<Integer>> held, Map<String, List<Integer>> leased) {
        Client owner = sale.ownersAtClose.get(site.id());
        List<String> around = Stream.concat(
                        held.keySet().stream(), auction.bids().stream().map(Bid::site))
                .filter(id -> sale.terms.countsAsOne(owner, sale.ownersAtClose.get(id)))
                .filter(id -> id.equals(site.id()) || stage.air.meet(site, siteOf(id)))
                .toList();
        Set<Integer> channels = union(around, held);
        boolean onlyLeases = leased.containsKey(site.id()) && channels.equals(union(around, leased));
        if (!onlyLeases) {
            assertThat(channels)
                    .as("what %s hold round %s in %s", around, site.id(), sale.path)
                    .hasSizeLessThanOrEqualTo(sale.terms.cap);
        }
        if (channels.size() == sale.terms.cap) {
            // The sibling may have lost, as it must where one account fills the cap.
            boolean shared =
                    around.stream().anyMatch(id -> !sale.ownersAtClose.get(id).equals(owner));
            stage.count(shared ? "groups at their cap" : "brokers at their cap", 1);
        }
    }

    private static Set<Integer> union(List<String> sites, Map<String, List<Integer>> channels) {
        return sites.stream()
                .flatMap(id -> channels.getOrDefault(id, List.of()).stream())
                .collect(Collectors.toSet());
    }

    private Site siteOf(String id) {
        return auction.sites().stream()
                .filter(site -> site.id().equals(id))
                .findAny()
                .orElseThrow();
    }
}
