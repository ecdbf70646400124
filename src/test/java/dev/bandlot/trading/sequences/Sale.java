package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.Receipt;
import dev.bandlot.verification.ReceiptCheck;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One round as its bidders were told it stands, to be held against what the service publishes. */
final class Sale {

    /** @param receipt null for the copy of a standing bid */
    private record Entry(Holding holding, Bid bid, Receipt receipt) {}

    /** Its hours count as a lease's do. */
    record Zone(long id, Spot centre, double radius, int channel, int fromHour, int toHour) {}

    final String path;

    /** The lease period, from its start up to its end. Equal for a round without one. */
    final int fromHour;

    final int toHour;
    final Terms terms;
    List<Zone> zonesAtClose;

    /** By the sites' ids. */
    final Map<String, Client> ownersAtClose = new HashMap<>();

    /** By broker. It is empty if the round requires no credit. */
    final Map<Client, Long> earmarks = new HashMap<>();

    private List<Site> sold;

    private final Map<Holding, Entry> counted = new LinkedHashMap<>();
    private final List<Entry> dropped = new ArrayList<>();
    private final Set<Holding> sittingOut = new HashSet<>();

    Sale(String path, int fromHour, int toHour, Terms ofMarket) {
        terms = ofMarket.copy();
        this.path = path;
        this.fromHour = fromHour;
        this.toHour = toHour;
    }

    void accept(Holding holding, Receipt receipt) {
        assertThat(takes(holding, receipt.bid()))
                .as(path + " takes " + receipt.bid())
                .isTrue();
        counted.put(holding, new Entry(holding, receipt.bid(), receipt));
    }

    /** After its standing bid was left, changed or withdrawn, and as the round opens. */
    void followStanding(Holding holding) {
        if (counted.containsKey(holding) && counted.get(holding).receipt() != null) {
            return;
        }
        counted.remove(holding);
        if (holding.standing != null
                && takes(holding, holding.standing)
                && !holding.scheduledOnly
                && !sittingOut.contains(holding)
                && fitsEarmark(holding)) {
            counted.put(holding, new Entry(holding, holding.standing, null));
        }
    }

    /** The most that the broker's bids could cost. A bundle has one channel or two. */
    long exposureOf(Client broker) {
        return counted.values().stream()
                .filter(entry -> entry.holding().owner.equals(broker))
                .mapToLong(entry -> highestValueOf(entry.bid()))
                .sum();
    }

    private boolean takes(Holding holding, Bid bid) {
        return terms.takes(bid) && terms.sellsTo(holding.definition);
    }

    private boolean fitsEarmark(Holding holding) {
        return earmarks.isEmpty()
                || exposureOf(holding.owner) + highestValueOf(holding.standing) <= earmarks.get(holding.owner);
    }

    private static long highestValueOf(Bid bid) {
        return LeaseCheck.CHANNELS.stream()
                .flatMap(first -> LeaseCheck.CHANNELS.stream()
                        .map(second -> Stream.of(first, second).distinct().toList()))
                .mapToLong(bid::valueOf)
                .max()
                .orElseThrow();
    }

    void withdraw(Holding holding) {
        counted.remove(holding);
        sittingOut.add(holding);
    }

    void drop(Predicate<Holding> which) {
        counted.values().stream().filter(entry -> which.test(entry.holding())).forEach(dropped::add);
        counted.keySet().removeIf(which);
    }

    /** A site as this round sold to it. The round must be published. */
    Site soldTo(String id, TestMarket market) {
        sold = sold == null ? market.auction(path).sites() : sold;
        return sold.stream().filter(site -> site.id().equals(id)).findAny().orElseThrow();
    }

    int bidCount() {
        return counted.size();
    }

    int dropCount() {
        return dropped.size();
    }

    void check(String publishedRoot, AuditExport export) {
        List<String> leaves =
                export.leaves().stream().map(AuditExport.Leaf::hash).sorted().toList();
        assertThat(HexFormat.of().formatHex(rootOf(leaves)))
                .as("the root of " + path)
                .isEqualTo(publishedRoot);
        assertThat(leaves).hasSize(counted.size());
        assertThat(Stream.concat(export.auction().bids().stream(), export.setAside().stream()))
                .as("the bids of " + path)
                .containsExactlyInAnyOrderElementsOf(
                        counted.values().stream().map(Entry::bid).toList());
        assertThat(leaves)
                .containsAll(receiptsOf(counted.values()).map(Receipt::hash).toList());
        assertThat(Stream.ofNullable(export.dropped())
                        .flatMap(List::stream)
                        .map(drop -> drop.statement().site()))
                .as("the dropped bids of " + path)
                .containsExactlyInAnyOrderElementsOf(
                        dropped.stream().map(entry -> entry.holding().id).toList());
        receiptsOf(dropped).forEach(receipt -> {
            assertThat(leaves).doesNotContain(receipt.hash());
            assertThat(ReceiptCheck.faults(receipt, export, receipt.publicKey()))
                    .isEmpty();
        });
    }

    private static Stream<Receipt> receiptsOf(Collection<Entry> entries) {
        return entries.stream().map(Entry::receipt).filter(Objects::nonNull);
    }

    /** RFC 9162, section 2.1.1. */
    private static byte[] rootOf(List<String> leaves) {
        if (leaves.size() == 1) {
            return HexFormat.of().parseHex(leaves.get(0));
        }
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            if (!leaves.isEmpty()) {
                int split = Integer.highestOneBit(leaves.size() - 1);
                digest.update((byte) 1);
                digest.update(rootOf(leaves.subList(0, split)));
                digest.update(rootOf(leaves.subList(split, leaves.size())));
            }
            return digest.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
