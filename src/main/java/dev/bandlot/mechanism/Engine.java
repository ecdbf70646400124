package dev.bandlot.mechanism;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Rules;
import java.util.Arrays;
import java.util.Optional;

/**
 * The versions of the solvers that have been released. All build the same range from the same rules. They may search it
 * differently, so only the current one can be replayed exactly.
 */
enum Engine {
    V1("1", "1.0.0"),
    V2("2", "1.1.0"),
    V3(Clearing.ENGINE_VERSION, "1.2.0");

    static final Engine CURRENT = V3;

    private final String version;
    private final String release;

    Engine(String version, String release) {
        this.version = version;
        this.release = release;
    }

    static Optional<Engine> find(String version) {
        return Arrays.stream(values())
                .filter(engine -> engine.version.equals(version))
                .findAny();
    }

    /** @throws InvalidInputException that names the field, if this release does not know the version */
    static Engine require(String version, String field) {
        return find(version)
                .orElseThrow(() -> new InvalidInputException(
                        field,
                        "names an engine that this release does not know; the latest that it knows is "
                                + CURRENT.version + ". Please upgrade Bandlot"));
    }

    /** The oldest engine that may clear under these rules. */
    static Engine oldestAllowedBy(Rules rules) {
        String version = rules.minEngineVersion();
        Engine named = version == null ? V1 : require(version, "minEngineVersion");
        // Engine 1 had no mechanism that prices brokers.
        return named == V1 && rules.mechanism().pricesBrokers() ? V2 : named;
    }

    /** The release whose {@code verify} replays this engine's rounds exactly. */
    String release() {
        return release;
    }

    boolean isOlderThan(Engine other) {
        return compareTo(other) < 0;
    }

    boolean givesEvidence() {
        return !isOlderThan(V3);
    }
}
