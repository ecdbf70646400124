package dev.bandlot.reporting.register;

import dev.bandlot.auction.Rules;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.table.CsvWriter;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.reporting.map.FeatureWriter;
import dev.bandlot.reporting.map.Geometries;
import dev.bandlot.trading.ledger.MainUnit;
import dev.bandlot.trading.market.PaymentTerms;
import dev.bandlot.trading.market.PublicRegister;
import dev.bandlot.trading.market.SiteLimits;
import dev.bandlot.verification.Hashes;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A register in each form in which it is sent. All is written once, so that a request only copies bytes.
 *
 * @param entries the JSON of each {@link PublicLease}, in the order of the leases' keys
 * @param hash of those
 * @param planarMap with metres as coordinates; the same as {@code map} unless the market lies on a plane
 */
record RegisterFiles(List<Entry> entries, String hash, PackedFile table, PackedFile map, PackedFile planarMap) {

    /** @param key by which the register is paged */
    record Entry(long key, byte[] json) {}

    /** @param hash that of all entries, which with the query decides the page */
    record Part(Page<byte[]> page, String hash) {}

    record LeaseFeature(String type, UUID id, JsonNode geometry, PublicLease properties) {}

    /** Programs read the table by position, so a new column goes at the end of its group. */
    private static final String TITLES = "id revision holder broker site channels frequenciesMHz powersDbm eirpDbm"
            + " leaseStartsAt leaseEndsAt lat lon x y rangeMeters lot round";

    private static final String PRICE_TITLES = " payment currency paymentMajor";

    /** @param shown the entry of each of the leases */
    static RegisterFiles of(PublicMarket market, Rules rules, List<PlacedLease> leases, List<PublicLease> shown) {
        List<Entry> entries = new ArrayList<>();
        MessageDigest digest = Hashes.newDigest();
        for (int i = 0; i < shown.size(); i++) {
            entries.add(new Entry(leases.get(i).lease().key(), StrictJson.toBytes(shown.get(i))));
            digest.update(entries.get(i).json());
        }
        PackedFile map = mapOf(new Geometries(rules, false), leases, shown);
        return new RegisterFiles(
                entries,
                Hashes.hex(digest.digest()),
                PackedFile.of(target -> writeTable(market, shown, target)),
                map,
                market.positions() == SiteLimits.Positions.X_Y
                        ? mapOf(new Geometries(rules, true), leases, shown)
                        : map);
    }

    Part page(Paging paging) {
        int found = Collections.binarySearch(
                entries, new Entry(paging.after(), new byte[0]), Comparator.comparingLong(Entry::key));
        int first = found >= 0 ? found + 1 : -found - 1;
        List<Entry> rows = entries.subList(first, Math.min(entries.size(), first + paging.rows()));
        return new Part(paging.page(rows, Entry::key, Entry::json), hash);
    }

    PackedFile mapFor(boolean planar) {
        return planar ? planarMap : map;
    }

    long bytes() {
        return entries.stream().mapToLong(entry -> entry.json().length).sum()
                + table.gzip().length
                + map.gzip().length
                + planarMap.gzip().length;
    }

    private static PackedFile mapOf(Geometries geometries, List<PlacedLease> leases, List<PublicLease> shown) {
        return PackedFile.of(target -> FeatureWriter.write(target, features -> {
            for (int i = 0; i < shown.size(); i++) {
                features.add(new LeaseFeature(
                        "Feature",
                        shown.get(i).id(),
                        geometries.of(leases.get(i).site()),
                        shown.get(i)));
            }
        }));
    }

    private static void writeTable(PublicMarket market, List<PublicLease> shown, OutputStream target)
            throws IOException {
        boolean priced = market.publicRegister() == PublicRegister.PRICES;
        String[] titles = (priced ? TITLES + PRICE_TITLES : TITLES).split(" ");
        try (CsvWriter table = new CsvWriter(target, titles)) {
            for (PublicLease lease : shown) {
                Long payment = lease.payment();
                String code = lease.ledgerCurrency() == null ? market.currency() : lease.ledgerCurrency();
                String currency = PaymentTerms.NO_CURRENCY.equals(code) ? null : code;
                @Nullable
                Object[] cells = {
                    lease.id(),
                    lease.revision(),
                    lease.holder(),
                    lease.brokerId(),
                    lease.site(),
                    lease.channels(),
                    lease.frequenciesMHz(),
                    lease.powersDbm(),
                    lease.eirpDbm(),
                    lease.leaseStartsAt(),
                    lease.leaseEndsAt(),
                    lease.lat(),
                    lease.lon(),
                    lease.x(),
                    lease.y(),
                    lease.rangeMeters(),
                    lease.lot(),
                    lease.roundId(),
                    payment,
                    currency,
                    payment == null || currency == null ? null : MainUnit.of(payment, currency)
                };
                table.row(Arrays.copyOf(cells, titles.length));
            }
        }
    }
}
