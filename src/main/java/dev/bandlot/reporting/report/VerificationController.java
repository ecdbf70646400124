package dev.bandlot.reporting.report;

import dev.bandlot.mechanism.OutcomeCheck;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.vault.DamagedDataException;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.reporting.evidence.Evidence;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.ExportCheck;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The service's check of its own records. It finds damage; only {@code bandlot verify}, run elsewhere, proves honesty. */
@RestController
@RequestMapping(Api.V1)
@Tag(name = "Verification")
class VerificationController {
    private static final Duration FRESH_FOR = Duration.ofMinutes(10);
    private static final int KEPT = 256;

    enum Status {
        COMMITTED,
        SEALED,
        VERIFIED,
        FAULTY
    }

    /** @param faults for the regulator alone, since they name bidders */
    record Verification(
            Status status,
            @Nullable Instant checkedAt,
            @Nullable List<String> faults) {}

    private record Request(UUID round, long period) {}

    private final Rounds rounds;
    private final Evidence evidence;
    private final Vault vault;
    private final DatabaseClock clock;
    private final ConcurrentLruCache<Request, Verification> checked =
            new ConcurrentLruCache<>(KEPT, request -> check(request.round()));

    VerificationController(Rounds rounds, Evidence evidence, Vault vault, DatabaseClock clock) {
        this.rounds = rounds;
        this.evidence = evidence;
        this.vault = vault;
        this.clock = clock;
    }

    @GetMapping("/rounds/{round}/verification")
    @Allowed
    @Operation(
            summary = "Show how far a round can be verified",
            description =
                    "A published round's commitment, root, seed, hashes and feasibility are checked; the solve is not replayed.")
    Verification getVerification(Caller caller, @PathVariable UUID round) {
        Round found = rounds.require(round);
        if (found.state() != RoundState.PUBLISHED) {
            return new Verification(found.closing().isEmpty() ? Status.COMMITTED : Status.SEALED, null, null);
        }
        Verification result = resultOf(new Request(round, clock.now().getEpochSecond() / FRESH_FOR.toSeconds()));
        return caller.isRegulator() ? result : new Verification(result.status(), result.checkedAt(), null);
    }

    /** Checks take turns, since each holds a whole round in memory and any key may ask for one. */
    private Verification resultOf(Request request) {
        if (checked.contains(request)) {
            return checked.get(request);
        }
        synchronized (checked) {
            return checked.get(request);
        }
    }

    private Verification check(UUID round) {
        List<String> faults = new ArrayList<>();
        try {
            AuditExport export = evidence.export(round);
            faults.addAll(ExportCheck.faultsWithoutReplay(export, vault.signer().publicKey()));
            faults.addAll(OutcomeCheck.faults(export.auction(), export.outcome()));
        } catch (DamagedDataException damage) {
            faults.add(String.valueOf(damage.getMessage()));
        }
        return new Verification(faults.isEmpty() ? Status.VERIFIED : Status.FAULTY, clock.now(), faults);
    }
}
