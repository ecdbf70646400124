package dev.bandlot.benchmark.clearing;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.interference.Protocol;
import dev.bandlot.interference.Sinr;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** An auction to measure, made only when its turn comes. */
record Case(String name, Supplier<Auction> auction) {

    private static final int BROKERS = 5;
    private static final Position.Geographic CENTRE = new Position.Geographic(47.37, 8.54);

    /** {@code FILE}, or {@code FILE:tight|paper|vcg[:TILE_SIZE]} for another mechanism than the file's. */
    static Case named(String argument) {
        var parts = Pattern.compile("(.*?)(?::(tight|paper|vcg)(?::(\\d+))?)?").matcher(argument);
        if (!parts.matches()) {
            throw new IllegalArgumentException(argument);
        }
        Path file = Path.of(parts.group(1));
        var asGiven = new Case(file.getFileName().toString(), () -> {
            try (var source = Files.newInputStream(file)) {
                return AuctionJson.read(source);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        });
        return parts.group(2) == null
                ? asGiven
                : asGiven.under(parts.group(2), parts.group(3) == null ? null : Integer.valueOf(parts.group(3)));
    }

    Case under(String kind, Integer tileSize) {
        Mechanism mechanism = kind.equals("vcg")
                ? new Mechanism.Vcg(tileSize)
                : new Mechanism.LaviSwamy(Mechanism.Range.valueOf(kind.toUpperCase(Locale.ROOT)), tileSize);
        return new Case(
                name + ", " + kind + (tileSize == null ? "" : ", tiles of " + tileSize),
                () -> auction.get().withMechanism(mechanism));
    }

    /** An auction that is already under {@code auto} keeps its brokers. Any other's sites are dealt at random to five. */
    Case underAuto() {
        return new Case(name, () -> {
            Auction given = auction.get();
            if (given.rules().mechanism() instanceof Mechanism.Auto) {
                return given;
            }
            Random random = new Random(1);
            List<Site> dealt = given.sites().stream()
                    .map(site -> site.withBroker("broker-" + random.nextInt(BROKERS)))
                    .toList();
            return new Auction(given.seed(), given.rules(), dealt, given.bids(), given.incumbents())
                    .withMechanism(new Mechanism.Auto());
        });
    }

    static Case field(int sites) {
        return of("field of " + sites, Town.uniform(sites, 10));
    }

    static Case city(int sites, BundleRules.Shape shape) {
        return of(
                "city of " + sites + " (" + shape.name().toLowerCase(Locale.ROOT) + ")",
                Town.clustered(sites, CENTRE).bundles(shape, 4));
    }

    static Case byCount(BundleRules.Shape shape) {
        return of(
                "200 by-count bids on 64 channels (" + shape.name().toLowerCase(Locale.ROOT) + ")",
                Town.uniform(200, 10).channels(64).bundles(shape, 16).demand(Demand.BY_COUNT));
    }

    static Case protocol() {
        return of("500 protocol links", Town.uniform(500, 10).links(new Protocol(0.5), null));
    }

    static Case sinr(Sinr.Power power) {
        var model = new Sinr(3.5, 6, -95, 40.0, power, null, null, null);
        return of(
                "500 SINR links, " + power.name().toLowerCase(Locale.ROOT),
                Town.uniform(500, 3).links(model, model.controlsPower() ? null : 30.0));
    }

    private static Case of(String name, Town town) {
        return new Case(name, () -> town.generate(1));
    }
}
